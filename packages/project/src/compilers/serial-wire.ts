import { Child } from "./child.ts";
import { failedAnswer, type Answer, type Wire } from "./wire.ts";

// A message is a MessagePack array of its kind, the method's name and a payload. The last two are strings of bytes.
const ARRAY_OF_THREE = 0x93;
const BYTES_8 = 0xc4;
const BYTES_32 = 0xc6;
const UINT_8 = 0xcc;
const [REQUEST, RESPONSE] = [1, 4];

/**
 * The compiler reads no request while it writes an answer. So if the open ones did not fit in the pipe, both sides
 * would wait to write. libuv gives a pipe 64 kB, against which a write counts about a kilobyte more than its length.
 */
const ROOM = 48_000;
const COST_OF_A_WRITE = 1_000;

/** The protocol that the compiler has for synchronous clients. It answers in order, and sends trees as they are. */
export class SerialWire implements Wire {
  readonly #child: Child;
  /** The room that each open request takes. */
  readonly #open: number[] = [];
  #answered = 0;

  /** It can ask nothing about files: the compiler would take the next request for the answer. */
  constructor(executable: string) {
    this.#child = new Child(executable, []);
  }

  send(method: string, params: string): number {
    const length = Buffer.byteLength(params);
    const message = Buffer.allocUnsafe(method.length + length + 9);
    message.set([ARRAY_OF_THREE, REQUEST, BYTES_8, method.length]);
    let at = 4 + message.write(method, 4, "latin1");
    at = message.writeUInt32BE(length, message.writeUInt8(BYTES_32, at));
    message.write(params, at);
    this.#child.write(message);
    return this.#answered + this.#open.push(message.length + COST_OF_A_WRITE);
  }

  receive(): Answer {
    const child = this.#child;
    if (child.readByte() !== ARRAY_OF_THREE) throw new Error("The compiler's answer is garbled.");
    const first = child.readByte();
    const kind = first === UINT_8 ? child.readByte() : first;
    for (let left = this.#readLength(); left > 0; left--) child.readByte();
    const payload = child.read(this.#readLength());
    this.#open.shift();
    const id = ++this.#answered;
    if (kind !== RESPONSE) return failedAnswer(id, payload.toString());
    return { id, text: () => payload.toString(), tree: () => payload };
  }

  readonly isHeldUp = (): boolean => this.#child.hasInput();

  hasRoomFor(size: number): boolean {
    const open = this.#open;
    return open.length === 0 || open.reduce((sum, each) => sum + each, size + COST_OF_A_WRITE) <= ROOM;
  }

  close(): void {
    this.#child.close();
  }

  /** It takes one, two or four bytes, as its marker says. */
  #readLength(): number {
    let length = 0;
    for (let left = 1 << (this.#child.readByte() - BYTES_8); left > 0; left--)
      length = 256 * length + this.#child.readByte();
    return length;
  }
}
