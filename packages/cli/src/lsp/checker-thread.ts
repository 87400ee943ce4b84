import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type {
  CancellationToken,
  MessageConnection,
  NotificationType,
  RequestParam,
  RequestType,
} from "vscode-languageserver/node";
import {
  connectThread,
  FROM_CHECKER,
  TO_CHECKER,
  type CheckerOptions,
  type OpenText,
} from "./checker-protocol.ts";
import { keepHeapLean, LEAN_THREAD } from "./memory.ts";

export interface CheckerEvents {
  readonly openTexts: () => OpenText[];
  readonly outdated: () => void;
  readonly recovered: (message: string) => void;
  readonly log: (message: string) => void;
}

interface Running {
  readonly worker: Worker;
  readonly connection: MessageConnection;
  crash?: Error;
}

/**
 * The checker blocks for seconds while a program loads, and a classic compiler can run out of memory. On a thread
 * of its own it holds up no message, and when it dies the next request starts another.
 */
export class CheckerThread {
  readonly #options: CheckerOptions;
  readonly #events: CheckerEvents;
  #running: Running | undefined;

  constructor(options: CheckerOptions, events: CheckerEvents) {
    this.#options = options;
    this.#events = events;
  }

  /** A thread that starts later needs no news: it gets the open texts, and reads the rest. */
  notify<Params>(type: NotificationType<Params>, params: RequestParam<Params>): void {
    void this.#running?.connection.sendNotification(type, params);
  }

  async request<Params, Result>(
    type: RequestType<Params, Result, void>,
    params: RequestParam<Params>,
    token: CancellationToken,
  ): Promise<Result> {
    const running = this.#running ?? this.#start();
    try {
      return await running.connection.sendRequest(type, params, token);
    } catch (error) {
      throw running.crash ?? error;
    } finally {
      keepHeapLean();
    }
  }

  /** Ending the thread closes its pipes, and with that a native compiler leaves. */
  stop(): void {
    void this.#running?.worker.terminate();
  }

  #start(): Running {
    const { openTexts, outdated, recovered, log } = this.#events;
    const worker = new Worker(join(__dirname, "lsp-checker.cjs"), {
      workerData: this.#options,
      stdout: true,
      ...LEAN_THREAD,
    });
    // The process's stdout is the protocol's, so nothing that the workspace's code prints may reach it.
    worker.stdout.pipe(process.stderr, { end: false });
    const connection = connectThread(worker);
    const running: Running = { worker, connection };
    worker.on("error", (error: Error) => (running.crash = error));
    worker.on("exit", (code) => {
      running.crash ??= new Error(`The checker stopped with exit code ${code}.`);
      this.#running = undefined;
      connection.dispose();
    });
    connection.onNotification(FROM_CHECKER.outdated, outdated);
    connection.onNotification(FROM_CHECKER.recovered, ({ message }) => recovered(message));
    connection.onNotification(FROM_CHECKER.log, ({ message }) => log(message));
    connection.listen();
    this.#running = running;
    for (const text of openTexts()) this.notify(TO_CHECKER.setText, text);
    return running;
  }
}
