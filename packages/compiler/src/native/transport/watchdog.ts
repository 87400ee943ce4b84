import { spawn, type ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";

/**
 * Has a compiler end when this process does, however that comes. A busy compiler heeds neither a signal nor the end
 * of its input, and we could run no signal handler while we wait for it. So a shell waits for our end of a pipe to
 * close, and then kills it.
 */
export function endWithUs(compiler: ChildProcess): () => void {
  // Windows ends a process's children with it.
  if (process.platform === "win32" || compiler.pid === undefined) return () => {};
  // Detached, it is out of reach of a Ctrl-C.
  const watchdog = spawn("/bin/sh", ["-c", `read line; kill -9 ${compiler.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  // A system without a shell goes without.
  watchdog.on("error", () => {}).unref();
  (watchdog.stdin as Partial<Socket> | null)?.unref?.();
  const dismiss = (): void => {
    if (watchdog.pid !== undefined) watchdog.kill("SIGKILL");
  };
  // The id may then go to another process.
  compiler.once("exit", dismiss);
  return dismiss;
}

/** The same for a compiler that TypeScript's own client starts, and keeps to itself. */
export function endingWithUs<Client>(start: () => Client): Client {
  const started: ChildProcess[] = [];
  const note = (message: unknown): void => void started.push((message as { process: ChildProcess }).process);
  subscribe("child_process", note);
  try {
    return start();
  } finally {
    unsubscribe("child_process", note);
    for (const compiler of started) endWithUs(compiler);
  }
}
