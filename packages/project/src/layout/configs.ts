import { basename, dirname } from "node:path";
import { kindOfPath, pathIn, realPath } from "../paths.ts";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export const isConfigName = (path: string): boolean => CONFIG_NAMES.includes(basename(path));

/** The configs that a folder has under the standard names. */
export function configsIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => pathIn(folder, name)).filter((path) => kindOfPath(path) === "file");
}

/**
 * The config that a path stands for, which may be its folder. It need not exist.
 * The folder is resolved through links, as the compiler resolves packages, so that no file gets two names.
 */
export function configAt(path: string): string {
  const file = kindOfPath(path) === "folder" ? (configsIn(path)[0] ?? pathIn(path, "tsconfig.json")) : path;
  return pathIn(realPath(dirname(file)), basename(file));
}
