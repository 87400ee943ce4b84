import { GLOBSTAR, Minimatch, type ParseReturnFiltered } from "minimatch";
import type { Files } from "../files/files.ts";
import { childOf } from "../files/walk.ts";
import { pathIn } from "../paths.ts";

/** The globs of a workspace, less their `!`. */
export interface FolderGlobs {
  readonly included: readonly string[];
  readonly excluded: readonly string[];
}

/** As npm reads them: a later glob that falls under a `!` glob cancels that. */
export function npmGlobs(written: readonly string[]): FolderGlobs {
  const included: string[] = [];
  let excluded: string[] = [];
  for (const { glob, isNegated } of written.map(parseGlob)) {
    if (isNegated) excluded.push(glob);
    else {
      included.push(glob);
      excluded = excluded.filter((each) => !matcherOf(each).match(glob));
    }
  }
  return { included, excluded };
}

/** As pnpm reads them: a `!` glob holds wherever it stands. */
export function pnpmGlobs(written: readonly string[]): FolderGlobs {
  const globs = written.map(parseGlob);
  return {
    included: globs.flatMap(({ glob, isNegated }) => (isNegated ? [] : glob)),
    excluded: globs.flatMap(({ glob, isNegated }) => (isNegated ? glob : [])),
  };
}

function parseGlob(written: string): { glob: string; isNegated: boolean } {
  const rest = written.replace(/^!+/, "");
  const glob = rest
    // A backslash is Windows' separator, unless it escapes a bracket.
    .replace(/\\(?![()[\]{}])/g, "/")
    .replace(/^(\.?\/+)+|\/+$/g, "")
    // pnpm and Yarn take `(a|b)` for a choice. `(shop)` is the name of a folder.
    .replace(/(?<![@!?*+\\])\([^()]*\|[^()]*\)/g, "@$&");
  return { glob, isNegated: (written.length - rest.length) % 2 === 1 };
}

const matcherOf = (glob: string, dot = false): Minimatch =>
  new Minimatch(glob, { dot, nonegate: true, nocomment: true, platform: "linux" });

/** The paths that the globs lead to, relative to `root`. Some may not exist. */
export function pathsMatching(files: Files, root: string, { included, excluded }: FolderGlobs): string[] {
  function follow(path: string, [part, ...rest]: readonly ParseReturnFiltered[]): string[] {
    if (part === undefined) return [path];
    const to = (name: string): string => (path === "" ? name : childOf(path, name));
    if (typeof part === "string") return follow(to(part), rest);
    const entries = files
      .entriesOf(pathIn(root, path))
      .filter((entry) => !entry.isFile() && entry.name !== "node_modules");
    if (part !== GLOBSTAR)
      return entries.flatMap(({ name }) => (part.test(name) ? follow(to(name), rest) : []));
    // `**` stops at a link, which could lead in a circle.
    const below = entries
      .filter(({ name }) => !name.startsWith("."))
      .flatMap((entry) => follow(to(entry.name), entry.isDirectory() ? [part, ...rest] : rest));
    return [...follow(path, rest), ...below];
  }
  const exclusions = excluded.map((glob) => matcherOf(glob, true));
  return included
    .flatMap((glob) => matcherOf(glob).set.flatMap((parts) => follow("", parts)))
    .filter((path) => !exclusions.some((each) => each.match(`${path}/`)));
}
