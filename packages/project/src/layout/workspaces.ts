import { posix } from "node:path";
import { Failure } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { sourceTreeOf } from "../files/source-walk.ts";
import { MANIFEST_NAMES } from "../files/walk.ts";
import { pathIn, shownPath } from "../paths.ts";
import { npmGlobs, pathsMatching, pnpmGlobs, type FolderGlobs } from "./folder-globs.ts";
import { isFields, manifestIn, yamlFieldsAt } from "./manifest.ts";

/**
 * The folders of the packages of a workspace of npm, pnpm, Yarn or Bun, those of nested workspaces included.
 * It is empty if the folder is no workspace root.
 * @throws Failure
 */
export function packagesOf(files: Files, root: string): string[] {
  const found = new Set([root]);
  for (const folder of found) for (const each of directPackagesOf(files, folder)) found.add(each);
  return [...found].slice(1).sort();
}

/** Nx lists no projects: each folder with a `project.json` is one. */
export function nxProjectsOf(files: Files, root: string): string[] {
  if (files.kindOf(pathIn(root, "nx.json")) !== "file") return [];
  return sourceTreeOf(files, [root])
    .paths.filter((path) => path.endsWith("/project.json"))
    .map((path) => posix.dirname(path))
    .filter((folder) => folder !== root);
}

function directPackagesOf(files: Files, root: string): string[] {
  const foldersOf = (globs: FolderGlobs, manifests: readonly string[]): string[] =>
    pathsMatching(files, root, globs)
      .filter((path) => manifests.some((name) => files.kindOf(pathIn(root, path, name)) === "file"))
      .map((path) => files.realPath(pathIn(root, path)));

  const pnpmFile = pathIn(root, "pnpm-workspace.yaml");
  // The file also holds the settings of a project that is no workspace.
  const ofPnpm = yamlFieldsAt(files, pnpmFile)?.packages ?? undefined;
  if (ofPnpm !== undefined)
    return foldersOf(pnpmGlobs(expectPatterns(ofPnpm, pnpmFile, "packages")), MANIFEST_NAMES);

  const { workspaces } = manifestIn(files, root) ?? {};
  const listed = (isFields(workspaces) ? workspaces.packages : workspaces) ?? [];
  const patterns = expectPatterns(listed, pathIn(root, "package.json"), "workspaces");
  return foldersOf(npmGlobs(patterns), ["package.json"]);
}

function expectPatterns(value: unknown, path: string, field: string): readonly string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === "string")) return value;
  throw new Failure(`Cannot use ${shownPath(path)}: "${field}" must be a list of folder patterns.`);
}
