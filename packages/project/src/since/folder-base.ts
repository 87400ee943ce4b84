import { posix } from "node:path";
import { Failure } from "../failure.ts";
import { kindOfPath, readText, realPath } from "../files/disk.ts";
import { Files } from "../files/files.ts";
import { Overlay } from "../files/overlay.ts";
import { filesUnder } from "../files/walk.ts";
import { ancestorsOf, isWithin, pathIn, shownPath } from "../paths.ts";
import { bearsOnTypes, isSameText, type Base } from "./base.ts";

/** @throws Failure */
export function expectCopy(folder: string): string {
  if (kindOfPath(folder) === "folder") return realPath(pathIn(folder));
  throw new Failure(`Cannot compare with ${folder}: there is no such folder. Name a copy of the project.`);
}

/**
 * A second copy of the project. One with dependencies of its own is read where it lies. Any other is laid over the
 * project, and so shares its dependencies.
 * @param checked Real paths of the project's configs and files, which show what folder it is a copy of.
 * @throws Failure
 */
export function folderBase(folder: string, checked: readonly string[]): Base {
  const copy = expectCopy(folder);
  const root = originalOf(copy, checked);
  const inCopy = (path: string): string => pathIn(copy, posix.relative(root, path));
  const [now, before] = [namesUnder(root, copy), namesUnder(copy, root)];
  const changes = new Map<string, string | null>();
  for (const name of new Set([...now, ...before])) {
    const [path, text] = [pathIn(root, name), readText(pathIn(copy, name))];
    if (!isSameText(text, readText(path))) changes.set(path, text ?? null);
  }
  const shared = dependenciesOf(root);
  const standsAlone = dependenciesOf(copy).some((each) => !shared.includes(each));
  return {
    name: shownPath(copy),
    changes,
    locate: standsAlone ? inCopy : (path) => path,
    layers: () => (standsAlone ? [] : [new Overlay(changes)]),
  };
}

/** Of the folders above the files, the one whose layout the copy repeats best. The working folder wins a tie. */
function originalOf(copy: string, checked: readonly string[]): string {
  const folders = new Set([
    realPath(process.cwd()),
    ...checked.flatMap((path) => ancestorsOf(path).slice(1)),
  ]);
  const [best] = [...folders]
    .map((folder) => ({
      folder,
      shared: checked.filter(
        (path) => isWithin(folder, path) && kindOfPath(pathIn(copy, posix.relative(folder, path))),
      ).length,
    }))
    .sort((a, b) => b.shared - a.shared);
  if (best?.shared && best.folder !== copy) return best.folder;
  const problem = best?.shared ? "it is the project itself" : "it has none of the project's files";
  throw new Failure(`Cannot compare with ${shownPath(copy)}: ${problem}. Name a copy of the project.`);
}

/** One of the two folders may lie inside the other. */
function namesUnder(folder: string, other: string): string[] {
  return [...filesUnder(new Files(false), folder, (each) => each !== other)]
    .filter(bearsOnTypes)
    .map((path) => posix.relative(folder, path));
}

/** The `node_modules` that imports in a folder can reach. Tools keep their caches in some that hold no package. */
function dependenciesOf(folder: string): string[] {
  const files = new Files(false);
  return ancestorsOf(folder)
    .map((each) => realPath(pathIn(each, "node_modules")))
    .filter((each) => files.entriesOf(each).some(({ name }) => !name.startsWith(".")));
}
