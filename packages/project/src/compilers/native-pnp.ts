import { readdirSync } from "node:fs";
import type { FileSystemCallbacks, FileSystemEntries } from "@typescript/native/fs";
import type { Files } from "../files/files.ts";
import { packageNameOf } from "../files/specifiers.ts";
import { readText } from "../files/text.ts";
import { dependenciesByPnp, folderByPnp } from "../layout/pnp.ts";
import { kindOfPath, realPath } from "../paths.ts";

/** A `node_modules`, or a scope in one, which Yarn does not have. */
const HOLDER = /^(.*)\/node_modules(?:\/(@[^/]+))?$/;

/**
 * A native compiler knows nothing of Yarn's Plug'n'Play, and cannot read its archives. This shows it a
 * `node_modules` in every folder, with a link to each dependency, and does the reading.
 */
export function pnpCallbacks(files: Files): Partial<FileSystemCallbacks> {
  return {
    readFile: (name) => files.replacementOf(actual(name)) ?? readText(actual(name)),
    fileExists: (name) => files.isAdded(name) || kindOfPath(actual(name)) === "file",
    directoryExists: (name) => HOLDER.test(name) || kindOfPath(actual(name)) === "folder",
    realpath: (name) => realPath(actual(name)),
    getAccessibleEntries: entriesOf,
  };
}

function actual(path: string): string {
  const [, holder, request] = /^(.*)\/node_modules\/(.+)$/.exec(path) ?? [];
  if (holder === undefined || request === undefined || kindOfPath(path)) return path;
  const name = packageNameOf(request);
  const folder = folderByPnp(name, actual(holder));
  return folder === undefined ? path : folder + request.slice(name.length);
}

function entriesOf(path: string): FileSystemEntries {
  const [, holder, scope] = HOLDER.exec(path) ?? [];
  if (holder !== undefined && scope !== undefined) {
    const inScope = dependenciesByPnp(holder).filter((name) => name.startsWith(`${scope}/`));
    return {
      files: [],
      directories: inScope.map((name) => name.slice(scope.length + 1)),
      symlinks: undefined,
    };
  }
  const folder = actual(path);
  const names = kindOfPath(folder) === "folder" ? readdirSync(folder) : [];
  const ofKind = (kind: string): string[] => names.filter((name) => kindOfPath(`${folder}/${name}`) === kind);
  return { files: ofKind("file"), directories: ofKind("folder"), symlinks: undefined };
}
