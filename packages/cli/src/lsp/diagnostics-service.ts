import { isDeepStrictEqual } from "node:util";
import {
  MessageType,
  ShowMessageNotification,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
} from "vscode-languageserver/node";
import { CheckQueue } from "./check-queue.ts";
import { TO_CHECKER, type Diagnosis } from "./checker-protocol.ts";
import type { CheckerThread } from "./checker-thread.ts";
import { notChecked, SOURCE } from "./notices.ts";

/** A failure whose cause no watcher sees, such as a lack of memory, is tried again after these delays. */
const RETRY_MS = [1000, 5000, 30_000];

interface OpenFile {
  version: number;
  delivered?: Diagnosis & { readonly version: number };
  /** The client's requests that wait for the next result. */
  readonly pulls: ((diagnostics: Diagnostic[]) => void)[];
}

/** Keeps the client's diagnostics of every open file current, whether it pulls them or has them pushed. */
export class DiagnosticsService {
  /** A client that cannot be told to pull again would miss what an edit does to other files. */
  readonly isPulled: boolean;
  readonly #connection: Connection;
  readonly #checker: CheckerThread;
  readonly #files = new Map<string, OpenFile>();
  readonly #queue = new CheckQueue(this.#check.bind(this), this.#deliver.bind(this));
  #retries = 0;
  #retry: NodeJS.Timeout | undefined;

  constructor(connection: Connection, checker: CheckerThread, client: ClientCapabilities) {
    this.#connection = connection;
    this.#checker = checker;
    this.isPulled = Boolean(client.textDocument?.diagnostic && client.workspace?.diagnostics?.refreshSupport);
  }

  /** A file was opened or edited. */
  changed(uri: string, version: number): void {
    this.#files.set(uri, { pulls: [], ...this.#files.get(uri), version });
    this.#queue.edited(uri);
    // A client that pulls also opens files that it never shows.
    if (!this.isPulled) this.#queue.want(uri);
  }

  closed(uri: string): void {
    this.#forget(uri);
    // Its unsaved text is gone, and other files may have depended on it.
    this.#queue.edited(uri);
    if (!this.isPulled) void this.#connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  stop(): void {
    for (const uri of [...this.#files.keys()]) this.#forget(uri);
  }

  outdated(): void {
    this.#queue.outdateAll();
  }

  async pull(uri: string): Promise<Diagnostic[]> {
    const file = this.#files.get(uri);
    if (!file) return [];
    if (file.delivered && this.#queue.isCurrent(uri)) return file.delivered.diagnostics;
    return new Promise((resolve) => {
      file.pulls.push(resolve);
      this.#queue.want(uri);
    });
  }

  show(type: MessageType, message: string): void {
    // `window.showErrorMessage` is a request, for which Neovim opens a prompt.
    const params = { type, message: `${SOURCE}: ${message}` };
    void this.#connection.sendNotification(ShowMessageNotification.type, params);
  }

  #forget(uri: string): void {
    for (const answer of this.#files.get(uri)?.pulls ?? []) answer([]);
    this.#files.delete(uri);
    this.#queue.forget(uri);
  }

  async #check(uri: string, token: CancellationToken): Promise<Diagnosis> {
    try {
      return await this.#checker.request(TO_CHECKER.diagnose, { uri }, token);
    } catch (error) {
      return notChecked(`The checker failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  #deliver(uri: string, diagnosis: Diagnosis): void {
    const file = this.#files.get(uri);
    if (!file) return;
    const { diagnostics, failure } = diagnosis;
    const { version, delivered } = file;
    // The wording changes while a config is being mended, and the file's diagnostic keeps up with that.
    const isNewFailure = failure && !delivered?.failure && !this.#failures().includes(failure);
    if (isNewFailure) this.show(MessageType.Error, failure);
    file.delivered = { ...diagnosis, version };
    this.#planRetry();

    const pulls = file.pulls.splice(0);
    for (const answer of pulls) answer(diagnostics);
    const isNews = !isDeepStrictEqual(diagnostics, delivered?.diagnostics);
    if (!this.isPulled) {
      if (isNews || version !== delivered?.version)
        void this.#connection.sendDiagnostics({ uri, version, diagnostics });
    } else if (isNews && pulls.length === 0) {
      this.#connection.languages.diagnostics.refresh().catch(() => {});
    }
  }

  #failures(): string[] {
    return [...this.#files.values()].flatMap(({ delivered }) => delivered?.failure ?? []);
  }

  #planRetry(): void {
    if (this.#failures().length === 0) this.#retries = 0;
    else if (!this.#retry && this.#retries < RETRY_MS.length) {
      this.#retry = setTimeout(() => {
        this.#retry = undefined;
        this.outdated();
      }, RETRY_MS[this.#retries++]);
    }
  }
}
