import { isInstalled } from "../paths.ts";
import { digestOf } from "./digest.ts";
import { DiskReads, type Answers, type Change, type DigestsByStamp } from "./disk-reads.ts";
import type { ProjectRecord } from "./project-memory.ts";

interface Stored {
  readonly key: string;
  readonly answers: Answers;
  readonly digests: DigestsByStamp;
  /** By the path of the config. A project that a run does not touch keeps its record. */
  readonly projects: Record<string, ProjectRecord>;
  readonly lastRun: { readonly key: string; readonly result: unknown };
}

export interface CacheSource {
  /** What the cache held, in any state. */
  readonly text: string | undefined;
  /** What all results depend on, besides the disk and the options of their project. */
  readonly key: string;
  /** What else the result of the whole run depends on. */
  readonly runKey: string;
  readonly isCacheFile: (path: string) => boolean;
}

/**
 * What still holds of earlier runs, whose results are plain data:
 *
 * - With no change on the disk, the last result.
 * - If source was edited or came into being, the records from which each project works out what that outdates.
 * - After any other change nothing, since it may alter what an import or an option means.
 */
export class Cache<Result> {
  readonly reads: DiskReads;
  /** The result of this very run, if it is known. */
  readonly current: Result | undefined;
  readonly #key: string;
  readonly #runKey: string;
  readonly #stored: Stored | undefined;
  #projects: Stored["projects"] | undefined;

  constructor({ text, key, runKey, isCacheFile }: CacheSource) {
    // Our own code is among the files recorded, so it is enough to know which install this is.
    this.#key = digestOf(`${new URL(".", import.meta.url).href} ${process.version} ${key}`);
    this.#runKey = runKey;
    const found = parse(text);
    const stored = found?.key === this.#key ? found : undefined;
    this.reads = new DiskReads(stored?.digests ?? {}, isCacheFile);
    this.#stored = stored;
    if (stored?.lastRun.key === runKey && this.reads.changesSince(stored.answers).next().done) {
      this.current = stored.lastRun.result as Result;
      this.#projects = stored.projects;
    }
  }

  /** The records that still hold. A run adds to them. */
  projects(): Stored["projects"] {
    if (this.#projects) return this.#projects;
    const stored = this.#stored;
    const holds = stored && [...this.reads.changesSince(stored.answers)].every(touchesOnlySource(stored));
    if (!holds) this.reads.forget();
    return (this.#projects = holds ? stored.projects : {});
  }

  /** What the cache should hold from now on. Undefined if there is nothing to add, or nothing to trust. */
  textWith(result: Result): string | undefined {
    const { reads } = this;
    const projects = this.projects();
    const { answers, digests, hasNewDigests } = reads;
    if ((result === this.current && !hasNewDigests) || reads.changedDuringRun) return undefined;
    const lastRun = { key: this.#runKey, result };
    const json = JSON.stringify({ key: this.#key, answers, digests, projects, lastRun } satisfies Stored);
    return `${digestOf(json)}\n${json}`;
  }

  /** Whether a result depends on what a file holds. */
  hasRead(path: string): boolean {
    return path in this.reads.answers.content;
  }
}

function touchesOnlySource({ projects }: Stored): (change: Change) => boolean {
  const sources = new Set(
    Object.values(projects).flatMap(({ graph }) => Object.values(graph.modules).map(({ source }) => source)),
  );
  // JSON may be a module and a manifest at once.
  return ({ kind, path }) =>
    !isInstalled(path) &&
    (kind === "entries" || (kind === "content" && sources.has(path) && !path.endsWith(".json")));
}

/** The digest on the first line shows any damage, also that which leaves valid JSON. */
function parse(text = ""): Stored | undefined {
  const end = text.indexOf("\n");
  const json = text.slice(end + 1);
  return end > 0 && text.slice(0, end) === digestOf(json) ? (JSON.parse(json) as Stored) : undefined;
}
