import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { printable } from "@casewise/analyzer";
import {
  ancestorsOf,
  Cache,
  digestOfData,
  Failure,
  kindOfPath,
  messageOf,
  pathIn,
  realPath,
  shownPath,
} from "@casewise/project";
import type { CheckArguments } from "./arguments.ts";
import type { Report } from "./report.ts";
import { replaceFile } from "./rewriting/replace-file.ts";

/** The cache for a run with these options, as it is on the disk. */
export class CacheFile {
  readonly cache: Cache<Report>;
  readonly #path: string;
  readonly #obstacle: string | undefined;

  constructor(options: CheckArguments) {
    const { overrides, compiler, format, projects, paths, ignore, allowUnmatched, typecheck } = options;
    const { since, sinceDir } = options;
    const hasBase = (since ?? sinceDir) !== undefined;
    const key = digestOfData(process.cwd(), overrides, compiler, format === "sarif", hasBase);
    const path = (this.#path = pathOf(options.cacheLocation, key));
    // The folder is made first, or making it would be a change to the project.
    this.#obstacle = obstacleTo(() => makeFolder(dirname(path)));
    this.cache = new Cache({
      text: kindOfPath(path) === "file" ? textOf(path) : undefined,
      key,
      runKey: digestOfData(projects, paths, ignore, allowUnmatched, typecheck, since, sinceDir),
      // While it is written, the file has a number after its name.
      isCacheFile: (each) => each.startsWith(path) && /^(\.\d+)?$/.test(each.slice(path.length)),
    });
  }

  /** Gives the report back, with a note if it could not be kept. */
  save(report: Report): Report {
    const path = this.#path;
    if (this.cache.hasRead(path))
      throw new Failure(`Cannot keep the cache in ${shownPath(path)}: it is part of the project.`);
    const text = this.cache.textWith(report);
    const problem =
      this.#obstacle ?? (text === undefined ? undefined : obstacleTo(() => replaceFile(path, text)));
    if (problem === undefined) return report;
    return { ...report, notes: [...(report.notes ?? []), `The cache was not saved. ${printable(problem)}`] };
  }
}

/** As in ESLint, a location is a file unless it is a folder already or ends in a slash. */
function pathOf(location: string | undefined, key: string): string {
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

/** Node's own recursion never ends where a folder exists but can hold nothing new, as one that has just been deleted. */
function makeFolder(path: string): void {
  for (const folder of ancestorsOf(path).reverse()) {
    try {
      if (!kindOfPath(folder)) mkdirSync(folder);
    } catch (error) {
      // Another run may have been quicker.
      if (kindOfPath(folder) !== "folder") throw error;
    }
  }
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
