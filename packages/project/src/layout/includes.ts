import { posix } from "node:path";
import type { Files } from "../files/files.ts";
import { childOf, isPackageFolder } from "../files/walk.ts";
import { pathIn } from "../paths.ts";

/** The lists of a tsconfig, with those that it inherits. */
export interface FileLists {
  readonly files?: unknown;
  readonly include?: unknown;
  readonly exclude?: unknown;
}

/** A site's own components lie in its theme, under this hidden name. */
const VITEPRESS = ".vitepress";

/**
 * The `files`, `include` and `exclude` of a tsconfig, for files that the compiler does not list: those of other kinds, and
 * those that have only just come. Its patterns know only `*`, `?` and `**`, so `[id]` and `(group)` are plain names.
 */
export class Includes {
  readonly #named: readonly string[];
  /** The hidden names that a search enters. A wildcard alone passes over them. */
  readonly #hiddenNames: readonly RegExp[];
  readonly #bases: readonly string[];
  readonly #included: readonly RegExp[];
  readonly #excluded: readonly RegExp[];

  constructor(folder: string, lists: FileLists, outputFolders: readonly string[]) {
    const rooted = (list: unknown): string[] | undefined =>
      Array.isArray(list)
        ? list.map((each) => pathIn(folder, String(each).replace("${configDir}", ".").replaceAll("\\", "/")))
        : undefined;
    const include = (rooted(lists.include) ?? (lists.files ? [] : [`${folder}/**/*`])).map((pattern) =>
      /[.*?]/.test(posix.basename(pattern).replace(VITEPRESS, "")) ? pattern : `${pattern}/**/*`,
    );
    this.#named = rooted(lists.files) ?? [];
    this.#hiddenNames = [
      VITEPRESS,
      ...include.flatMap((pattern) => posix.relative(folder, pattern).split("/")),
    ]
      .filter((name) => name.startsWith("."))
      .map((name) => new RegExp(`^${sourceOf(name)}$`));
    this.#bases = [...new Set(include.map((pattern) => pattern.replace(/\/[^/]*[*?].*$/, "")))];
    this.#included = include.map((pattern) => new RegExp(`^${sourceOf(pattern)}$`));
    this.#excluded = (rooted(lists.exclude) ?? outputFolders).map(
      (pattern) => new RegExp(`^${sourceOf(pattern)}(/|$)`),
    );
  }

  has(path: string): boolean {
    if (this.#named.includes(path)) return true;
    return this.#included.some((pattern) => pattern.test(path)) && !this.#excludes(path);
  }

  /** The included files for which `isWanted` holds. */
  list(files: Files, isWanted: (path: string) => boolean): string[] {
    const found = [
      ...this.#named.filter((path) => isWanted(path) && files.kindOf(path) === "file"),
      ...this.#bases.flatMap((base) =>
        files.kindOf(base) === "file" ? [base] : [...this.#filesUnder(files, base, new Set())],
      ),
    ];
    return [...new Set(found)].filter((path) => isWanted(path) && this.has(path)).sort();
  }

  /** It follows links, as the compiler does. `followed` holds their targets, since they may lead in a circle. */
  *#filesUnder(files: Files, folder: string, followed: Set<string>): Generator<string> {
    for (const entry of files.entriesOf(folder)) {
      const { name } = entry;
      if (isPackageFolder(name)) continue;
      if (name.startsWith(".") && !this.#hiddenNames.some((pattern) => pattern.test(name))) continue;
      const path = childOf(folder, name);
      const target =
        entry.isSymbolicLink() && files.kindOf(path) === "folder" ? files.realPath(path) : undefined;
      if (target === undefined && !entry.isDirectory()) yield path;
      else if (!this.#excludes(path) && !(target !== undefined && followed.has(target))) {
        if (target !== undefined) followed.add(target);
        yield* this.#filesUnder(files, path, followed);
      }
    }
  }

  #excludes(path: string): boolean {
    return this.#excluded.some((pattern) => pattern.test(path));
  }
}

const WILDCARDS: Record<string, string> = { "/**": "(?:/[^/]+)*", "*": "[^/]*", "?": "[^/]" };

function sourceOf(pattern: string): string {
  return pattern.replace(/\/\*\*(?=\/|$)|[*?.+^${}()|[\]\\]/g, (token) => WILDCARDS[token] ?? `\\${token}`);
}
