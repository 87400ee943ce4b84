import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { TO_CHECKER, type FileFix, type Offer } from "./checker-protocol.ts";
import type { CheckerThread } from "./checker-thread.ts";

/** The actions on a whole file, which editors run by their kind: on save, or from a key. */
const SOURCE_KINDS = new Map<string, FileFix>([
  ["source.addMissingArms.casewise", "missing-arms"],
  ["source.fixAll.casewise", "safe-fixes"],
]);

export const ACTION_KINDS = [CodeActionKind.QuickFix, ...SOURCE_KINDS.keys()];

/** One state of an open text. Edits fit no other. */
interface Target {
  readonly uri: string;
  readonly version: number;
}

interface Unresolved extends Target {
  readonly fix: FileFix;
}

/** Puts the checker's offers in the form that the client understands. */
export class CodeActionService {
  readonly #checker: CheckerThread;
  readonly #versionOf: (uri: string) => number | undefined;
  readonly #canResolve: boolean;
  readonly #knowsVersions: boolean;

  constructor(
    checker: CheckerThread,
    versionOf: (uri: string) => number | undefined,
    { textDocument, workspace }: ClientCapabilities,
  ) {
    this.#checker = checker;
    this.#versionOf = versionOf;
    const { dataSupport, resolveSupport } = textDocument?.codeAction ?? {};
    this.#canResolve = Boolean(dataSupport && resolveSupport?.properties.includes("edit"));
    this.#knowsVersions = workspace?.workspaceEdit?.documentChanges === true;
  }

  async list(params: CodeActionParams, token: CancellationToken): Promise<CodeAction[]> {
    const { textDocument, range, context } = params;
    const { uri } = textDocument;
    const version = this.#versionOf(uri);
    if (version === undefined) return [];
    const target = { uri, version };
    const isAsked = (kind: string): boolean =>
      context.only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? kind === CodeActionKind.QuickFix;

    const offers = isAsked(CodeActionKind.QuickFix)
      ? await this.#checker.request(TO_CHECKER.offer, { uri, range }, token)
      : [];
    for (const [kind, fix] of SOURCE_KINDS) {
      if (!isAsked(kind)) continue;
      const offer = await this.#checker.request(TO_CHECKER.fixFile, { uri, fix }, token);
      if (offer) offers.push({ ...offer, kind });
    }
    const actions = await Promise.all(offers.map((offer) => this.#actionOf(offer, target, token)));
    return this.#versionOf(uri) === version ? actions : [];
  }

  async resolve(action: CodeAction, token: CancellationToken): Promise<CodeAction> {
    const data = action.data as Unresolved | undefined;
    if (!data || action.edit) return action;
    const edit = await this.#fixFile(data, token);
    if (this.#versionOf(data.uri) !== data.version)
      throw new ResponseError(LSPErrorCodes.ContentModified, "The file has changed since this was offered.");
    return { ...action, edit };
  }

  async #actionOf(
    { edits, ...action }: Offer,
    target: Target,
    token: CancellationToken,
  ): Promise<CodeAction> {
    if (typeof edits !== "string") return { ...action, edit: this.#editOf(target, edits) };
    const data: Unresolved = { ...target, fix: edits };
    return this.#canResolve ? { ...action, data } : { ...action, edit: await this.#fixFile(data, token) };
  }

  async #fixFile({ fix, ...target }: Unresolved, token: CancellationToken): Promise<WorkspaceEdit> {
    const offer = await this.#checker.request(TO_CHECKER.fixFile, { uri: target.uri, fix }, token);
    return this.#editOf(target, offer?.edits ?? []);
  }

  #editOf(textDocument: Target, edits: TextEdit[]): WorkspaceEdit {
    return this.#knowsVersions
      ? { documentChanges: [{ textDocument, edits }] }
      : { changes: { [textDocument.uri]: edits } };
  }
}
