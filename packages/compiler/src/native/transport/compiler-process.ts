import type { ChildProcess } from "node:child_process";
import { existsSync, readSync, writeSync } from "node:fs";
import { spawnPiped, type Pipe } from "./pipes.ts";
import { endWithUs } from "./watchdog.ts";

/** The process of a native compiler, read and written outside the event loop. Not for Windows. */
export class CompilerProcess {
  readonly #process: ChildProcess;
  readonly #input: Pipe;
  readonly #output: Pipe;
  readonly #dismissWatchdog: () => void;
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
    const { child, stdin, stdout } = spawnPiped(executable, args);
    this.#process = child;
    this.#input = stdout;
    this.#output = stdin;
    this.#dismissWatchdog = endWithUs(child);
  }

  write(bytes: Buffer): void {
    const descriptor = descriptorOf(this.#output);
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
  }

  /** Whether a read would return at once. That of a closed pipe does, with its error. */
  hasInput(): boolean {
    if (this.#start < this.#end || this.#input.descriptor() === undefined) return true;
    if (!this.#input.setBlocking) return false;
    this.#input.setBlocking(false);
    try {
      [this.#start, this.#end] = [0, this.#readInto(this.#buffer, 0)];
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code !== "EAGAIN";
    } finally {
      this.#input.setBlocking(true);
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
    this.#input.close();
    this.#output.close();
    this.#process.kill("SIGKILL");
    this.#dismissWatchdog();
  }

  #readInto(buffer: Buffer, offset: number): number {
    const count = readSync(descriptorOf(this.#input), buffer, offset, buffer.length - offset, null);
    if (count === 0) throw new Error("Unexpected EOF from the compiler.");
    return count;
  }
}

function descriptorOf(pipe: Pipe): number {
  const descriptor = pipe.descriptor();
  if (descriptor === undefined) throw new Error("Channel is closed.");
  return descriptor;
}
