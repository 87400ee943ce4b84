import { basename, dirname } from "node:path";
import type { FileSystem } from "../files/file-system.ts";
import { pathIn } from "../paths.ts";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export const isConfigName = (path: string): boolean => CONFIG_NAMES.includes(basename(path));

/** The configs that a folder has under the standard names. */
export function configsIn(files: FileSystem, folder: string): string[] {
  return CONFIG_NAMES.map((name) => pathIn(folder, name)).filter((path) => files.kindOf(path) === "file");
}

/**
 * The config that a path stands for, which may be its folder. It need not exist.
 * The folder is resolved through links, as the compiler resolves packages, so that no file gets two names.
 */
export function configAt(files: FileSystem, path: string): string {
  const file =
    files.kindOf(path) === "folder" ? (configsIn(files, path)[0] ?? pathIn(path, "tsconfig.json")) : path;
  return pathIn(files.realPath(dirname(file)), basename(file));
}
