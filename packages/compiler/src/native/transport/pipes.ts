import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Bun gives no descriptor for a child's pipe, so TypeScript's own client fails there. On Windows it needs none. */
export const NEEDS_NAMED_PIPES = "bun" in process.versions && process.platform !== "win32";

/** Our end of a pipe, on which reads and writes wait. */
export interface Pipe {
  /** None once it is closed. */
  descriptor(): number | undefined;
  /** A named pipe always waits. */
  readonly setBlocking?: (isBlocking: boolean) => void;
  close(): void;
}

export interface PipedProcess {
  readonly child: ChildProcess;
  readonly stdin: Pipe;
  readonly stdout: Pipe;
}

/** Node has no public way to a pipe's descriptor. TypeScript's own client takes this one too. */
interface SocketWithHandle extends Socket {
  readonly _handle: { readonly fd: number; setBlocking(blocking: boolean): void };
}

export function spawnPiped(executable: string, args: readonly string[]): PipedProcess {
  if (NEEDS_NAMED_PIPES) return spawnOnNamedPipes(executable, args);
  const child = start(executable, args, "pipe", "pipe");
  return {
    child,
    stdin: socketPipe(child.stdin as SocketWithHandle),
    stdout: socketPipe(child.stdout as SocketWithHandle),
  };
}

function start(executable: string, args: readonly string[], ...pipes: ("pipe" | number)[]): ChildProcess {
  const child = spawn(executable, args, { stdio: [...pipes, "inherit"] });
  // The error event comes too late to be of use.
  child.on("error", () => {}).unref();
  if (child.pid === undefined) throw new Error(`Cannot run ${executable}.`);
  return child;
}

function socketPipe(socket: SocketWithHandle): Pipe {
  socket.pause().unref()._handle.setBlocking(true);
  return {
    descriptor: () => (socket.destroyed ? undefined : socket._handle.fd),
    setBlocking: (isBlocking) => socket._handle.setBlocking(isBlocking),
    close: () => socket.destroy(),
  };
}

function spawnOnNamedPipes(executable: string, args: readonly string[]): PipedProcess {
  const [requests, responses] = [openNamedPipe(), openNamedPipe()];
  const [stdin, stdout] = [descriptorPipe(requests.writer), descriptorPipe(responses.reader)];
  try {
    return { child: start(executable, args, requests.reader, responses.writer), stdin, stdout };
  } catch (error) {
    for (const pipe of [stdin, stdout]) pipe.close();
    throw error;
  } finally {
    // While we hold the child's ends, we would not see it die.
    for (const end of [requests.reader, responses.writer]) closeSync(end);
  }
}

function openNamedPipe(): { reader: number; writer: number } {
  const folder = mkdtempSync(join(tmpdir(), "casewise-"));
  try {
    const path = join(folder, "pipe");
    execFileSync("mkfifo", [path]);
    // Opening one end waits until the other is open.
    const both = openSync(path, "r+");
    const ends = { reader: openSync(path, "r"), writer: openSync(path, "w") };
    closeSync(both);
    return ends;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function descriptorPipe(descriptor: number | undefined): Pipe {
  return {
    descriptor: () => descriptor,
    close() {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}
