import { spawn, type ChildProcess } from "node:child_process";
import { existsSync, readSync, writeSync } from "node:fs";
import type { Socket } from "node:net";

/** Node has no public way to a pipe's descriptor. TypeScript's own client takes this one too. */
interface Pipe extends Socket {
  readonly _handle: { readonly fd: number; setBlocking(blocking: boolean): void };
}

/** The process of a native compiler, read and written outside the event loop. Not for Windows. */
export class CompilerProcess {
  readonly #process: ChildProcess;
  readonly #input: Pipe;
  readonly #output: Pipe;
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 16);
  /** The part of the buffer that has been read and not yet given out. */
  #start = 0;
  #end = 0;

  constructor(executable: string, flags: readonly string[]) {
    const args = [
      ...["--api", "--cwd", process.cwd()],
      `--useCaseSensitiveFileNames=${!existsSync(executable.toUpperCase())}`,
      ...flags,
    ];
    this.#process = spawn(executable, args, { stdio: ["pipe", "pipe", "inherit"] });
    // The error event comes too late to be of use.
    this.#process.on("error", () => {}).unref();
    if (this.#process.pid === undefined) throw new Error(`Cannot run ${executable}.`);
    this.#input = this.#process.stdout as Pipe;
    this.#output = this.#process.stdin as Pipe;
    for (const pipe of [this.#input, this.#output]) pipe.pause().unref()._handle.setBlocking(true);
  }

  write(bytes: Buffer): void {
    const descriptor = descriptorOf(this.#output);
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
  }

  /** Whether a read would return at once. That of a closed pipe does, with its error. */
  hasInput(): boolean {
    if (this.#start < this.#end || this.#input.destroyed) return true;
    this.#input._handle.setBlocking(false);
    try {
      [this.#start, this.#end] = [0, this.#readInto(this.#buffer, 0)];
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== "EAGAIN";
    } finally {
      this.#input._handle.setBlocking(true);
    }
  }

  readByte(): number {
    if (this.#start === this.#end) [this.#start, this.#end] = [0, this.#readInto(this.#buffer, 0)];
    return this.#buffer[this.#start++] ?? 0;
  }

  /** The buffer is the caller's own, and no part of a pool. */
  read(length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length);
    let done = this.#buffer.copy(bytes, 0, this.#start, this.#end);
    this.#start += done;
    while (done < length) done += this.#readInto(bytes, done);
    return bytes;
  }

  close(): void {
    this.#input.destroy();
    this.#output.destroy();
    this.#process.kill("SIGKILL");
  }

  #readInto(buffer: Buffer, offset: number): number {
    const count = readSync(descriptorOf(this.#input), buffer, offset, buffer.length - offset, null);
    if (count === 0) throw new Error("Unexpected EOF from the compiler.");
    return count;
  }
}

function descriptorOf(pipe: Pipe): number {
  if (pipe.destroyed) throw new Error("Channel is closed.");
  return pipe._handle.fd;
}
