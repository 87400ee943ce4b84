import { posix } from "node:path";
import picomatch from "picomatch";
import { parse } from "yaml";
import { Failure, messageOf } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { childOf } from "../files/walk.ts";
import { pathIn, shownPath } from "../paths.ts";
import { isFields, manifestIn } from "./manifest.ts";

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

function directPackagesOf(files: Files, root: string): string[] {
  const patterns = patternsOf(files, root);
  const normal = (pattern: string): string => posix.normalize(pattern).replace(/\/$/, "");
  const isLeftOut = picomatch(
    patterns.filter((each) => each.startsWith("!")).map((each) => normal(each.slice(1))),
    { dot: true },
  );
  return patterns
    .filter((pattern) => pattern !== "" && !pattern.startsWith("!"))
    .flatMap((pattern) => foldersMatching(files, root, normal(pattern)))
    .filter((folder) => files.kindOf(`${folder}/package.json`) === "file")
    .filter((folder) => !isLeftOut(posix.relative(root, folder)))
    .map((path) => files.realPath(path));
}

function foldersMatching(files: Files, root: string, pattern: string): string[] {
  const { base, glob } = picomatch.scan(pattern, { unescape: true });
  const start = pathIn(root, base);
  if (glob === "") return [start];
  const matches = picomatch(glob);
  const below = (folder: string, depth: number): string[] =>
    files
      .entriesOf(folder)
      .filter((entry) => !entry.isFile() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .flatMap((entry) => {
        const path = childOf(folder, entry.name);
        return depth > 1 && entry.isDirectory() ? [path, ...below(path, depth - 1)] : [path];
      });
  const found = below(start, glob.includes("**") ? Infinity : glob.split("/").length);
  return [...(glob === "**" ? [start] : []), ...found.filter((path) => matches(posix.relative(start, path)))];
}

function patternsOf(files: Files, root: string): readonly string[] {
  const pnpmFile = pathIn(root, "pnpm-workspace.yaml");
  const pnpmText = files.readFile(pnpmFile);
  // The file also holds the settings of a project that is no workspace.
  const ofPnpm = pnpmText === undefined ? undefined : pnpmPackages(pnpmFile, pnpmText);
  if (ofPnpm !== undefined) return expectPatterns(ofPnpm, pnpmFile, "packages");

  const { workspaces } = manifestIn(files, root) ?? {};
  const listed = (isFields(workspaces) ? workspaces.packages : workspaces) ?? [];
  return expectPatterns(listed, pathIn(root, "package.json"), "workspaces");
}

function pnpmPackages(path: string, text: string): unknown {
  let fields: unknown;
  try {
    fields = parse(text, { logLevel: "error" }) ?? {};
  } catch (cause) {
    const problem = messageOf(cause).replace(/:?\n[^]*/, ".");
    throw new Failure(`Could not read ${shownPath(path)}: ${problem}`, { cause });
  }
  if (!isFields(fields)) throw new Failure(`Cannot use ${shownPath(path)}: it must hold a mapping.`);
  return fields.packages ?? undefined;
}

function expectPatterns(value: unknown, path: string, field: string): readonly string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === "string")) return value;
  throw new Failure(`Cannot use ${shownPath(path)}: "${field}" must be a list of folder patterns.`);
}
