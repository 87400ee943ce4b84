import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { printable } from "@casewise/analyzer";
import {
  ancestorsOf,
  digestOfData,
  Failure,
  kindOfPath,
  messageOf,
  pathIn,
  realPath,
  runCached,
  shownPath,
} from "@casewise/project";
import type { CheckArguments } from "./arguments.ts";
import { check } from "./check.ts";
import type { Report } from "./report.ts";
import { replaceFile } from "./rewriting/replace-file.ts";
import type { Progress } from "./terminal.ts";

/** `check`, with the same report, from the cache as far as that holds. */
export async function cachedCheck(options: CheckArguments, progress: Progress): Promise<Report> {
  const { overrides, compiler, format, projects, paths, ignore, allowUnmatched, typecheck } = options;
  const key = digestOfData(process.cwd(), overrides, compiler, format === "sarif");
  const path = cacheFile(options.cacheLocation, key);
  // The folder is made first, or making it would be a change to the project.
  const obstacle = obstacleTo(() => mkdirSync(dirname(path), { recursive: true }));

  const { result, toStore, hasRead } = await runCached({
    stored: kindOfPath(path) === "file" ? textOf(path) : undefined,
    key,
    runKey: digestOfData(projects, paths, ignore, allowUnmatched, typecheck),
    // While it is written, the file has a number after its name.
    isCacheFile: (each) => each.startsWith(path) && /^(\.\d+)?$/.test(each.slice(path.length)),
    work: (memoryOf) => check(options, progress, undefined, memoryOf),
  });
  if (hasRead(path))
    throw new Failure(`Cannot keep the cache in ${shownPath(path)}: it is part of the project.`);

  const problem =
    obstacle ?? (toStore === undefined ? undefined : obstacleTo(() => replaceFile(path, toStore)));
  if (problem === undefined) return result;
  return { ...result, notes: [...(result.notes ?? []), `The cache was not saved. ${printable(problem)}`] };
}

/** As in ESLint, a location is a file unless it is a folder already or ends in a slash. */
function cacheFile(location: string | undefined, key: string): string {
  const name = `casewise-${key}.cache`;
  if (location !== undefined) {
    const isFolder = /[\\/]$/.test(location) || kindOfPath(location) === "folder";
    return realPath(pathIn(location, isFolder ? name : "."));
  }
  const nearestWith = (mark: string): string | undefined =>
    ancestorsOf(process.cwd()).find((folder) => kindOfPath(join(folder, mark)));
  const home = nearestWith("package.json") ?? nearestWith("node_modules") ?? process.cwd();
  return pathIn(home, "node_modules/.cache/casewise", name);
}

function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** A cache that cannot be written costs time, and is no reason to withhold a report. */
function obstacleTo(write: () => unknown): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
