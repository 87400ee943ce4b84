import { directoryReader } from "@casewise/compiler";
import type TypeScript from "typescript";
import { accessibleEntries } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";

export type ClassicFileSystem = Required<
  Pick<
    TypeScript.System,
    "readFile" | "fileExists" | "directoryExists" | "getDirectories" | "readDirectory" | "realpath"
  >
>;

/** Every method by which a classic compiler's host reads files. */
export function classicFileSystem(ts: typeof TypeScript, files: Files): ClassicFileSystem {
  const entriesOf = (folder: string): { files: string[]; directories: string[] } =>
    accessibleEntries(files, folder, files.currentEntriesOf(folder));
  const realpath = (path: string): string => files.realPath(path);
  return {
    readFile: (path) => files.readFile(path),
    fileExists: (path) => files.kindOf(path) === "file",
    directoryExists: (path) => files.kindOf(path) === "folder",
    getDirectories: (folder) => entriesOf(folder).directories,
    readDirectory: directoryReader(ts, entriesOf, realpath),
    realpath,
  };
}
