import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type ClientCapabilities,
  type CodeAction,
  type Diagnostic,
  type FullDocumentDiagnosticReport,
  type InitializeParams,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type Range,
  type TextDocumentEdit,
  type TextEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { REPO_ROOT } from "./paths.ts";

const COMMAND = [join(REPO_ROOT, "packages", "cli", "dist", "casewise.cjs"), "lsp", "--stdio"];

/** What VS Code can do. A client that claims nothing has diagnostics pushed, and gets plain edits. */
export const MODERN: ClientCapabilities = {
  textDocument: {
    diagnostic: {},
    codeAction: { dataSupport: true, resolveSupport: { properties: ["edit"] } },
  },
  workspace: { diagnostics: { refreshSupport: true }, workspaceEdit: { documentChanges: true } },
};

/** An editor that drives the built language server over stdio. Files are named from `root`. */
export class LspClient {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  readonly ready: Promise<InitializeResult>;
  readonly published: PublishDiagnosticsParams[] = [];
  readonly shown: string[] = [];
  readonly logged: string[] = [];
  refreshes = 0;
  readonly #root: string;
  readonly #documents = new Map<string, TextDocument>();
  readonly #events = new EventEmitter();
  #stderr = "";

  constructor(root: string, params: Partial<InitializeParams> = {}, nodeArguments = COMMAND) {
    this.#root = root;
    this.process = spawn(process.execPath, nodeArguments, { cwd: root });
    this.process.stderr.on("data", (text) => (this.#stderr += text));
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.process.on("close", () => {
      this.connection.dispose();
      this.#events.emit("news");
    });
    this.connection.onNotification((method, news) => {
      if (method === "textDocument/publishDiagnostics") this.published.push(news as PublishDiagnosticsParams);
      else
        (method === "window/showMessage" ? this.shown : this.logged).push(
          (news as { message: string }).message,
        );
      this.#events.emit("news");
    });
    this.connection.onRequest("workspace/diagnostic/refresh", () => {
      this.refreshes++;
      this.#events.emit("news");
    });
    this.connection.listen();
    const defaults = { processId: process.pid, rootUri: pathToFileURL(root).href, capabilities: {} };
    this.ready = this.connection.sendRequest("initialize", { ...defaults, ...params });
    this.notify("initialized", {});
  }

  uriOf(name: string): string {
    return /^\w\w+:/.test(name) ? name : pathToFileURL(resolve(this.#root, name)).href;
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  open(name: string, text = readFileSync(resolve(this.#root, name), "utf8")): void {
    const textDocument = { uri: this.uriOf(name), languageId: "typescript", version: 1, text };
    this.#documents.set(name, TextDocument.create(textDocument.uri, "typescript", 1, text));
    this.notify("textDocument/didOpen", { textDocument });
  }

  close(name: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri: this.uriOf(name) } });
  }

  document(name: string): TextDocument {
    const document = this.#documents.get(name);
    if (!document) throw new Error(`${name} is not open.`);
    return document;
  }

  /** Replaces the first `old`, without saving. */
  edit(name: string, old: string, newText: string): void {
    const document = this.document(name);
    const at = document.getText().indexOf(old);
    if (at < 0) throw new Error(`${name} does not hold ${old}.`);
    const range = { start: document.positionAt(at), end: document.positionAt(at + old.length) };
    this.#change(document, { range, text: newText });
  }

  async pull(name: string): Promise<Diagnostic[]> {
    const report: FullDocumentDiagnosticReport = await this.connection.sendRequest(
      "textDocument/diagnostic",
      {
        textDocument: { uri: this.uriOf(name) },
      },
    );
    return report.items;
  }

  /** Waits until the pushed diagnostics are those of the latest text, and `accept` takes them. */
  async pushed(
    name: string,
    accept: (diagnostics: Diagnostic[]) => boolean = () => true,
  ): Promise<Diagnostic[]> {
    const { uri, version } = this.document(name);
    return this.until(() => {
      const last = this.published.findLast((each) => each.uri === uri);
      return last?.version === version && accept(last.diagnostics) && last.diagnostics;
    });
  }

  /** Asks again after each message from the server. */
  async until<Result>(find: () => Result | false | undefined): Promise<Result> {
    // The limit only catches a hang.
    const signal = AbortSignal.timeout(120_000);
    for (;;) {
      const found = find();
      if (found) return found;
      if (signal.aborted || this.#hasEnded) {
        const last = JSON.stringify([this.published.slice(-3), this.shown]);
        throw new Error(`The server never said what was awaited. Its last words: ${last} ${this.#stderr}`);
      }
      await once(this.#events, "news", { signal }).catch(() => {});
    }
  }

  actions(name: string, range: Range, only?: string[]): Promise<CodeAction[]> {
    const params = { textDocument: { uri: this.uriOf(name) }, range, context: { diagnostics: [], only } };
    return this.connection.sendRequest("textDocument/codeAction", params);
  }

  /** Gives the new text. */
  async apply(name: string, action: CodeAction): Promise<string> {
    const { edit } = action.edit
      ? action
      : await this.connection.sendRequest<CodeAction>("codeAction/resolve", action);
    const document = this.document(name);
    const edits = edit?.changes?.[document.uri] ?? (edit?.documentChanges?.[0] as TextDocumentEdit).edits;
    this.#change(document, { text: TextDocument.applyEdits(document, edits as TextEdit[]) });
    return document.getText();
  }

  /** Leaves as the protocol asks, and gives the exit code. */
  async stop(): Promise<number | null> {
    if (!this.#hasEnded) {
      await this.connection.sendRequest("shutdown");
      void this.connection.sendNotification("exit");
      await once(this.process, "close");
    }
    return this.process.exitCode;
  }

  get #hasEnded(): boolean {
    return this.process.exitCode !== null || this.process.signalCode !== null;
  }

  #change(document: TextDocument, change: { range?: Range; text: string }): void {
    const { uri, version } = TextDocument.update(document, [change], document.version + 1);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [change] });
  }
}
