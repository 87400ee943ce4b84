import { kindOfPath, listingOf, readBytes, stampOf, statsOf, targetOf } from "../files/disk.ts";
import { digestOf, digestOfData } from "./digest.ts";

/** What can be asked about a path. */
export type ReadKind = "kind" | "target" | "entries" | "content";

/** The answer for each path that was asked about. It is empty for a path that leads nowhere. */
export type Answers = Record<ReadKind, Record<string, string>>;

/** The digests of files, which need not be read again while their stamp stays the same. */
export type DigestsByStamp = Record<string, readonly [stamp: string, digest: string]>;

export interface Change {
  readonly kind: ReadKind;
  readonly path: string;
}

/** A file written again within one tick of the clock may keep its stamp. FAT has the longest tick. */
const LONGEST_TICK_MS = 2000;

/** The likeliest to change first. */
const READ_KINDS = ["content", "entries", "kind", "target"] as const;

const noAnswers = (): Answers => ({ kind: {}, target: {}, entries: {}, content: {} });

/** What the disk has answered in this run. The first answer to a question stands. */
export class DiskReads {
  #answers = noAnswers();
  #digests: DigestsByStamp = {};
  #known: DigestsByStamp;
  /** Whether a file had to be read that will not have to be next time. */
  hasNewDigests = false;
  readonly #stamps = new Map<string, string | undefined>();
  readonly #isOurs: (path: string) => boolean;

  /** @param isOurs Tells the cache's own files, which would else outdate it by being written. */
  constructor(known: DigestsByStamp, isOurs: (path: string) => boolean) {
    this.#known = known;
    this.#isOurs = isOurs;
  }

  get answers(): Answers {
    return this.#answers;
  }

  get digests(): DigestsByStamp {
    return this.#digests;
  }

  record(kind: ReadKind, path: string): string {
    return (this.#answers[kind][path] ??= this.#ask(kind, path));
  }

  /** Asks an earlier run's questions again. They then count as this run's too. */
  *changesSince(earlier: Answers): Generator<Change, undefined> {
    for (const kind of READ_KINDS) {
      for (const [path, answer] of Object.entries(earlier[kind]))
        if (this.record(kind, path) !== answer) yield { kind, path };
    }
  }

  forget(): void {
    this.#known = { ...this.#known, ...this.#digests };
    this.#digests = {};
    this.#answers = noAnswers();
    this.#stamps.clear();
  }

  /** Whether a file was written after it was recorded. Nobody can then tell which text a compiler got. */
  get changedDuringRun(): boolean {
    return [...this.#stamps].some(([path, stamp]) => stampOf(statsOf(path)) !== stamp);
  }

  #ask(kind: ReadKind, path: string): string {
    switch (kind) {
      case "kind":
        return kindOfPath(path) ?? "";
      case "target": {
        const target = targetOf(path) ?? "";
        return target === path ? "." : target;
      }
      case "entries":
        return this.#entriesOf(path);
      case "content":
        return this.#contentOf(path);
    }
  }

  #entriesOf(folder: string): string {
    // Tools keep their scratch files there, under names that no package can have.
    const isScratch = (name: string): boolean => name.startsWith(".") && folder.endsWith("/node_modules");
    const entries = listingOf(folder)?.flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (isScratch(entry.name) || this.#isOurs(path)) return [];
      return `${entry.name}/${entry.isSymbolicLink() ? kindOfPath(path) : entry.isDirectory()}`;
    });
    return entries ? digestOfData(entries.sort()) : "";
  }

  #contentOf(path: string): string {
    const stats = statsOf(path);
    const stamp = stampOf(stats);
    this.#stamps.set(path, stamp);
    if (!stats?.isFile() || stamp === undefined) return "";
    const known = this.#known[path];
    if (known?.[0] === stamp) return (this.#digests[path] = known)[1];
    const isSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > LONGEST_TICK_MS;
    const bytes = readBytes(path);
    if (!bytes) return "";
    const digest = digestOf(bytes);
    if (isSettled) {
      this.#digests[path] = [stamp, digest];
      this.hasNewDigests = true;
    }
    return digest;
  }
}
