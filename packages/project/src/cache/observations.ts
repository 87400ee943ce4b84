import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { kindOfPath, withSlashes } from "../paths.ts";
import { digestOf, digestOfData } from "./digest.ts";
import type { Aspect } from "./tracing.ts";

/** The answer for each path that was asked about. It is empty for a path that leads nowhere. */
export type Answers = Record<Aspect, Record<string, string>>;

/** For files whose stamp vouches for their content: the stamp, and the digest. */
export type Vouchers = Record<string, readonly [stamp: string, digest: string]>;

export interface Change {
  readonly aspect: Aspect;
  readonly path: string;
}

/** A file written again within one tick of the clock may keep its stamp. FAT has the longest tick. */
const LONGEST_TICK_MS = 2000;

/** The likeliest to change first. */
const ASPECTS = ["content", "entries", "kind", "target"] as const;

const noAnswers = (): Answers => ({ kind: {}, target: {}, entries: {}, content: {} });

/** What the disk has answered in this run. The first answer to a question stands. */
export class Observations {
  #answers = noAnswers();
  #vouchers: Vouchers = {};
  #known: Vouchers;
  /** Whether a file had to be read that will not have to be next time. */
  hasNewVouchers = false;
  readonly #stamps = new Map<string, string>();
  readonly #isOurs: (path: string) => boolean;

  /** @param isOurs Tells the cache's own files, which would else outdate it by being written. */
  constructor(known: Vouchers, isOurs: (path: string) => boolean) {
    this.#known = known;
    this.#isOurs = isOurs;
  }

  get answers(): Answers {
    return this.#answers;
  }

  get vouchers(): Vouchers {
    return this.#vouchers;
  }

  observe(aspect: Aspect, path: string): string {
    return (this.#answers[aspect][path] ??= this.#ask(aspect, path));
  }

  /** Asks an earlier run's questions again. They then count as this run's too. */
  *changesSince(earlier: Answers): Generator<Change, undefined> {
    for (const aspect of ASPECTS) {
      for (const [path, answer] of Object.entries(earlier[aspect]))
        if (this.observe(aspect, path) !== answer) yield { aspect, path };
    }
  }

  forget(): void {
    this.#known = { ...this.#known, ...this.#vouchers };
    this.#vouchers = {};
    this.#answers = noAnswers();
    this.#stamps.clear();
  }

  /** Whether a file was written after it was observed. Nobody can then tell which text a compiler got. */
  get isDisturbed(): boolean {
    return [...this.#stamps].some(([path, stamp]) => stampOf(statsOf(path)) !== stamp);
  }

  #ask(aspect: Aspect, path: string): string {
    try {
      switch (aspect) {
        case "kind":
          return kindOfPath(path) ?? "";
        case "target": {
          const target = withSlashes(realpathSync.native(path));
          return target === path ? "." : target;
        }
        case "entries":
          return this.#entriesOf(path);
        case "content":
          return this.#contentOf(path);
      }
    } catch {
      return "";
    }
  }

  #entriesOf(folder: string): string {
    // Tools keep their scratch files there, under names that no package can have.
    const isScratch = (name: string): boolean => name.startsWith(".") && folder.endsWith("/node_modules");
    const entries = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (isScratch(entry.name) || this.#isOurs(path)) return [];
      return `${entry.name}/${entry.isSymbolicLink() ? kindOfPath(path) : entry.isDirectory()}`;
    });
    return digestOfData(entries.sort());
  }

  #contentOf(path: string): string {
    const stats = statsOf(path);
    const stamp = stampOf(stats);
    this.#stamps.set(path, stamp);
    if (!stats?.isFile()) return "";
    const known = this.#known[path];
    if (known?.[0] === stamp) return (this.#vouchers[path] = known)[1];
    const isSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > LONGEST_TICK_MS;
    const digest = digestOf(readFileSync(path));
    if (isSettled) {
      this.#vouchers[path] = [stamp, digest];
      this.hasNewVouchers = true;
    }
    return digest;
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Package managers give every file one time of modification, but nobody can set the time of change. */
function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}
