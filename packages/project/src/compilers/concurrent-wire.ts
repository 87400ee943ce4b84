import { isAscii } from "node:buffer";
import type { FileSystemCallbacks } from "@typescript/native/fs";
import { Child } from "./child.ts";
import { failedAnswer, type Answer, type Wire } from "./wire.ts";

interface Message {
  readonly id: number | string;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
  readonly method?: keyof FileSystemCallbacks;
  readonly params?: string;
}

/** How the compiler starts a result. Most are passed on as they are, and a tree is megabytes to parse. */
const RESULT_HEAD = /^\{"jsonrpc":"2\.0","id":(\d+),"result":/;
const TREE_HEAD = '{"data":"';
const LINE_FEED = 0x0a;
const ZERO = 0x30;

/** JSON-RPC, which the compiler has for asynchronous clients. It works on all open requests at once, and sends trees as text. */
export class ConcurrentWire implements Wire {
  readonly #child: Child;
  readonly #fs: FileSystemCallbacks | undefined;
  #lastId = 0;

  constructor(executable: string, fs: FileSystemCallbacks | undefined) {
    const callbacks = Object.entries(fs ?? {}).flatMap(([name, each]) =>
      typeof each === "function" ? [name] : [],
    );
    this.#fs = fs;
    this.#child = new Child(executable, [
      "--async",
      ...(callbacks.length > 0 ? [`--callbacks=${callbacks.join(",")}`] : []),
    ]);
  }

  send(method: string, params: string): number {
    this.#write(`{"jsonrpc":"2.0","id":${++this.#lastId},"method":"${method}","params":${params}}`);
    return this.#lastId;
  }

  receive(): Answer {
    for (;;) {
      const text = this.#read();
      const head = RESULT_HEAD.exec(text);
      if (head) return answerOf(Number(head[1]), text.slice(head[0].length, -1));
      const { id, result = null, error, method, params = "" } = JSON.parse(text) as Message;
      if (method !== undefined) this.#callBack(id, method, params);
      else
        return error ? failedAnswer(Number(id), error.message) : answerOf(Number(id), JSON.stringify(result));
    }
  }

  /** The compiler goes on reading whatever else it does. */
  hasRoomFor(): boolean {
    return true;
  }

  close(): void {
    this.#child.close();
  }

  #write(message: string): void {
    this.#child.write(Buffer.from(`Content-Length: ${Buffer.byteLength(message)}\r\n\r\n${message}`));
  }

  #read(): string {
    let length = 0;
    for (let lineEnds = 0; lineEnds < 2;) {
      const byte = this.#child.readByte();
      if (byte === LINE_FEED) lineEnds++;
      else if (byte >= ZERO && byte <= ZERO + 9) length = 10 * length + byte - ZERO;
    }
    const message = this.#child.read(length);
    // A tree is megabytes of ASCII, which Node copies far faster than it decodes UTF-8.
    return message.toString(isAscii(message) ? "latin1" : "utf8");
  }

  /** Answers the compiler's question about a file. */
  #callBack(id: Message["id"], method: keyof FileSystemCallbacks, path: string): void {
    const value = (this.#fs?.[method] as (path: string) => unknown)(path);
    const kind = typeof value === "symbol" ? value.description : value === undefined ? "missing" : "value";
    this.#write(JSON.stringify({ jsonrpc: "2.0", id, result: { kind, value } }));
  }
}

function answerOf(id: number, result: string): Answer {
  return {
    id,
    text: () => result,
    tree() {
      const base64 = result.startsWith(TREE_HEAD)
        ? result.slice(TREE_HEAD.length, result.indexOf('"', TREE_HEAD.length))
        : ((JSON.parse(result) as { data: string } | null)?.data ?? "");
      const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(base64, "base64"));
      bytes.write(base64, "base64");
      return bytes;
    },
  };
}
