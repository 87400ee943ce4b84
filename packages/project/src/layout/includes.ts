import { posix } from "node:path";
import type { Files } from "../files/files.ts";
import { filesUnder } from "../files/walk.ts";
import { pathIn } from "../paths.ts";

/** The lists of a tsconfig, with those that it inherits. */
export interface FileLists {
  readonly files?: unknown;
  readonly include?: unknown;
  readonly exclude?: unknown;
}

/**
 * The `include` and `exclude` of a tsconfig, for files that the compiler does not list: those of other kinds, and
 * those that have only just come. Its patterns know only `*`, `?` and `**`, so `[id]` and `(group)` are plain names.
 */
export class Includes {
  readonly #bases: readonly string[];
  readonly #included: readonly RegExp[];
  readonly #excluded: readonly RegExp[];

  constructor(folder: string, lists: FileLists, outputFolders: readonly string[]) {
    const rooted = (list: unknown): string[] | undefined =>
      Array.isArray(list)
        ? list.map((each) => pathIn(folder, String(each).replace("${configDir}", ".").replaceAll("\\", "/")))
        : undefined;
    const include = (rooted(lists.include) ?? (lists.files ? [] : [`${folder}/**/*`])).map((pattern) =>
      /[.*?]/.test(posix.basename(pattern)) ? pattern : `${pattern}/**/*`,
    );
    this.#bases = [...new Set(include.map((pattern) => pattern.replace(/\/[^/]*[*?].*$/, "")))];
    this.#included = include.map((pattern) => new RegExp(`^${sourceOf(pattern)}$`));
    this.#excluded = (rooted(lists.exclude) ?? outputFolders).map(
      (pattern) => new RegExp(`^${sourceOf(pattern)}(/|$)`),
    );
  }

  has(path: string): boolean {
    return this.#included.some((pattern) => pattern.test(path)) && !this.#excludes(path);
  }

  /** The included files for which `isWanted` holds. */
  list(files: Files, isWanted: (path: string) => boolean): string[] {
    const found = this.#bases.flatMap((base) =>
      files.kindOf(base) === "file" ? [base] : [...filesUnder(files, base, (each) => !this.#excludes(each))],
    );
    return [...new Set(found)].filter((path) => isWanted(path) && this.has(path)).sort();
  }

  #excludes(path: string): boolean {
    return this.#excluded.some((pattern) => pattern.test(path));
  }
}

const WILDCARDS: Record<string, string> = { "/**": "(?:/[^/]+)*", "*": "[^/]*", "?": "[^/]" };

function sourceOf(pattern: string): string {
  return pattern.replace(/\/\*\*(?=\/|$)|[*?.+^${}()|[\]\\]/g, (token) => WILDCARDS[token] ?? `\\${token}`);
}
