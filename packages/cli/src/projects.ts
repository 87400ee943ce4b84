import { dirname, join, resolve } from "node:path";
import { ConfigError, parseConfig, type Config, type Overrides } from "@casewise/analyzer";
import type { CompilerError, Toolchain, Tsconfig } from "./compilers/toolchain.ts";
import { attempt, Failure } from "./failure.ts";
import { ancestorsOf, kindOfPath, realPath, shownPath, withSlashes } from "./paths.ts";

export interface Project {
  readonly tsconfig: Tsconfig;
  readonly config: Config;
}

/** The tsconfig that `-p` names, or else the nearest to the working folder, or else to the first path. */
export function findTsconfig(project: string | undefined, paths: readonly string[]): string {
  if (project !== undefined) {
    const path = tsconfigAt(resolve(project));
    if (kindOfPath(path) !== "file") throw new Failure(`Cannot find the tsconfig ${shownPath(path)}.`);
    return path;
  }
  const found = [".", ...paths.slice(0, 1)]
    .flatMap((start) => ancestorsOf(resolve(start)))
    .find((folder) => kindOfPath(join(folder, "tsconfig.json")) === "file");
  if (found === undefined)
    throw new Failure(`There is no tsconfig.json in ${process.cwd()} or above it. Name one with -p.`);
  return tsconfigAt(found);
}

/** The folder is resolved through links, as the compiler resolves packages, so that no file gets two names. */
function tsconfigAt(path: string): string {
  const file = kindOfPath(path) === "folder" ? join(path, "tsconfig.json") : path;
  const folder = dirname(file);
  return withSlashes(join(realPath(folder), file.slice(folder.length)));
}

/** A project and all that it references, each once, and each before the projects that reference it. */
export function readProjects(toolchain: Toolchain, root: string, overrides: Overrides): Project[] {
  const projects: Project[] = [];
  const seen = new Set<string>();
  const visit = (path: string, inheritedEntry: unknown): void => {
    if (seen.has(path)) return;
    seen.add(path);
    const tsconfig = attempt(`read ${shownPath(path)}`, () => toolchain.readTsconfig(path));
    if (tsconfig.errors.length > 0)
      throw new Failure([`Cannot use ${shownPath(path)}:`, ...tsconfig.errors.map(describeError)]);
    const entry = tsconfig.pluginEntry ?? inheritedEntry;
    const config = configOf(path, entry, overrides);
    // A solution speaks for all that it lists, but a project does not speak for the libraries that it uses.
    const passedOn = path === root || tsconfig.fileNames.length === 0 ? entry : inheritedEntry;
    for (const reference of tsconfig.references.map(tsconfigAt)) {
      if (kindOfPath(reference) !== "file")
        throw new Failure(`${shownPath(path)} references ${shownPath(reference)}, which does not exist.`);
      visit(reference, passedOn);
    }
    projects.push({ tsconfig, config });
  };
  visit(root, undefined);
  return projects;
}

function configOf(path: string, entry: unknown, overrides: Overrides): Config {
  try {
    return parseConfig(entry, overrides);
  } catch (error) {
    throw error instanceof ConfigError
      ? new Failure(`Cannot use ${shownPath(path)}: ${error.message}`)
      : error;
  }
}

const NO_INPUT_CODES = [18002, 18003];

export function describeError({ place, code, message }: CompilerError): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  const cause = NO_INPUT_CODES.includes(code) ? "There are no input files. " : "";
  return `  ${where}${cause}${message} (TS${code})`;
}
