import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { childrenOf, LABEL, STATUS, stillRunning, withVariant } from "../lsp/editor.ts";
import { BOTH_KINDS, cleanEnvironment, CLI, cliProject, GAP } from "../support/cli.ts";

const PATIENT = { timeout: 120_000, interval: 20 };

function startWatch(cwd: string) {
  const child = spawn(process.execPath, [CLI, "check", "--watch"], { cwd, env: cleanEnvironment() });
  const closed = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  return {
    child,
    closed,
    /** Waits for output that came after the last wait. */
    async prints(pattern: RegExp) {
      await expect.poll(() => output, PATIENT).toMatch(pattern);
      output = "";
    },
    [Symbol.dispose]: () => child.kill(),
  };
}

test.each(BOTH_KINDS)("--watch follows edits, new files and configs on TypeScript %s", async (version) => {
  using project = cliProject(version, { "src/label.ts": LABEL, "src/status.ts": STATUS });
  const tsconfig = readFileSync(project.path("tsconfig.json"));
  using watch = startWatch(project.root);
  await watch.prints(/No findings in 2 files/);

  project.write("src/status.ts", withVariant("paid"));
  await watch.prints(/src\/label\.ts:3:11: error: .* missing "paid"/);
  project.write("src/new/deep/gap.ts", GAP);
  await watch.prints(/2 errors .* in 3 files/);
  rmSync(project.path("src/new"), { recursive: true });
  await watch.prints(/1 error .* in 2 files/);

  project.write("tsconfig.json", "{");
  await watch.prints(/casewise: Cannot use tsconfig\.json/);
  project.write("tsconfig.json", tsconfig);
  await watch.prints(/1 error .* in 2 files/);
  const suppressions = (count) => JSON.stringify({ "src/label.ts": { "casewise/exhaustive": { count } } });
  project.write("casewise-suppressions.json", suppressions(1));
  await watch.prints(/No findings/);
  project.write("casewise-suppressions.json", "{}");
  await watch.prints(/1 error/);
});

test("--watch outlives its compiler, and leaves none behind when its reader leaves", async () => {
  using project = cliProject("7.1", { "label.ts": LABEL, "status.ts": STATUS });
  using watch = startWatch(project.root);
  await watch.prints(/Watching for changes/);
  process.kill(childrenOf(watch.child.pid)[0], "SIGKILL");
  project.write("status.ts", withVariant("paid"));
  await watch.prints(/missing "paid"/);

  const compilers = childrenOf(watch.child.pid);
  expect(compilers).toHaveLength(1);
  watch.child.stdout.destroy();
  project.write("status.ts", withVariant("void"));
  await watch.closed;
  await expect.poll(() => stillRunning(compilers), PATIENT).toEqual([]);
});
