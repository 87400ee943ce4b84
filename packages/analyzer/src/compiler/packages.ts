import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { memoize } from "../memo.ts";
import type { Compiler } from "./compiler.ts";

export interface Package {
  readonly name: string;
  readonly major: number;
}

/** What a folder under `node_modules` holds does not change between edits, so it is read once. */
const installed = new Map<string, Package | undefined>();
const ownFolders = memoize<Compiler, Map<string, Package | undefined>>(() => new Map());

/** The package that a file belongs to, by its manifest, so that aliased and linked installs are known too. */
export function packageOf(compiler: Compiler, fileName: string): Package | undefined {
  const inFolder = (folder: string): Package | undefined => {
    const cache = folder.includes("/node_modules/") ? installed : ownFolders(compiler);
    if (cache.has(folder)) return cache.get(folder);
    const parent = posix.dirname(folder);
    const found = manifestIn(folder) ?? (parent === folder || parent === "." ? undefined : inFolder(parent));
    if (found || cache !== installed) cache.set(folder, found);
    return found;
  };
  return inFolder(posix.dirname(fileName));
}

function manifestIn(folder: string): Package | undefined {
  try {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as Record<
      string,
      unknown
    >;
    // A manifest without a name only sets the module format of a part of a package.
    return typeof name === "string" ? { name, major: Number.parseInt(String(version)) } : undefined;
  } catch {
    // The compiler may read from where we cannot, such as an archive. The path then names the package.
    const name = /\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*)$/.exec(folder)?.[1];
    return name === undefined ? undefined : { name, major: NaN };
  }
}

const packageNames = memoize(
  (compiler: Compiler) =>
    new Set(compiler.fileNames().map((fileName) => packageOf(compiler, fileName)?.name)),
);

/** Whether any file of the program comes from the package. If none does, its reader has nothing to do. */
export function usesPackage(compiler: Compiler, name: string): boolean {
  return packageNames(compiler).has(name);
}
