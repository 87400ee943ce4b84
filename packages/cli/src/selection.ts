import { resolve } from "node:path";
import type { LoadedProject } from "./compilers/toolchain.ts";
import { Failure } from "./failure.ts";
import { ancestorsOf, kindOfPath, realPath, shownPath } from "./paths.ts";
import type { Project } from "./projects.ts";

const isCode = (fileName: string): boolean => /\.[cm]?[jt]sx?$/i.test(fileName);

/** Decides which files are checked and by which project, so that none is checked twice. */
export class Selection {
  /** The paths on the command line, as typed, by their real path. */
  readonly #paths = new Map<string, string>();
  readonly #usedPaths = new Set<string>();
  /** The first project that lists each file. Only a file that none lists goes to the first that imports it. */
  readonly #owners = new Map<string, Project>();
  readonly #taken = new Set<string>();
  /** The projects worth loading. */
  readonly projects: readonly Project[];

  constructor(projects: readonly Project[], paths: readonly string[]) {
    for (const path of paths) {
      if (!kindOfPath(path)) throw new Failure(`The path ${path} does not exist.`);
      this.#paths.set(realPath(resolve(path)), path);
    }
    for (const project of projects) {
      for (const file of project.tsconfig.fileNames.map(realPath))
        if (!this.#owners.has(file)) this.#owners.set(file, project);
    }
    const owners = new Set([...this.#paths.keys()].map((path) => this.#owners.get(path)));
    const needsAll = owners.size === 0 || owners.has(undefined);
    this.projects = projects.filter(
      (project) => project.tsconfig.fileNames.length > 0 && (needsAll || owners.has(project)),
    );
  }

  /** The files that fall to a project: those that it lists, and the source that they import. */
  take(project: Project, loaded: LoadedProject): string[] {
    const fileNames = new Set([...project.tsconfig.fileNames, ...loaded.ownFileNames()]);
    return [...fileNames].filter(isCode).filter((fileName) => {
      const file = realPath(fileName);
      if (this.#taken.has(file) || (this.#owners.get(file) ?? project) !== project) return false;
      const paths = [file, fileName].flatMap(ancestorsOf).filter((path) => this.#paths.has(path));
      if (paths.length === 0 && this.#paths.size > 0) return false;
      for (const path of paths) this.#usedPaths.add(path);
      this.#taken.add(file);
      return true;
    });
  }

  /** Once all projects have taken their files, fails if something that was asked for went unchecked. */
  expectAllChecked(tsconfig: string): void {
    const unused = [...this.#paths].filter(([path]) => !this.#usedPaths.has(path));
    if (unused.length > 0) {
      throw new Failure(
        unused.map(
          ([, path]) =>
            `${path} is outside the project: ${shownPath(tsconfig)} includes no source file there.`,
        ),
      );
    }
    if (this.#taken.size === 0) throw new Failure(`There are no input files in ${shownPath(tsconfig)}.`);
  }
}
