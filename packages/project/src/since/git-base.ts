import { kindOfPath, readText, realPath } from "../files/disk.ts";
import type { Layer } from "../files/file-system.ts";
import { Overlay } from "../files/overlay.ts";
import { pathIn } from "../paths.ts";
import { bearsOnTypes, isSameText, isSource, type Base } from "./base.ts";
import { outdatedOutputs } from "./built-packages.ts";
import { Repository } from "./git.ts";

interface Differences {
  /** With the text that the commit has, if any. */
  readonly tracked: (readonly [path: string, text: string | null])[];
  readonly untracked: string[];
}

/**
 * The work tree as it was at the last commit that a ref shares with `HEAD`.
 * @throws Failure
 */
export function gitBase(repository: Repository, ref: string): Base {
  const commit = repository.mergeBase(ref);
  const differences = differencesIn(repository, commit);
  const tracked = new Map(differences.tracked.filter(([path, text]) => !isSameText(text, readText(path))));
  // A file that was only taken out of the index is in both lists.
  const known = new Set(differences.tracked.map(([path]) => path));
  const untracked = differences.untracked.filter((path) => isSource(path) && !known.has(path));
  return {
    name: commit.startsWith(ref) ? ref : `${ref} (${commit.slice(0, 7)})`,
    changes: new Map([...tracked, ...untracked.map((path) => [path, null] as const)]),
    locate: (path) => path,
    layers() {
      const modules = new Set([...tracked.keys()].map(moduleOf));
      const rivals = untracked.filter((path) => modules.has(moduleOf(path)));
      const hidden = [...rivals, ...outdatedOutputs(repository, [...tracked.keys()].filter(isSource))];
      return [
        unlisting(untracked),
        new Overlay([...tracked, ...hidden.map((path) => [path, null] as const)]),
      ];
    },
  };
}

function differencesIn(repository: Repository, commit: string): Differences {
  const entries = repository.changedSince(commit);
  const wanted = entries.filter(({ path }) => bearsOnTypes(path));
  const files = wanted.filter(({ kind }) => kind === "file");
  const texts = repository.read(files.map(({ id }) => id));
  const inner = entries
    .filter(({ kind, path }) => kind === "submodule" && kindOfPath(pathIn(path, ".git")))
    .map(({ path, id }) => differencesIn(new Repository(path), id));
  return {
    tracked: [
      ...files.map(({ path }, at) => [path, texts[at] ?? null] as const),
      ...wanted.filter(({ kind }) => kind === "nothing").map(({ path }) => [path, null] as const),
      ...inner.flatMap(({ tracked }) => tracked),
    ],
    untracked: [...repository.untracked(), ...inner.flatMap(({ untracked }) => untracked)],
  };
}

/** The import that leads to a file. A new `shapes.ts` would take that of an old `shapes/index.ts`. */
const moduleOf = (path: string): string => path.replace(/(\/index)?(\.d)?\.\w+$/, "");

/**
 * An untracked file is most likely new, so no config includes it at the base. But if the base imports it, it was
 * there, as generated code is, and it can still be read.
 */
function unlisting(paths: readonly string[]): Layer {
  const hidden = new Set(paths);
  return {
    entriesOf(folder, below) {
      if (hidden.size === 0) return undefined;
      const real = realPath(folder);
      return below.entriesOf(folder).filter(({ name }) => !hidden.has(pathIn(real, name)));
    },
  };
}
