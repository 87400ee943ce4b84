import { basename, dirname } from "node:path";
import type { FileSystem } from "../files/file-system.ts";
import { ancestorsOf, pathIn } from "../paths.ts";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const DENO_NAMES = ["deno.json", "deno.jsonc"];

export const isDenoConfig = (path: string): boolean => DENO_NAMES.includes(basename(path));

export const isConfigName = (path: string): boolean => CONFIG_NAMES.includes(basename(path));

const filesNamed = (files: FileSystem, folder: string, names: readonly string[]): string[] =>
  names.map((name) => pathIn(folder, name)).filter((path) => files.kindOf(path) === "file");

export const denoConfigIn = (files: FileSystem, folder: string): string | undefined =>
  filesNamed(files, folder, DENO_NAMES)[0];

/** The configs that a folder has under the standard names. Deno's counts where there is no other. */
export function configsIn(files: FileSystem, folder: string): string[] {
  const configs = filesNamed(files, folder, CONFIG_NAMES);
  const deno = configs.length === 0 ? denoConfigIn(files, folder) : undefined;
  if (deno === undefined) return configs;
  // An npm package may have one only to publish to JSR, and be built by a tsconfig further up.
  const isForPublishing =
    files.kindOf(pathIn(folder, "package.json")) === "file" &&
    ancestorsOf(folder).some((each) => filesNamed(files, each, CONFIG_NAMES).length > 0);
  return isForPublishing ? [] : [deno];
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
