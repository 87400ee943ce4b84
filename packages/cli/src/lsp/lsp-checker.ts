// The entry of the language server's second thread.
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { ConfigError } from "@casewise/host";
import { Failure, isCompilerDeath, messageOf, Workspace } from "@casewise/project";
import type TypeScript from "typescript";
import type { CancellationToken } from "vscode-languageserver/node";
import { DiskFollower } from "../watch/disk-follower.ts";
import { connectThread, FROM_CHECKER, TO_CHECKER, type CheckerOptions } from "./checker-protocol.ts";
import { Checker, type Checkpoint } from "./checker.ts";
import { LiveBases } from "./live-bases.ts";
import { notChecked } from "./notices.ts";

/** Editors close one file before they open the next, so a program outlives its last file for a while. */
const KEEP_PROGRAMS_MS = 60_000;
const RESTARTED = "The compiler's process died, and has been started again. It may have run out of memory.";

if (!parentPort) throw new Error("Run `casewise lsp --stdio`.");
const server = connectThread(parentPort);
const { trusted, spareTypeScript } = workerData as CheckerOptions;
const fallback = spareTypeScript
  ? { classic: () => createRequire(__filename)(spareTypeScript) as typeof TypeScript }
  : undefined;
const workspace = new Workspace({ live: true, trusted, fallback });

const logged = new Set<string>();
function logOnce(message: string): void {
  if (!logged.has(message)) void server.sendNotification(FROM_CHECKER.log, { message });
  logged.add(message);
}

function outdate(): void {
  checker.forgetResults();
  void server.sendNotification(FROM_CHECKER.outdated);
}

const bases = new LiveBases({ trusted, fallback }, { log: logOnce, moved: outdate });
const checker = new Checker(workspace, bases, logOnce);
const disk = new DiskFollower(workspace, outdate);
const tidying = setTimeout(() => checker.tidy(), KEEP_PROGRAMS_MS);

/** A compiler that has died gets one more try at once. */
function run<Result>(token: CancellationToken, work: (checkpoint: Checkpoint) => Result): Result {
  const checkpoint = (): void => {
    if (token.isCancellationRequested) throw new Failure("A newer edit has outdated this work.");
  };
  try {
    return workspace.guarded(() => work(checkpoint));
  } catch (error) {
    if (!isCompilerDeath(error)) throw error;
    checker.forgetResults();
    const result = workspace.guarded(() => work(() => {}));
    void server.sendNotification(FROM_CHECKER.recovered, { message: RESTARTED });
    return result;
  } finally {
    disk.follow();
  }
}

function logCause(error: unknown, token: CancellationToken): void {
  const cause = error instanceof Failure ? error.cause : error;
  if (token.isCancellationRequested || cause instanceof ConfigError) return;
  if (cause instanceof Error) logOnce(cause.stack ?? cause.message);
}

/** A file that cannot be checked says so in its diagnostics, which need no echo at each move of the cursor. */
function actions<Result>(
  token: CancellationToken,
  uri: string,
  work: (checkpoint: Checkpoint) => Result,
): Result | null {
  try {
    run(token, (checkpoint) => checker.diagnose(uri, checkpoint));
  } catch {
    return null;
  }
  try {
    return run(token, work);
  } catch (error) {
    if (token.isCancellationRequested) return null;
    logCause(error, token);
    throw new Error(`casewise could not write a fix: ${messageOf(error)}`, { cause: error });
  }
}

server.onNotification(TO_CHECKER.setText, (text) => checker.setText(text));
server.onNotification(TO_CHECKER.closeText, ({ uri }) => {
  checker.closeText(uri);
  tidying.refresh();
});
server.onNotification(TO_CHECKER.diskChanged, ({ paths }) => paths.forEach((path) => disk.notice(path)));
server.onRequest(TO_CHECKER.diagnose, ({ uri }, token) => {
  try {
    return { diagnostics: run(token, (checkpoint) => checker.diagnose(uri, checkpoint)) };
  } catch (error) {
    logCause(error, token);
    return notChecked(messageOf(error));
  }
});
server.onRequest(
  TO_CHECKER.offer,
  ({ uri, range }, token) => actions(token, uri, (checkpoint) => checker.offer(uri, range, checkpoint)) ?? [],
);
server.onRequest(TO_CHECKER.fixFile, ({ uri, fix }, token) =>
  actions(token, uri, (checkpoint) => checker.fixFile(uri, fix, checkpoint)),
);
server.listen();
