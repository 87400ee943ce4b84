import { isAscii } from "node:buffer";
import type { ChildProcess } from "node:child_process";
import { readSync, writeSync } from "node:fs";
import type { Socket } from "node:net";

/** Node has no public way to a pipe's descriptor. TypeScript's own client takes this one too. */
interface Pipe extends Socket {
  readonly _handle: { readonly fd: number; setBlocking(blocking: boolean): void };
}

const LINE_FEED = 0x0a;
const ZERO = 0x30;

/** Messages with a `Content-Length` header, to and from a child process, outside the event loop. Not for Windows. */
export class BlockingChannel {
  readonly #input: Pipe;
  readonly #output: Pipe;
  readonly #buffer = Buffer.allocUnsafeSlow(1 << 18);
  /** The part of the buffer that has been read and not yet given out. */
  #start = 0;
  #end = 0;

  constructor({ stdin, stdout }: ChildProcess) {
    this.#input = stdout as Pipe;
    this.#output = stdin as Pipe;
    for (const pipe of [this.#input, this.#output]) pipe.pause().unref()._handle.setBlocking(true);
  }

  write(message: string): void {
    const length = Buffer.byteLength(message);
    const text = `Content-Length: ${length}\r\n\r\n${message}`;
    const size = text.length - message.length + length;
    const descriptor = descriptorOf(this.#output);
    for (let done = writeSync(descriptor, text); done < size;)
      done += writeSync(descriptor, Buffer.from(text), done);
  }

  read(): string {
    let length = 0;
    for (let lineEnds = 0; lineEnds < 2;) {
      if (this.#start === this.#end) [this.#start, this.#end] = [0, this.#readInto(this.#buffer, 0)];
      const byte = this.#buffer[this.#start++] ?? 0;
      if (byte === LINE_FEED) lineEnds++;
      else if (byte >= ZERO && byte <= ZERO + 9) length = 10 * length + byte - ZERO;
    }
    const start = this.#start;
    this.#start = Math.min(start + length, this.#end);
    if (this.#start - start === length) return this.#buffer.toString("utf8", start, this.#start);
    const message = Buffer.allocUnsafe(length);
    for (let done = this.#buffer.copy(message, 0, start, this.#end); done < length;)
      done += this.#readInto(message, done);
    // A tree is megabytes of ASCII, which Node copies far faster than it decodes UTF-8.
    return message.toString(isAscii(message) ? "latin1" : "utf8");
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
