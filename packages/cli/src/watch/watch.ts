import { Failure, isCompilerDeath, messageOf, Workspace } from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import { check } from "../check.ts";
import { EXIT } from "../exit.ts";
import { printReport } from "../print-report.ts";
import { Bases } from "../since/bases.ts";
import { withNewVariants } from "../since/compare.ts";
import { createProgress, NO_PROGRESS, print } from "../terminal.ts";
import { DiskFollower } from "./disk-follower.ts";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";
/** For a compiler that dies at every try. It takes all that was known of the disk with it, so no watcher would fire. */
const RETRY_MS = 10_000;

/** `casewise check --watch`. It runs until it is interrupted, or nobody reads its output any more. */
export async function watch(options: CheckArguments): Promise<number> {
  const workspace = new Workspace({ ...options, live: true });
  const isPretty = options.format === "pretty";
  const clears = isPretty && process.stdout.isTTY && process.env.TERM !== "dumb";
  const progress = isPretty ? createProgress(process.stderr) : NO_PROGRESS;
  let wake = (): void => {};
  const disk = new DiskFollower(workspace, () => wake());
  let isRead = true;
  process.stdout.once("error", () => (isRead = false));

  let exitCode: number = EXIT.couldNotCheck;
  for (let deaths = 0; isRead;) {
    const changed = new Promise<void>((resolve) => (wake = resolve));
    try {
      const bases = new Bases(options);
      const report = withNewVariants(check(options, progress, bases, workspace), bases, options, progress);
      if (clears) await print(CLEAR_SCREEN);
      exitCode = await printReport(report, options);
      deaths = 0;
    } catch (error) {
      if (clears) await print(CLEAR_SCREEN);
      const failure = error instanceof Failure ? error : new Failure(messageOf(error));
      process.stderr.write(`casewise: ${failure.message}\n`);
      exitCode = EXIT.couldNotCheck;
      deaths = isCompilerDeath(error) ? deaths + 1 : 0;
    }
    if (deaths === 1) continue;
    const retry = deaths > 1 ? setTimeout(wake, RETRY_MS) : undefined;
    disk.follow();
    process.stderr.write(`[${new Date().toTimeString().slice(0, 8)}] Watching for changes.\n`);
    if (isRead) await changed;
    clearTimeout(retry);
  }
  disk.close();
  workspace.close();
  return exitCode;
}
