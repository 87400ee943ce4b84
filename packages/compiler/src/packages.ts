import { readFileSync } from "node:fs";
import { posix } from "node:path";
import type { Compiler } from "./compiler.ts";
import { memoize } from "./memo.ts";

export interface Package {
  readonly name: string;
  readonly major: number;
}

/** A package does not change its name between edits, so each folder is read once. */
const byFolder = new Map<string, Package | undefined>();

/** The package that a file belongs to, by its manifest, so that aliased and linked installs are known too. */
export function packageOf(path: string): Package | undefined {
  const folder = posix.dirname(path);
  if (folder === path) return undefined;
  if (!byFolder.has(folder)) byFolder.set(folder, manifestIn(folder) ?? packageOf(folder));
  return byFolder.get(folder);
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
  (compiler: Compiler) => new Set(compiler.fileNames().map((fileName) => packageOf(fileName)?.name)),
);

/** Whether any file of the program comes from the package. If none does, its reader has nothing to do. */
export function usesPackage(compiler: Compiler, name: string): boolean {
  return packageNames(compiler).has(name);
}
