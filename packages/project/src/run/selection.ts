import { resolve } from "node:path";
import { ignoreMatcher } from "@casewise/host";
import { noMemory } from "../cache/project-memory.ts";
import { Failure } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { embedsCode, isCode } from "../files/kinds.ts";
import { nearest } from "../locate.ts";
import { ancestorsOf, isWithin } from "../paths.ts";
import type { Project } from "../project.ts";
import type { Workspace } from "../workspace.ts";
import type { BrokenConfigs } from "./broken-configs.ts";
import { Scope } from "./scope.ts";
import { expectNoMappedFiles, linkedPackagesOf, unreadIn, type Unread } from "./unread.ts";

/** What a run is asked to check. Its paths and patterns are relative to the working folder. */
export interface Request {
  /** Configs, or their folders. */
  readonly projects: readonly string[];
  readonly paths: readonly string[];
  readonly ignore: readonly string[];
  /** Whether to pass over a path that is missing, or that no project includes. */
  readonly allowUnmatched: boolean;
}

/** Decides which files a run checks and by which project, so that none is checked twice. */
export class Selection {
  /** The projects worth loading. */
  readonly projects: readonly Project[];
  readonly #files: Files;
  readonly #request: Request;
  readonly #scope: Scope;
  readonly #isIgnoredByFlag: (path: string) => boolean;
  /** The paths on the command line, as typed, by their real path. */
  readonly #paths = new Map<string, string>();
  readonly #usedPaths = new Set<string>();
  /** The nearest project that lists each file. Only a file that none lists goes to the first that imports it. */
  readonly #owners = new Map<string, Project>();
  readonly #taken = new Set<string>();
  readonly #ignored = new Set<string>();
  readonly #linked = new Set<string>();

  /**
   * @param skipsBroken Whether to go on past a config that cannot be used. The caller must then report `broken`.
   * @throws Failure
   */
  constructor(workspace: Workspace, request: Request, skipsBroken = false) {
    this.#files = workspace.files;
    this.#request = request;
    this.#isIgnoredByFlag = ignoreMatcher(request.ignore, this.#files.realPath(process.cwd()));
    for (const path of request.paths) {
      if (this.#files.kindOf(resolve(path))) this.#paths.set(this.#files.realPath(resolve(path)), path);
      else if (!request.allowUnmatched) throw new Failure(`The path ${path} does not exist.`);
    }
    const paths = [...this.#paths.keys()];
    this.#scope = new Scope(
      workspace,
      request.projects,
      this.#isWhole ? undefined : paths,
      this.#isIgnoredByFlag,
    );

    for (const project of this.#scope.projects) {
      for (const file of project.listed.keys()) {
        const rival = this.#owners.get(file);
        this.#owners.set(file, (rival && nearest([rival, project], file)) ?? project);
      }
    }
    const wanted = new Set<Project>();
    for (const [file, project] of this.#owners) {
      const asked = this.#askedBy(file);
      for (const path of asked) this.#usedPaths.add(path);
      if (!(this.#isWhole || asked.length > 0) || file.endsWith(".json")) continue;
      if (this.#isIgnored(file, project)) this.#ignored.add(file);
      else wanted.add(project);
    }
    // Which files a project imports shows only once it is loaded.
    const unlisted = paths.filter(
      (path) => !this.#owners.has(path) && (isCode(path) || this.#files.kindOf(path) === "folder"),
    );
    const mayImport = ({ folder }: Project): boolean =>
      unlisted.some((path) => isWithin(folder, path) || !this.#usedPaths.has(path));
    this.projects = this.#scope.projects.filter(
      (project) => wanted.has(project) || (project.listed.size > 0 && mayImport(project)),
    );
    if (!skipsBroken || this.projects.length === 0) this.broken.expectNone();
    for (const project of this.#scope.projects)
      expectNoMappedFiles(project, (file) => this.#isWanted(file, project));
  }

  get broken(): BrokenConfigs {
    return this.#scope.broken;
  }

  /** The files that fall to a project: those that it lists, and the source that they import. */
  take(project: Project, program = noMemory(project)): string[] {
    if (this.#isWhole)
      for (const folder of linkedPackagesOf(this.#files, program.fileNames())) this.#linked.add(folder);
    const paths = new Map([...project.listed].map(([path, name]) => [name, path]));
    for (const name of program.ownFileNames())
      if (!paths.has(name)) paths.set(name, this.#files.realPath(name));
    return [...paths].flatMap(([name, file]) => {
      if (!(isCode(name) || embedsCode(name))) return [];
      if (this.#taken.has(file) || (this.#owners.get(file) ?? project) !== project) return [];
      const asked = [...this.#askedBy(file), ...this.#askedBy(name)];
      if (asked.length === 0 && !this.#isWhole) return [];
      for (const path of asked) this.#usedPaths.add(path);
      const isIgnored = this.#isIgnored(file, project);
      (isIgnored ? this.#ignored : this.#taken).add(file);
      return isIgnored ? [] : [name];
    });
  }

  /** Whether the compiler's errors in a file are for this project to give, and not for one that is nearer to it. */
  answersFor(project: Project, fileName: string): boolean {
    const file = this.#files.realPath(fileName);
    const owner = this.#owners.get(file) ?? project;
    return !this.#isIgnored(file, project) && nearest([project, owner], file) === project;
  }

  /**
   * Once all projects have taken their files, gives what lies in reach of the run and was not read, and how many files were ignored.
   * @throws Failure if something that was asked for went unchecked
   */
  finish(): { unread: Unread[]; ignored: number } {
    const { roots, projects } = this.#scope;
    const { allowUnmatched } = this.#request;
    const [root] = roots.length > 0 ? roots : projects;
    const unused = [...this.#paths].filter(
      ([path]) => !this.#usedPaths.has(path) && !this.#isIgnoredByFlag(path),
    );
    if (unused.length > 0 && !allowUnmatched) {
      this.broken.expectNone();
      const reason = root
        ? `${root.name} includes no source file there`
        : "there is no tsconfig.json or jsconfig.json above it";
      throw new Failure(unused.map(([, path]) => `${path} is outside the project: ${reason}.`));
    }
    const ignored = this.#ignored.size;
    if (this.#isWhole && this.#taken.size + ignored === 0 && !allowUnmatched)
      throw new Failure(`There are no input files in ${root?.name ?? process.cwd()}.`);
    const unread = unreadIn(this.#files, this.#scope, this.#linked, this.#taken);
    return { unread: unread.filter(({ path }) => this.#isWanted(path, root)), ignored };
  }

  get #isWhole(): boolean {
    return this.#request.paths.length === 0;
  }

  #askedBy(file: string): string[] {
    return this.#isWhole ? [] : ancestorsOf(file).filter((path) => this.#paths.has(path));
  }

  #isWanted(path: string, project: Project | undefined): boolean {
    return (this.#isWhole || this.#askedBy(path).length > 0) && !this.#isIgnored(path, project);
  }

  #isIgnored(path: string, project: Project | undefined): boolean {
    return this.#isIgnoredByFlag(path) || project?.ignores(path) === true;
  }
}
