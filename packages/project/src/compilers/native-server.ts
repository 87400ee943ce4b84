import {
  ConcurrentWire,
  endingWithUs,
  NEEDS_NAMED_PIPES,
  Pipeline,
  SerialWire,
  type NativeModules,
  type Transport,
  type Wire,
} from "@casewise/compiler/native";
import type * as NativeFs from "@typescript/native/fs";
import type * as Native from "@typescript/native/sync";
import type { Files } from "../files/files.ts";
import { callbacksFor, interceptedRequests } from "./native-callbacks.ts";

/** The client of a native compiler, and the program that it is to start if not its own. */
export interface NativeClient extends NativeModules {
  readonly fs: Pick<typeof NativeFs, "serverFS">;
  readonly executable?: string;
}

export interface Connection {
  readonly api: Native.API;
  /** Where the connection allows requests to be sent ahead. */
  readonly transport: Transport | undefined;
  /** Whether the compiler works on several requests at once. */
  readonly isConcurrent: boolean;
}

interface Started extends Connection {
  /** How many kinds of request it sends us. Layers are only ever added. */
  readonly intercepted: number;
}

/**
 * The process of a native compiler. Each question that it has to ask us about a file holds up its threads, so it is
 * started to ask no more than is needed, and another is started if the need grows.
 */
export class NativeServer {
  readonly #client: NativeClient;
  readonly #files: Files;
  /** The earlier ones still serve the programs that they opened. */
  readonly #started: Started[] = [];
  #isAhead = false;
  #spare: Native.Snapshot | undefined;

  constructor(client: NativeClient, files: Files) {
    this.#client = client;
    this.#files = files;
  }

  /**
   * A pipeline speaks the protocol of the bundled client's build. A live host waits for each answer anyway, and the
   * client's own connection is quicker at that.
   */
  get worksAhead(): boolean {
    return this.#client.executable !== undefined && process.platform !== "win32" && !this.#files.stamps;
  }

  /** From now on, programs are opened on a concurrent connection. It takes more processor time in all. */
  workAhead(): void {
    this.#isAhead = this.worksAhead;
  }

  get api(): Native.API {
    return this.connection.api;
  }

  get connection(): Connection {
    const intercepted = interceptedRequests(this.#files).length;
    const last = this.#started.at(-1);
    if (last?.intercepted === intercepted && (last.isConcurrent || !this.#isAhead)) return last;

    const { sync, executable } = this.#client;
    const fs = intercepted > 0 ? callbacksFor(this.#files, this.#client.fs.serverFS.useOS) : undefined;
    const wire = this.#wireFor(fs);
    const transport = wire && new Pipeline(wire);
    const api = transport
      ? new sync.API({ transport })
      : endingWithUs(() => new sync.API({ tsserverPath: executable, fs }));
    const started = { api, transport, isConcurrent: this.#isAhead, intercepted };
    this.#started.push(started);
    // The client greets the compiler before its first call, and a call that is sent ahead must not be that one.
    if (transport) api.parseCommandLine([]);
    return started;
  }

  /** As the compiler reads it. */
  readonly textOf = (name: string): string | undefined => this.#files.readForAnalysis(name);

  /** The compiler keeps a parsed file while a snapshot holds it, so the last one stays for the next program to share. */
  retire(snapshot: Native.Snapshot): void {
    this.#spare?.dispose();
    this.#spare = snapshot;
  }

  close(): void {
    this.#spare = undefined;
    for (const { api } of this.#started.splice(0)) {
      try {
        api.close();
      } catch {
        // A compiler that has died needs no closing, and this error must not hide the one that says so.
      }
    }
  }

  #wireFor(fs: NativeFs.FileSystemCallbacks | undefined): Wire | undefined {
    const { executable } = this.#client;
    if (executable === undefined) return undefined;
    // A named pipe may be too small for the requests that a serial wire leaves open.
    if (this.#isAhead || NEEDS_NAMED_PIPES) return new ConcurrentWire(executable, fs);
    return fs || !this.worksAhead ? undefined : new SerialWire(executable);
  }
}
