import { posix } from "node:path";
import type { Files } from "./files.ts";

const PACKAGE_FOLDERS = new Set(["node_modules", "bower_components", "jspm_packages"]);

export const isPackageFolder = (name: string): boolean => PACKAGE_FOLDERS.has(name);

/** Only pnpm takes the last two. */
export const MANIFEST_NAMES = ["package.json", "package.yaml", "package.json5"];

export const childOf = (folder: string, name: string): string =>
  folder.endsWith("/") ? folder + name : `${folder}/${name}`;

/** The files under a folder. Like a wildcard of the compiler's, it passes over packages and hidden names. */
export function* filesUnder(
  files: Files,
  folder: string,
  enters: (folder: string) => boolean,
): Generator<string> {
  for (const entry of files.entriesOf(folder)) {
    if (entry.name.startsWith(".") || PACKAGE_FOLDERS.has(entry.name)) continue;
    const path = childOf(folder, entry.name);
    if (!entry.isDirectory()) yield path;
    else if (enters(path)) yield* filesUnder(files, path, enters);
  }
}

const OUTPUT_FOLDER = /^(dist|build|out|coverage|target|vendor|tmp|temp|storybook-static)$/;

/** For a search that no config guides: whether a folder is unlikely to hold the output of a tool. */
export const mayHoldSource = (folder: string): boolean =>
  !OUTPUT_FOLDER.test(posix.basename(folder)) && !folder.endsWith("/.vitepress/cache");

/** The files of a package, less its output and the packages inside it. */
export function filesOfPackage(files: Files, folder: string): string[] {
  const isOwn = (each: string): boolean =>
    mayHoldSource(each) && !files.entriesOf(each).some(({ name }) => MANIFEST_NAMES.includes(name));
  return [...filesUnder(files, folder, isOwn)];
}

/** Takes a path relative to its project. */
export const looksBuilt = (path: string): boolean =>
  OUTPUT_FOLDER.test(path.replace(/\/.*/, "")) || path.endsWith(".min.js");
