import {
  commands,
  extensions,
  languages,
  window,
  workspace,
  type ExtensionContext,
  type TextDocument,
} from "vscode";
import { DOCUMENTS, Servers } from "./servers.ts";
import { silencePlugin, type TypeScriptExtension } from "./tsserver-plugin.ts";

const LOCKFILES = "**/{package-lock.json,pnpm-lock.yaml,yarn.lock,bun.lock,bun.lockb}";
/** Some package managers write the lockfile before the packages. */
const AFTER_INSTALL_MS = 3000;

let servers: Servers | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("casewise", { log: true });
  const own = new Servers(context, log);
  servers = own;
  let silenced: Thenable<void> | undefined;

  const serve = async (document: TextDocument): Promise<void> => {
    if (languages.match(DOCUMENTS, document) === 0) return;
    try {
      await own.serve(document);
      const typescript = extensions.getExtension<TypeScriptExtension>("vscode.typescript-language-features");
      silenced ??= typescript?.activate().then(silencePlugin);
    } catch (error) {
      // The client has told the user.
      log.error(error instanceof Error ? error : String(error));
    }
  };
  const serveAll = (): Promise<unknown> => Promise.all(workspace.textDocuments.map(serve));
  const restart = (): Promise<unknown> => own.stop().then(serveAll);
  const restartIfOutdated = (): unknown => own.areOutdated && restart();
  const afterInstall = (): unknown => setTimeout(restartIfOutdated, AFTER_INSTALL_MS);
  const lockfiles = workspace.createFileSystemWatcher(LOCKFILES);

  context.subscriptions.push(
    log,
    lockfiles,
    lockfiles.onDidCreate(afterInstall),
    lockfiles.onDidChange(afterInstall),
    workspace.onDidOpenTextDocument(serve),
    workspace.onDidGrantWorkspaceTrust(restart),
    commands.registerCommand("casewise.restart", restart),
    commands.registerCommand("casewise.addMissingArms", () =>
      commands.executeCommand("editor.action.sourceAction", {
        kind: "source.addMissingArms.casewise",
        apply: "first",
      }),
    ),
  );
  void serveAll();
}

export function deactivate(): Promise<void> | undefined {
  return servers?.stop();
}
