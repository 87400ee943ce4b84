import { isAscii } from "node:buffer";
import type { FileSystemCallbacks } from "@typescript/native/fs";
import { CompilerProcess } from "./compiler-process.ts";
import { failedResponse, type Wire, type WireResponse } from "./wire.ts";

interface Message {
  readonly id: number | string;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
  readonly method?: keyof FileSystemCallbacks;
  readonly params?: string;
}

/** How the compiler starts a result. Most are passed on as they are, and an AST is megabytes to parse. */
const RESULT_HEAD = /^\{"jsonrpc":"2\.0","id":(\d+),"result":/;
const AST_HEAD = '{"data":"';
const LINE_FEED = 0x0a;
const ZERO = 0x30;

/** JSON-RPC, which the compiler has for asynchronous clients. It works on all open requests at once, and sends ASTs as text. */
export class ConcurrentWire implements Wire {
  readonly #compiler: CompilerProcess;
  readonly #fs: FileSystemCallbacks | undefined;
  #lastId = 0;

  constructor(executable: string, fs: FileSystemCallbacks | undefined) {
    const callbacks = Object.entries(fs ?? {}).flatMap(([name, each]) =>
      typeof each === "function" ? [name] : [],
    );
    this.#fs = fs;
    this.#compiler = new CompilerProcess(executable, [
      "--async",
      ...(callbacks.length > 0 ? [`--callbacks=${callbacks.join(",")}`] : []),
    ]);
  }

  send(method: string, params: string): number {
    this.#write(`{"jsonrpc":"2.0","id":${++this.#lastId},"method":"${method}","params":${params}}`);
    return this.#lastId;
  }

  receive(): WireResponse {
    for (;;) {
      const text = this.#read();
      const head = RESULT_HEAD.exec(text);
      if (head) return responseOf(Number(head[1]), text.slice(head[0].length, -1));
      const { id, result = null, error, method, params = "" } = JSON.parse(text) as Message;
      if (method !== undefined) this.#callBack(id, method, params);
      else
        return error
          ? failedResponse(Number(id), error.message)
          : responseOf(Number(id), JSON.stringify(result));
    }
  }

  /** The compiler goes on reading whatever else it does. */
  hasRoomFor(): boolean {
    return true;
  }

  close(): void {
    this.#compiler.close();
  }

  #write(message: string): void {
    this.#compiler.write(Buffer.from(`Content-Length: ${Buffer.byteLength(message)}\r\n\r\n${message}`));
  }

  #read(): string {
    let length = 0;
    for (let lineEnds = 0; lineEnds < 2;) {
      const byte = this.#compiler.readByte();
      if (byte === LINE_FEED) lineEnds++;
      else if (byte >= ZERO && byte <= ZERO + 9) length = 10 * length + byte - ZERO;
    }
    const message = this.#compiler.read(length);
    // An AST is megabytes of ASCII, which Node copies far faster than it decodes UTF-8.
    return message.toString(isAscii(message) ? "latin1" : "utf8");
  }

  /** Serves a file system callback. */
  #callBack(id: Message["id"], method: keyof FileSystemCallbacks, path: string): void {
    const value = (this.#fs?.[method] as (path: string) => unknown)(path);
    const kind = typeof value === "symbol" ? value.description : value === undefined ? "missing" : "value";
    this.#write(JSON.stringify({ jsonrpc: "2.0", id, result: { kind, value } }));
  }
}

function responseOf(id: number, result: string): WireResponse {
  return {
    id,
    text: () => result,
    ast() {
      const base64 = result.startsWith(AST_HEAD)
        ? result.slice(AST_HEAD.length, result.indexOf('"', AST_HEAD.length))
        : ((JSON.parse(result) as { data: string } | null)?.data ?? "");
      const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(base64, "base64"));
      bytes.write(base64, "base64");
      return bytes;
    },
  };
}
