import {
  DocumentDiagnosticReportKind,
  MessageType,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type InitializeResult,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../package.json";
import { TO_CHECKER, type CheckerOptions, type OpenText } from "./checker-protocol.ts";
import { CheckerThread } from "./checker-thread.ts";
import { ACTION_KINDS, CodeActionService } from "./code-action-service.ts";
import { DiagnosticsService } from "./diagnostics-service.ts";
import { pathOfDocument, pathOfUri } from "./document-path.ts";
import { SOURCE } from "./notices.ts";

/** Wires up the server for one client. A file's path decides its project, so workspace folders need no tracking. */
export function initialize(connection: Connection, params: InitializeParams): InitializeResult {
  const { capabilities, workspaceFolders, rootUri } = params;
  const options = params.initializationOptions as Partial<CheckerOptions> | null | undefined;
  const home = pathOfUri(workspaceFolders?.[0]?.uri ?? rootUri ?? "") ?? process.cwd();
  const documents = new TextDocuments(TextDocument);
  const textOf = (document: TextDocument): OpenText | undefined => {
    const path = pathOfDocument(document, home);
    return path === undefined ? undefined : { uri: document.uri, path, text: document.getText() };
  };

  const checker: CheckerThread = new CheckerThread(
    { trusted: options?.trusted !== false, spareTypeScript: options?.spareTypeScript },
    {
      openTexts: () => documents.all().flatMap((document) => textOf(document) ?? []),
      outdated: () => diagnostics.outdated(),
      recovered: (message) => {
        diagnostics.show(MessageType.Warning, message);
        // What was known of the disk went with the compiler, and with it any change not yet seen.
        diagnostics.outdated();
      },
      log: (message) => connection.console.info(message),
    },
  );
  const diagnostics = new DiagnosticsService(connection, checker, capabilities);
  const actions = new CodeActionService(checker, (uri) => documents.get(uri)?.version, capabilities);

  documents.onDidChangeContent(({ document }) => {
    const text = textOf(document);
    if (!text) return;
    checker.notify(TO_CHECKER.setText, text);
    diagnostics.changed(document.uri, document.version);
  });
  documents.onDidClose(({ document }) => {
    if (!textOf(document)) return;
    checker.notify(TO_CHECKER.closeText, { uri: document.uri });
    diagnostics.closed(document.uri);
  });
  // The checker watches the disk itself, since many editors report some changes or none. These are a second source.
  const diskChanged = (...changes: { uri: string }[]): void =>
    checker.notify(TO_CHECKER.diskChanged, { paths: changes.flatMap(({ uri }) => pathOfUri(uri) ?? []) });
  documents.onDidOpen(({ document }) => diskChanged(document));
  documents.onDidSave(({ document }) => diskChanged(document));
  connection.onDidChangeWatchedFiles(({ changes }) => diskChanged(...changes));
  documents.listen(connection);

  connection.languages.diagnostics.on(async ({ textDocument }) => ({
    kind: DocumentDiagnosticReportKind.Full,
    items: await diagnostics.pull(textDocument.uri),
  }));
  connection.onCodeAction((asked, token) => actions.list(asked, token));
  connection.onCodeActionResolve((action, token) => actions.resolve(action, token));
  connection.onShutdown(() => {
    diagnostics.stop();
    checker.stop();
  });

  return {
    serverInfo: { name: SOURCE, version },
    capabilities: {
      positionEncoding: "utf-16",
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      codeActionProvider: { codeActionKinds: ACTION_KINDS, resolveProvider: true },
      workspace: { workspaceFolders: { supported: true } },
      ...(diagnostics.isPulled && {
        diagnosticProvider: { identifier: SOURCE, interFileDependencies: true, workspaceDiagnostics: false },
      }),
    },
  };
}
