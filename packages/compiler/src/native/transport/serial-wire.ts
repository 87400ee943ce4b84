import { CompilerProcess } from "./compiler-process.ts";
import { failedResponse, type Wire, type WireResponse } from "./wire.ts";

// A message is a MessagePack array of its kind, the method's name and a payload. The last two are strings of bytes.
const ARRAY_OF_THREE = 0x93;
const BYTES_8 = 0xc4;
const BYTES_32 = 0xc6;
const UINT_8 = 0xcc;
const [REQUEST, RESPONSE] = [1, 4];

/**
 * The compiler reads no request while it writes a response. So if the open ones did not fit in the pipe, both sides
 * would wait to write. libuv gives a pipe 64 kB, against which a write counts about a kilobyte more than its length.
 */
const ROOM = 48_000;
const COST_OF_A_WRITE = 1_000;

/** The protocol that the compiler has for synchronous clients. It responds in order, and sends ASTs as bytes. */
export class SerialWire implements Wire {
  readonly #compiler: CompilerProcess;
  /** The room that each open request takes. */
  readonly #open: number[] = [];
  #received = 0;

  /** It supports no file system callbacks: the compiler would take the next request for a callback's result. */
  constructor(executable: string) {
    this.#compiler = new CompilerProcess(executable, []);
  }

  send(method: string, params: string): number {
    const length = Buffer.byteLength(params);
    const message = Buffer.allocUnsafe(method.length + length + 9);
    message.set([ARRAY_OF_THREE, REQUEST, BYTES_8, method.length]);
    let at = 4 + message.write(method, 4, "latin1");
    at = message.writeUInt32BE(length, message.writeUInt8(BYTES_32, at));
    message.write(params, at);
    this.#compiler.write(message);
    return this.#received + this.#open.push(message.length + COST_OF_A_WRITE);
  }

  receive(): WireResponse {
    const compiler = this.#compiler;
    if (compiler.readByte() !== ARRAY_OF_THREE) throw new Error("The compiler's response is garbled.");
    const first = compiler.readByte();
    const kind = first === UINT_8 ? compiler.readByte() : first;
    for (let left = this.#readLength(); left > 0; left--) compiler.readByte();
    const payload = compiler.read(this.#readLength());
    this.#open.shift();
    const id = ++this.#received;
    if (kind !== RESPONSE) return failedResponse(id, payload.toString());
    return { id, text: () => payload.toString(), ast: () => payload };
  }

  readonly isBlocked = (): boolean => this.#compiler.hasInput();

  hasRoomFor(size: number): boolean {
    const open = this.#open;
    return open.length === 0 || open.reduce((sum, each) => sum + each, size + COST_OF_A_WRITE) <= ROOM;
  }

  close(): void {
    this.#compiler.close();
  }

  /** It takes one, two or four bytes, as its marker says. */
  #readLength(): number {
    let length = 0;
    for (let left = 1 << (this.#compiler.readByte() - BYTES_8); left > 0; left--)
      length = 256 * length + this.#compiler.readByte();
    return length;
  }
}
