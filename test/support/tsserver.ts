import { spawn, type ChildProcessByStdio } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type ts from "typescript";

type Diagnostic = ts.server.protocol.Diagnostic;
type CodeEdit = ts.server.protocol.CodeEdit;
type FileCodeEdits = ts.server.protocol.FileCodeEdits;
type Location = ts.server.protocol.Location;
type TextSpan = ts.server.protocol.TextSpan;

/** A real tsserver, driven as an editor drives it. It keeps the text of open files. `await using` stops it. */
export class TsServer {
  /** Emits the body of each of the server's events, under its name. */
  readonly events = new EventEmitter();
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #closed: Promise<unknown>;
  readonly #waiting = new Map<number, (response: Partial<ts.server.protocol.Response>) => void>();
  readonly #texts = new Map<string, string>();
  #lastSeq = 0;

  /** `serverPath` is a `lib/tsserver.js`. It finds plugins beside its own package, or by `--pluginProbeLocations`. */
  constructor(serverPath: string, args: readonly string[] = []) {
    this.#child = spawn(process.execPath, [serverPath, "--disableAutomaticTypingAcquisition", ...args], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#closed = once(this.#child, "close").then(() => {
      for (const settle of this.#waiting.values()) settle({ success: false, message: "tsserver exited" });
    });
    // Each message is one line of JSON, after a header that can be ignored.
    createInterface(this.#child.stdout).on("line", (line) => {
      if (!line.startsWith("{")) return;
      const message = JSON.parse(line);
      if (message.type === "response") this.#waiting.get(message.request_seq)?.(message);
      else if (message.event === "requestCompleted")
        this.#waiting.get(message.body.request_seq)?.({ success: true });
      else this.events.emit(message.event, message.body);
    });
  }

  /** For a command that some versions never answer. It gives the request's number. */
  send(command: string, args?: unknown): number {
    const seq = ++this.#lastSeq;
    this.#child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    return seq;
  }

  request<Body = unknown>(command: string, args?: unknown): Promise<Body> {
    const seq = this.send(command, args);
    return new Promise((resolve, reject) => {
      this.#waiting.set(seq, ({ success, message, body }) => {
        this.#waiting.delete(seq);
        if (success) resolve(body);
        else reject(new Error(`${command}: ${message}`));
      });
    });
  }

  async open(file: string, fileContent = readFileSync(file, "utf8")): Promise<void> {
    this.#texts.set(file, fileContent);
    await this.request("updateOpen", { openFiles: [{ file, fileContent }] });
  }

  textOf(file: string): string {
    const text = this.#texts.get(file);
    if (text === undefined) throw new Error(`${file} is not open.`);
    return text;
  }

  textAt(file: string, { start, end }: TextSpan): string {
    const text = this.textOf(file);
    return text.slice(offsetOf(text, start), offsetOf(text, end));
  }

  /** Replaces the first `from` in an open file, without saving. */
  async replace(file: string, from: string, newText: string): Promise<void> {
    const text = this.textOf(file);
    const start = text.indexOf(from);
    if (start < 0) throw new Error(`${file} does not contain ${from}`);
    const edit = { start: locationOf(text, start), end: locationOf(text, start + from.length), newText };
    await this.apply([{ fileName: file, textChanges: [edit] }]);
  }

  /** The edits of each file must be in order of position. */
  async apply(changes: readonly FileCodeEdits[]): Promise<void> {
    for (const { fileName, textChanges } of changes) {
      const edit = (text: string, { start, end, newText }: CodeEdit): string =>
        text.slice(0, offsetOf(text, start)) + newText + text.slice(offsetOf(text, end));
      this.#texts.set(fileName, textChanges.reduceRight(edit, this.textOf(fileName)));
    }
    await this.request("updateOpen", { changedFiles: changes });
  }

  /** The syntax and type errors of a file, and what plugins add to them. */
  async diagnostics(file: string): Promise<Diagnostic[]> {
    const lists = await Promise.all([
      this.request<Diagnostic[]>("syntacticDiagnosticsSync", { file }),
      this.request<Diagnostic[]>("semanticDiagnosticsSync", { file }),
    ]);
    return lists.flat();
  }

  async findings(file: string): Promise<Diagnostic[]> {
    return (await this.diagnostics(file)).filter(({ source }) => source === "casewise");
  }

  fixes(file: string, { start, end, code }: Diagnostic): Promise<ts.server.protocol.CodeFixAction[]> {
    return this.request("getCodeFixes", {
      file,
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
      errorCodes: [code],
    });
  }

  fixAll(file: string, fixId: unknown): Promise<ts.server.protocol.CombinedCodeActions> {
    return this.request("getCombinedCodeFix", { scope: { type: "file", args: { file } }, fixId });
  }

  async stop(): Promise<void> {
    this.#child.stdin.end();
    await this.#closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }
}

export function offsetOf(text: string, { line, offset }: Location): number {
  return text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, offset - 1);
}

function locationOf(text: string, offset: number): Location {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length, offset: offset - before.lastIndexOf("\n") };
}
