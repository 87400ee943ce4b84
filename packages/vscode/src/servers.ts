import { realpathSync, statSync } from "node:fs";
import { Uri, workspace, type ExtensionContext, type LogOutputChannel, type TextDocument } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { projectServer } from "./find-server.ts";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact", "vue", "svelte"];
/** VS Code knows no language for these until their own extension is installed. */
const COMPONENTS = "**/*.{vue,svelte}";

export const DOCUMENTS = [
  ...["file", "untitled"].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
  { scheme: "file", pattern: COMPONENTS },
];

interface Server {
  readonly client: LanguageClient;
  readonly started: Promise<void>;
  readonly build: string;
}

/**
 * One language server for each casewise that the open files use. Each gets every unsaved text, since packages
 * share types, but is asked only about its own files.
 */
export class Servers {
  readonly #bundled: string;
  readonly #spareTypeScript: string;
  readonly #log: LogOutputChannel;
  readonly #running = new Map<string, Server>();
  readonly #owners = new Map<string, string>();

  constructor(context: ExtensionContext, log: LogOutputChannel) {
    this.#bundled = context.asAbsolutePath("dist/server/lsp.cjs");
    this.#spareTypeScript = context.asAbsolutePath("dist/typescript");
    this.#log = log;
  }

  /** Starts the server of a document, unless it runs already. */
  async serve(document: TextDocument): Promise<void> {
    const module = this.#ownerOf(document.uri);
    if (this.#running.has(module)) return;
    this.#log.info(`Starting ${module}${workspace.isTrusted ? "" : " for an untrusted workspace"}`);
    const client = this.#clientOf(module);
    const started = client.start();
    this.#running.set(module, { client, started, build: buildOf(module) });
    await started;
  }

  /** Whether a project has installed, updated or removed its casewise since its server started. */
  get areOutdated(): boolean {
    return (
      [...this.#owners].some(([uri, module]) => this.#find(Uri.parse(uri)) !== module) ||
      [...this.#running].some(([module, { build }]) => buildOf(module) !== build)
    );
  }

  async stop(): Promise<void> {
    // A client that is still starting refuses to stop.
    const stopping = [...this.#running.values()].map(({ client, started }) =>
      started.then(() => client.dispose()),
    );
    this.#running.clear();
    this.#owners.clear();
    await Promise.allSettled(stopping);
  }

  #ownerOf(uri: Uri): string {
    const module = this.#owners.get(uri.toString()) ?? this.#find(uri);
    this.#owners.set(uri.toString(), module);
    return module;
  }

  #find(uri: Uri): string {
    const own = workspace.isTrusted && uri.scheme === "file" ? projectServer(uri.fsPath) : undefined;
    // pnpm links one install into many packages.
    return own === undefined ? this.#bundled : realpathSync(own);
  }

  #clientOf(module: string): LanguageClient {
    const owns = (document: TextDocument | Uri): boolean =>
      this.#ownerOf(document instanceof Uri ? document : document.uri) === module;
    return new LanguageClient(
      "casewise",
      // It runs on VS Code's own Node, so none need be installed.
      { module, transport: TransportKind.stdio },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.#log,
        initializationOptions: { trusted: workspace.isTrusted, spareTypeScript: this.#spareTypeScript },
        diagnosticPullOptions: { onChange: true, onFocus: true },
        middleware: {
          provideDiagnostics: (document, previous, token, next) =>
            owns(document) ? next(document, previous, token) : undefined,
          provideCodeActions: (document, range, context, token, next) =>
            owns(document) ? next(document, range, context, token) : undefined,
        },
      },
    );
  }
}

function buildOf(module: string): string {
  const stats = statSync(module, { throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`;
}
