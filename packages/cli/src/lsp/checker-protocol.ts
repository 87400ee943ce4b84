// What the server's two threads say to each other. One talks to the editor, and the other runs the compiler.
import {
  createMessageConnection,
  NotificationType,
  PortMessageReader,
  PortMessageWriter,
  RequestType,
  SharedArrayReceiverStrategy,
  SharedArraySenderStrategy,
  type CodeAction,
  type Diagnostic,
  type MessageConnection,
  type Range,
  type TextEdit,
} from "vscode-languageserver/node";
import type { MessagePort, Worker } from "node:worker_threads";

export interface CheckerOptions {
  /** Whether code of the workspace may run, such as its TypeScript. */
  readonly trusted: boolean;
  /** The folder of a classic compiler, for systems where the bundled one is missing. The extension brings one. */
  readonly spareTypeScript?: string | undefined;
}

export interface OpenText {
  readonly uri: string;
  readonly path: string;
  readonly text: string;
}

export interface Diagnosis {
  readonly diagnostics: Diagnostic[];
  /** Why the file was not checked. */
  readonly failure?: string;
}

/** A code action before it is put in the form that the client understands. */
export interface Offer extends Pick<CodeAction, "title" | "kind" | "diagnostics" | "isPreferred"> {
  /** Edits of the whole file can take several checks, so they are asked for apart. */
  readonly edits: TextEdit[] | FileFix;
}

export type FileFix = "missing-arms" | "safe-fixes";

export interface FileEdits {
  readonly title: string;
  readonly edits: TextEdit[];
}

export const TO_CHECKER = {
  setText: new NotificationType<OpenText>("setText"),
  closeText: new NotificationType<{ uri: string }>("closeText"),
  diskChanged: new NotificationType<{ paths: string[] }>("diskChanged"),
  diagnose: new RequestType<{ uri: string }, Diagnosis, void>("diagnose"),
  offer: new RequestType<{ uri: string; range: Range }, Offer[], void>("offer"),
  /** Null if there is nothing to fix. */
  fixFile: new RequestType<{ uri: string; fix: FileFix }, FileEdits | null, void>("fixFile"),
};

export const FROM_CHECKER = {
  /** Something on disk changed that a finding may depend on. */
  outdated: new NotificationType<void>("outdated"),
  /** A fault that the checker got over by itself. */
  recovered: new NotificationType<{ message: string }>("recovered"),
  log: new NotificationType<{ message: string }>("log"),
};

/** Cancellation goes through shared memory, since a busy checker reads no messages. */
export function connectThread(port: MessagePort | Worker): MessageConnection {
  return createMessageConnection(new PortMessageReader(port), new PortMessageWriter(port), undefined, {
    cancellationStrategy: {
      sender: new SharedArraySenderStrategy(),
      receiver: new SharedArrayReceiverStrategy(),
    },
  });
}
