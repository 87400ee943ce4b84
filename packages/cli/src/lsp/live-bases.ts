import { isDeepStrictEqual } from "node:util";
import {
  BaseReader,
  Failure,
  gitBase,
  Repository,
  workTreeOf,
  type Project,
  type WorkspaceOptions,
} from "@casewise/project";

/** How often to look whether a commit, a fetch or a change of branch has moved a base. It starts no process. */
const POLL_MS = 1000;
/** The compiler of a base is needed only for a file that it has not read yet. */
const KEEP_COMPILER_MS = 60_000;

interface LiveBase {
  readonly opened: BaseReader | Failure;
  readonly hasMoved: () => boolean;
  isCurrent: boolean;
}

export interface BaseEvents {
  log(message: string): void;
  moved(): void;
}

/** The base of each project that has an open file, kept in step with git. */
export class LiveBases {
  readonly #options: WorkspaceOptions;
  readonly #events: BaseEvents;
  readonly #known = new Map<string, LiveBase>();
  readonly #resting = setTimeout(() => this.#closeCompilers(), KEEP_COMPILER_MS).unref();

  constructor(options: WorkspaceOptions, events: BaseEvents) {
    this.#options = options;
    this.#events = events;
    setInterval(() => this.#poll(), POLL_MS).unref();
  }

  /** A failure is for the user to see. Where nobody asked for a base, the lack of one is only logged. */
  for({ config: { since }, folder }: Project): BaseReader | Failure | undefined {
    // A repository's own settings can make git run any program.
    if (this.#options.trusted === false) return this.#without("the workspace is not trusted.");
    const root = workTreeOf(folder);
    if (root === undefined) return this.#without(`${folder} is not in a git repository.`);
    const ref = since ?? "HEAD";
    const key = JSON.stringify([root, ref]);
    let base = this.#known.get(key);
    if (!base?.isCurrent) this.#known.set(key, (base = this.#open(new Repository(root), ref, base?.opened)));
    this.#resting.refresh();
    const { opened } = base;
    return opened instanceof Failure && since === undefined ? this.#without(opened.lines[0]) : opened;
  }

  /** Files have changed on disk. */
  outdate(): void {
    for (const base of this.#known.values()) base.isCurrent = false;
  }

  #open(repository: Repository, ref: string, last: LiveBase["opened"] | undefined): LiveBase {
    let hasMoved = (): boolean => false;
    let opened: LiveBase["opened"];
    try {
      hasMoved = repository.watch(ref);
      const base = gitBase(repository, ref);
      // Saving a file again leaves the base as it is, and what was read of it still holds.
      const isSame =
        last instanceof BaseReader &&
        last.base.name === base.name &&
        isDeepStrictEqual(last.base.changes, base.changes);
      opened = isSame ? last : new BaseReader(base, this.#options);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      opened = error;
    }
    if (last instanceof BaseReader && last !== opened) last.close();
    return { opened, hasMoved, isCurrent: true };
  }

  #without(reason = ""): undefined {
    this.#events.log(`Not looking for new variants: ${reason}`);
    return undefined;
  }

  #poll(): void {
    if (![...this.#known.values()].some(({ isCurrent, hasMoved }) => isCurrent && hasMoved())) return;
    this.outdate();
    this.#events.moved();
  }

  #closeCompilers(): void {
    for (const { opened } of this.#known.values()) if (opened instanceof BaseReader) opened.close();
  }
}
