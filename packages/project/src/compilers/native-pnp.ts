import type { FileSystemCallbacks, FileSystemEntries } from "@typescript/native/fs";
import { accessibleEntries } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";
import { packageNameOf } from "../files/specifiers.ts";
import { dependenciesByPnp, folderByPnp } from "../layout/pnp.ts";

/** A `node_modules`, or a scope in one, which Yarn does not have. */
const HOLDER = /^(.*)\/node_modules(?:\/(@[^/]+))?$/;

/**
 * A native compiler knows nothing of Yarn's Plug'n'Play, and cannot read its archives. This shows it a
 * `node_modules` in every folder, with a link to each dependency, and does the reading.
 */
export function pnpCallbacks(files: Files): Partial<FileSystemCallbacks> {
  return {
    readFile: (name) => files.readFile(actual(files, name)),
    fileExists: (name) => files.kindOf(actual(files, name)) === "file",
    directoryExists: (name) => HOLDER.test(name) || files.kindOf(actual(files, name)) === "folder",
    realpath: (name) => files.realPath(actual(files, name)),
    getAccessibleEntries: (name) => entriesOf(files, name),
  };
}

function actual(files: Files, path: string): string {
  const [, holder, request] = /^(.*)\/node_modules\/(.+)$/.exec(path) ?? [];
  if (holder === undefined || request === undefined || files.kindOf(path)) return path;
  const name = packageNameOf(request);
  const folder = folderByPnp(name, actual(files, holder));
  return folder === undefined ? path : folder + request.slice(name.length);
}

function entriesOf(files: Files, path: string): FileSystemEntries {
  const [, holder, scope] = HOLDER.exec(path) ?? [];
  if (holder !== undefined && scope !== undefined) {
    const inScope = dependenciesByPnp(holder).filter((name) => name.startsWith(`${scope}/`));
    return {
      files: [],
      directories: inScope.map((name) => name.slice(scope.length + 1)),
      symlinks: undefined,
    };
  }
  const folder = actual(files, path);
  return { ...accessibleEntries(files, folder, files.currentEntriesOf(folder)), symlinks: undefined };
}
