import { posix, resolve } from "node:path";
import { describeError, isNoInput } from "../compilers/toolchain.ts";
import { Failure, isCompilerDeath } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { isCode, isDeclaration, isTypeScript } from "../files/kinds.ts";
import { filesOfPackage, filesUnder, mayHoldSource } from "../files/walk.ts";
import { configAt, configsIn, isConfigName } from "../layout/configs.ts";
import { nxProjectsOf, packagesOf } from "../layout/workspaces.ts";
import { configsAbove, projectListing } from "../locate.ts";
import { ancestorsOf, isWithin, shownPath } from "../paths.ts";
import type { Project } from "../project.ts";
import type { Workspace } from "../workspace.ts";
import { BrokenConfigs } from "./broken-configs.ts";

/** How far below a folder without a config to look for some, as in `services/api/server`. */
const SEARCH_DEPTH = 3;

/** The projects that a run may need, each once, and each before those that reference it. */
export class Scope {
  readonly projects: Project[] = [];
  /** Packages of a workspace that have only JavaScript, which no config asks to have checked. */
  readonly unconfigured: string[] = [];
  /** The folders that the run stands for as a whole. */
  readonly folders: string[] = [];
  /** The configs that were asked for, by name or by the working folder. */
  readonly roots: Project[] = [];
  /** Whether `-p` named the configs. The run then stands for no more than they include. */
  readonly isNamed: boolean;
  readonly broken = new BrokenConfigs();
  readonly #workspace: Workspace;
  readonly #files: Files;
  readonly #isIgnored: (path: string) => boolean;
  readonly #seen = new Set<string>();
  readonly #packages = new Set<string>();

