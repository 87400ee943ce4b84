// The bottom layer, and the only file of this package that may import `node:fs`.
import { constants as limits } from "node:buffer";
import {
  accessSync,
  constants,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  type Stats,
} from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { decode } from "@casewise/host";
import { withSlashes } from "../paths.ts";
import type { FileSystem, FolderEntry, PathKind } from "./file-system.ts";

export const disk: FileSystem = { readFile: readText, kindOf: kindOfPath, entriesOf, realPath };

function unlessItFails<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function readBytes(path: string): Buffer | undefined {
  return unlessItFails(() => readFileSync(path));
}

/** As the compilers read it, without a byte-order mark. */
export function readText(path: string): string | undefined {
  return unlessItFails(() => decode(readFileSync(path)).text);
}

export function statsOf(path: string): Stats | undefined {
  return unlessItFails(() => statSync(path, { throwIfNoEntry: false }));
}

/** Package managers give every file one time of modification, but nobody can set the time of change. */
export function stampOf(stats: Stats | undefined): string | undefined {
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

export function kindOfPath(path: string): PathKind | undefined {
  const stats = statsOf(path);
  return stats && (stats.isDirectory() ? "folder" : "file");
}

/** Whether a file or folder is there, and we may not read it or no string could hold it. */
export function isUnreadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).size > limits.MAX_STRING_LENGTH;
  } catch (error) {
    return !(error instanceof Error && "code" in error && error.code === "ENOENT");
  }
}

/** Undefined for a folder that cannot be listed. */
export function listingOf(folder: string): FolderEntry[] | undefined {
  return unlessItFails(() => readdirSync(folder, { withFileTypes: true }));
}

function entriesOf(folder: string): FolderEntry[] {
  return listingOf(folder) ?? [];
}

/** Undefined for a path that leads nowhere. */
export function targetOf(path: string): string | undefined {
  return unlessItFails(() => withSlashes(realpathSync.native(path)));
}

/** The one name of a file, whichever link leads to it, and whether or not it exists yet. */
export function realPath(path: string): string {
  const folder = dirname(path);
  return targetOf(path) ?? withSlashes(folder === path ? path : resolve(realPath(folder), basename(path)));
}
