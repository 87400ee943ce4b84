import { spawn, type ChildProcess } from "node:child_process";
import { existsSync } from "node:fs";
import type { FileSystemCallbacks } from "@typescript/native/fs";
import type { APIRequestGenerator } from "@typescript/native/sync";
import type { SyncTransport } from "@typescript/native/sync/transport";
import { BlockingChannel } from "./blocking-channel.ts";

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

/**
 * A connection to a native compiler on which requests can be sent ahead. The client's own sends one at a time, so
 * each side idles while the other works. This one runs the compiler in the mode that it has for asynchronous clients,
 * where it works on all open requests at once, and still answers the analyzer synchronously.
 */
export class Pipeline implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  readonly #child: ChildProcess;
  readonly #channel: BlockingChannel;
  readonly #fs: FileSystemCallbacks | undefined;
  /** The ids of the requests that were sent ahead, by their text. */
  readonly #ahead = new Map<string, number[]>();
  readonly #answers = new Map<number, string | Error>();
  #lastId = 0;

  constructor(executable: string, fs: FileSystemCallbacks | undefined) {
    const callbacks = Object.entries(fs ?? {}).flatMap(([name, each]) =>
      typeof each === "function" ? [name] : [],
    );
    const args = [
      ...["--api", "--async", "--cwd", process.cwd()],
      `--useCaseSensitiveFileNames=${!existsSync(executable.toUpperCase())}`,
      ...(callbacks.length > 0 ? [`--callbacks=${callbacks.join(",")}`] : []),
    ];
    this.#fs = fs;
    this.#child = spawn(executable, args, { stdio: ["pipe", "pipe", "inherit"] });
    // The error event comes too late to be of use.
    this.#child.on("error", () => {}).unref();
    if (this.#child.pid === undefined) throw new Error(`Cannot run ${executable}.`);
    this.#channel = new BlockingChannel(this.#child);
  }

  /** Sends the first request of a call that the client is going to make. That call then only waits for the answer. */
  sendAhead(call: APIRequestGenerator<unknown>): void {
    const request: unknown = call.next().value;
    // A call that the client can answer by itself ends at once.
    if (typeof request !== "object" || !request || !("method" in request && "params" in request)) return;
    const text = textOf(String(request.method), JSON.stringify(request.params));
    this.#ahead.set(text, [...(this.#ahead.get(text) ?? []), this.#send(text)]);
  }

  requestSync(method: string, payload: string | undefined): string {
    return this.#request(textOf(method, payload));
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    const answer = this.#request(textOf(method, Buffer.from(payload).toString()));
    const base64 = answer.startsWith(TREE_HEAD)
      ? answer.slice(TREE_HEAD.length, answer.indexOf('"', TREE_HEAD.length))
      : ((JSON.parse(answer) as { data: string } | null)?.data ?? "");
    // The client reads a tree through its whole underlying buffer, so it must not come from a shared pool.
    const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(base64, "base64"));
    bytes.write(base64, "base64");
    return bytes;
  }

  close(): void {
    this.#channel.close();
    this.#child.kill("SIGKILL");
  }

  #request(text: string): string {
    const sent = this.#ahead.size > 0 ? this.#ahead.get(text) : undefined;
    const id = sent?.shift() ?? this.#send(text);
    if (sent?.length === 0) this.#ahead.delete(text);
    for (;;) {
      const answer = this.#answers.get(id);
      this.#answers.delete(id);
      if (answer instanceof Error) throw answer;
      if (answer !== undefined) return answer;
      this.#receive();
    }
  }

  #send(text: string): number {
    this.#channel.write(`{"jsonrpc":"2.0","id":${++this.#lastId},${text}}`);
    return this.#lastId;
  }

  #receive(): void {
    const text = this.#channel.read();
    const head = RESULT_HEAD.exec(text);
    if (head) return void this.#answers.set(Number(head[1]), text.slice(head[0].length, -1));
    const { id, result = null, error, method, params = "" } = JSON.parse(text) as Message;
    if (method !== undefined) return this.#callBack(id, method, params);
    this.#answers.set(Number(id), error ? new Error(error.message) : JSON.stringify(result));
  }

  /** Answers the compiler's question about a file. */
  #callBack(id: Message["id"], method: keyof FileSystemCallbacks, path: string): void {
    const value = (this.#fs?.[method] as (path: string) => unknown)(path);
    const kind = typeof value === "symbol" ? value.description : value === undefined ? "missing" : "value";
    this.#channel.write(JSON.stringify({ jsonrpc: "2.0", id, result: { kind, value } }));
  }
}

function textOf(method: string, payload = "null"): string {
  return `"method":"${method}","params":${payload}`;
}