  /**
   * @param configs What `-p` names. With any, no others are looked for.
   * @param paths Real paths of files and folders, if the run is limited to some.
   * @throws Failure
   */
  constructor(
    workspace: Workspace,
    configs: readonly string[],
    paths: readonly string[] | undefined,
    isIgnored: (path: string) => boolean,
  ) {
    this.isNamed = configs.length > 0;
    this.#workspace = workspace;
    this.#files = workspace.files;
    this.#isIgnored = isIgnored;
    workspace.files.stamps?.noteAncestors(this.#files.realPath(process.cwd()));
    for (const config of configs) this.#addNamed(config);
    if (configs.length === 0 && !paths) this.#addWorkingFolder();
    else if (configs.length === 0 && paths) this.#addPaths(paths);
    // A mistake in any entry shows before the first program is loaded.
    for (const project of this.projects) void project.config;
  }

  #addNamed(config: string): void {
    const path = configAt(this.#files, resolve(config));
    if (this.#files.kindOf(path) === "file") return this.#expectInputs(this.#addRoot(path));
    const folder = posix.dirname(path);
    const isWorkspace = this.#files.kindOf(resolve(config)) === "folder" && this.#addPackages(folder, folder);
    if (!isWorkspace) throw new Failure(`Cannot find the tsconfig ${shownPath(path)}.`);
    this.#inferForPackages();
  }

  #addWorkingFolder(): void {
    const here = this.#files.realPath(process.cwd());
    const root = this.#rootAbove(here);
    this.folders.push(root ?? here);
    if (root === undefined) {
      this.#addBelow(here, SEARCH_DEPTH);
      for (const folder of ancestorsOf(here)) this.#addNxProjects(folder, here);
    } else {
      const roots = configsIn(this.#files, root).map((config) => this.#addRoot(config));
      const isWorkspace = this.#addPackages(root, root);
      // A config that lists no files on purpose is a base for those below it.
      const isBase = roots.every(({ tsconfig }) => tsconfig.written.files && !tsconfig.written.include);
      if (!isWorkspace && isBase && this.projects.every(isEmpty)) this.#addBelow(root, SEARCH_DEPTH);
      this.#addNxProjects(root, root);
      if (!isWorkspace && roots[0] && this.projects.every(isEmpty)) this.#expectInputs(roots[0]);
    }
    this.#inferForPackages();
    if (this.projects.length === 0) {
      this.broken.expectNone();
      throw new Failure(
        `There is no tsconfig.json or jsconfig.json in ${process.cwd()}, above it or below it. Name one with -p.`,
      );
    }
  }

  #addPaths(paths: readonly string[]): void {
    // Its config may include files elsewhere, and its plugin entry holds for the projects that it lists.
    const root = this.#rootAbove(this.#files.realPath(process.cwd()));
    for (const config of root === undefined ? [] : configsIn(this.#files, root)) this.#addRoot(config);
    for (const path of paths) {
      const isFolder = this.#files.kindOf(path) === "folder";
      const listing = isFolder ? undefined : projectListing(this.#workspace.projects, path);
      const nearest = listing?.tsconfig.path ?? configsAbove(this.#files, isFolder ? `${path}/.` : path)[0];
      for (const config of isFolder && nearest ? configsIn(this.#files, posix.dirname(nearest)) : [nearest])
        if (config !== undefined) this.#add(config);
      if (!listing)
        for (const folder of ancestorsOf(isFolder ? path : posix.dirname(path)))
          this.#addPackages(folder, path);
      if (!isFolder) continue;
      this.folders.push(path);
      const isCovered = this.projects.some(({ listed }) =>
        [...listed.keys()].some((file) => isWithin(path, file)),
      );
      if (!isCovered) this.#addBelow(path, SEARCH_DEPTH);
      for (const folder of ancestorsOf(path)) this.#addNxProjects(folder, path);
    }
    this.#inferForPackages();
  }

  /** The nearest folder that has a config or is the root of a workspace. */
  #rootAbove(start: string): string | undefined {
    return ancestorsOf(start).find(
      (folder) => configsIn(this.#files, folder).length > 0 || packagesOf(this.#files, folder).length > 0,
    );
  }

  #addRoot(config: string): Project {
    this.projects.push(
      ...this.#workspace.projects.withReferences(config, this.#seen, undefined, this.#noteBroken),
    );
    const root = this.#workspace.projects.at(config);
    this.roots.push(root);
    return root;
  }

  /** Adds a config that we came across, and that the user can therefore rule out. */
  #add(config: string): void {
    const folder = posix.dirname(config);
    const above = this.roots.find((root) => isWithin(root.folder, folder));
    try {
      this.projects.push(
        ...this.#workspace.projects.withReferences(
          config,
          this.#seen,
          { entry: above?.entry },
          this.#noteBroken,
        ),
      );
    } catch (error) {
      if (!(error instanceof Failure) || isCompilerDeath(error)) throw error;
      this.#noteBroken(config, error);
    }
  }

  readonly #noteBroken = (config: string, failure: Failure): void => {
    const folder = posix.dirname(config);
    const above = this.roots.find((root) => isWithin(root.folder, folder));
    if (this.#isIgnored(folder) || above?.ignores(folder)) return;
    const isBelow = isWithin(this.#files.realPath(process.cwd()), posix.dirname(folder));
    this.broken.add(config, failure, isBelow);
  };

  /** Adds the packages of a workspace that lie in or around a path, and tells whether the folder is its root. */
  #addPackages(root: string, path: string): boolean {
    const packages = packagesOf(this.#files, root);
    for (const folder of packages) {
      if (path !== root && !isWithin(path, folder) && !isWithin(folder, path)) continue;
      this.#addPackage(folder);
    }
    return packages.length > 0;
  }

  #addNxProjects(root: string, within: string): void {
    for (const folder of nxProjectsOf(this.#files, root))
      if (isWithin(within, folder)) this.#addPackage(folder);
  }

  #addPackage(folder: string): void {
    const configs = configsIn(this.#files, folder);
    for (const config of configs) this.#add(config);
    if (configs.length === 0) this.#packages.add(folder);
  }

  #addBelow(folder: string, depth: number): void {
    const levelOf = (path: string): number => posix.relative(folder, path).split("/").length;
    const isFree = (each: string): boolean => each === folder || configsIn(this.#files, each).length === 0;
    const enters = (each: string): boolean =>
      mayHoldSource(each) && levelOf(each) <= depth && isFree(posix.dirname(each));
    for (const path of filesUnder(this.#files, folder, enters)) {
      if (!isConfigName(path)) continue;
      this.#add(path);
      this.#addPackages(posix.dirname(path), posix.dirname(path));
    }
  }

  /** A package without a config is checked all the same, unless another config has taken it on. */
  #inferForPackages(): void {
    if (this.#packages.size === 0) return;
    const { files, projects } = this.#workspace;
    const covered = new Set(this.projects.flatMap(({ listed }) => [...listed.keys()].flatMap(ancestorsOf)));
    for (const folder of this.#packages) {
      if (covered.has(folder)) continue;
      const found = filesOfPackage(files, folder);
      const configs = found.filter((path) => /\/[jt]sconfig(\.(?!base\b)[\w.-]+)?\.json$/.test(path));
      const source = found.filter((path) => isCode(path) && !isDeclaration(path));
      if (source.length === 0) continue;
      for (const config of configs) this.#add(config);
      if (configs.length > 0) continue;
      if (!source.some(isTypeScript)) this.unconfigured.push(folder);
      else {
        const project = projects.inferred(folder, found.filter(isTypeScript));
        project.inheritedEntry ??= this.roots[0]?.entry;
        this.projects.push(project);
      }
    }
    this.#packages.clear();
  }

  #expectInputs(root: Project): void {
    if (this.projects.every(isEmpty)) this.broken.expectNone();
    const errors = root.tsconfig.errors.filter(isNoInput);
    if (errors.length > 0 && isEmpty(root))
      throw new Failure([`Cannot use ${root.name}:`, ...errors.map(describeError)]);
  }
}

const isEmpty = ({ listed }: Project): boolean => listed.size === 0;
