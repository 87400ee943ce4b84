import type { ChildProcess } from "node:child_process";
import { readSync, writeSync } from "node:fs";
import type { Socket } from "node:net";

/** Node has no public way to a pipe's descriptor. TypeScript's own client takes this one too. */
interface Pipe extends Socket {
  readonly _handle: { readonly fd: number; setBlocking(blocking: boolean): void };
}

const HEADER_END = "\r\n\r\n";

/** Messages with a `Content-Length` header, to and from a child process, outside the event loop. Not for Windows. */
export class BlockingChannel {
  readonly #input: Pipe;
  readonly #output: Pipe;
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 16);
  /** The part of the buffer that has been read and not yet given out. */
  #unread = this.#buffer.subarray(0, 0);

  constructor({ stdin, stdout }: ChildProcess) {
    this.#input = stdout as Pipe;
    this.#output = stdin as Pipe;
    for (const pipe of [this.#input, this.#output]) pipe.pause().unref()._handle.setBlocking(true);
  }

  write(message: string): void {
    const bytes = Buffer.from(`Content-Length: ${Buffer.byteLength(message)}${HEADER_END}${message}`);
    for (let done = 0; done < bytes.length;) done += writeSync(descriptorOf(this.#output), bytes, done);
  }

  read(): Buffer {
    let end: number;
    while ((end = this.#unread.indexOf(HEADER_END)) < 0) {
      const kept = this.#unread.copy(this.#buffer);
      this.#unread = this.#buffer.subarray(0, kept + this.#readInto(this.#buffer, kept));
    }
    const length = Number(/\d+/.exec(this.#unread.toString("latin1", 0, end))?.[0]);
    const start = end + HEADER_END.length;
    const message = Buffer.allocUnsafe(length);
    let done = this.#unread.copy(message, 0, start);
    this.#unread = this.#unread.subarray(start + done);
    while (done < length) done += this.#readInto(message, done);
    return message;
  }

  close(): void {
    this.#input.destroy();
    this.#output.destroy();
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
