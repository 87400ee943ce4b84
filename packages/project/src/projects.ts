import { posix } from "node:path";
import type { Overrides } from "@casewise/host";
import type { ChosenToolchain, Toolchains } from "./compilers/choose.ts";
import { pluginEntryIn } from "./compilers/plugin-entry.ts";
import { describeError, isNoInput, type KnownOptions, type Tsconfig } from "./compilers/toolchain.ts";
import type { Components } from "./components/components.ts";
import { attempt, Failure, isCompilerDeath } from "./failure.ts";
import type { Files } from "./files/files.ts";
import { configAt, configsIn, isDenoConfig } from "./layout/configs.ts";
import { readDenoProject } from "./layout/deno.ts";
import { howToGenerate, isMissingFile } from "./layout/generated-configs.ts";
import { LinkedPackages } from "./layout/linked-packages.ts";
import { shownPath } from "./paths.ts";
import { Project, type Entry, type SharedServices } from "./project.ts";

/** For files that no config includes. Imports resolve as for a bundler, which takes the most ways to write one. */
const INFERRED_OPTIONS = {
  strict: true,
  allowJs: true,
  target: "esnext",
  module: "preserve",
  moduleDetection: "force",
  jsx: "preserve",
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The projects that have been read, each once. */
export class Projects {
  readonly files: Files;
  readonly #toolchains: Toolchains;
  readonly #shared: SharedServices;
  readonly #byKey = new Map<string, Project>();

  constructor(files: Files, toolchains: Toolchains, components: Components, overrides: Overrides) {
    this.files = files;
    this.#toolchains = toolchains;
    const linked = new LinkedPackages(files, (folder) => this.#optionsIn(folder));
    this.#shared = { files, linked, components, overrides };
  }

  [Symbol.iterator](): Iterator<Project> {
    return this.#byKey.values();
  }

  /**
   * The project of a config. One that has no files is no error here, since it may be just a base for others.
   * @throws Failure
   */
  at(path: string, toolchain?: ChosenToolchain): Project {
    const project = this.#read(path, toolchain);
    const errors = project.tsconfig.errors.filter((error) => !isNoInput(error));
    if (errors.length === 0) return project;
    this.#byKey.delete(path);
    const missing = errors.filter(isMissingFile).map(({ message }) => message);
    throw new Failure([
      `Cannot use ${project.name}:`,
      ...errors.map(describeError),
      ...howToGenerate(project.folder, missing),
    ]);
  }

  inferred(folder: string, fileNames: readonly string[]): Project {
    const key = JSON.stringify(fileNames);
    let project = this.#byKey.get(key);
    if (!project) {
      const toolchain = this.#toolchains.for(folder);
      const json = { compilerOptions: INFERRED_OPTIONS, files: fileNames };
      const tsconfig = attempt(`make a project for ${shownPath(folder)}`, () =>
        toolchain.makeTsconfig(posix.join(folder, "tsconfig.inferred.json"), json),
      );
      this.#byKey.set(key, (project = new Project(tsconfig, toolchain, this.#shared, true)));
    }
    return project;
  }

  dropInferred(fileNames: readonly string[]): void {
    const key = JSON.stringify(fileNames);
    const project = this.#byKey.get(key);
    this.#byKey.delete(key);
    project?.close();
  }

  /**
   * A project and all that it references, each before the projects that reference it. Those in `seen` are left out.
   * @param above What the run started from, if that is not this project.
   * @param onBroken Hears of each referenced config that cannot be used, which is then left out.
   * @throws Failure
   */
  withReferences(
    root: string,
    seen = new Set<string>(),
    above?: { readonly entry: Entry | undefined },
    onBroken?: (config: string, failure: Failure) => void,
  ): Project[] {
    const found: Project[] = [];
    const entered = new Set<string>();
    const visit = (path: string, inheritedEntry: Entry | undefined, toolchain?: ChosenToolchain): void => {
      if (seen.has(path) || entered.has(path)) return;
      entered.add(path);
      const project = this.at(path, toolchain);
      project.inheritedEntry ??= inheritedEntry;
      const { fileNames, references } = project.tsconfig;
      // A solution speaks for all that it lists, but a project does not speak for the libraries that it uses.
      const speaksForAll = (path === root && !above) || fileNames.length === 0;
      for (const reference of references.map((each) => configAt(this.files, each))) {
        if (this.files.kindOf(reference) !== "file")
          throw new Failure([
            `${project.name} references ${shownPath(reference)}, which does not exist.`,
            ...howToGenerate(project.folder, [reference]),
          ]);
        try {
          visit(reference, speaksForAll ? project.entry : inheritedEntry, project.toolchain);
        } catch (error) {
          if (!onBroken || !(error instanceof Failure) || isCompilerDeath(error)) throw error;
          onBroken(reference, error);
        }
      }
      found.push(project);
    };
    visit(root, above?.entry);
    for (const path of entered) seen.add(path);
    return found;
  }

  /** Drops them all. Their programs are closed unless the compilers are about to be. */
  forget(closePrograms: boolean): void {
    const projects = [...this];
    this.#byKey.clear();
    this.#shared.linked.forget();
    this.#shared.components.invalidate();
    if (closePrograms) for (const project of projects) project.close();
  }

  #read(path: string, given: ChosenToolchain | undefined): Project {
    let project = this.#byKey.get(path);
    if (!project) {
      this.files.stamps?.noteAncestors(posix.dirname(path));
      const toolchain = given ?? this.#toolchains.for(posix.dirname(path));
      const tsconfig = attempt(`read ${shownPath(path)}`, () =>
        isDenoConfig(path) ? this.#readDeno(path, toolchain) : toolchain.readTsconfig(path),
      );
      this.#byKey.set(path, (project = new Project(tsconfig, toolchain, this.#shared)));
    }
    return project;
  }

  #readDeno(path: string, toolchain: ChosenToolchain): Tsconfig {
    const { compilerOptions, include, exclude, members, plugins } = readDenoProject(this.files, path);
    const json = { compilerOptions: { ...INFERRED_OPTIONS, ...compilerOptions }, include, exclude };
    const tsconfig = toolchain.makeTsconfig(path, json);
    // The compiler could not read these as references. It finds their source through `paths`.
    return { ...tsconfig, references: members, pluginEntry: pluginEntryIn(plugins) };
  }

  /** A linked package is not ours to find fault with, so what can be read of its config serves. */
  #optionsIn(folder: string): KnownOptions | undefined {
    const [path] = configsIn(this.files, folder);
    try {
      return path === undefined ? undefined : this.#read(path, undefined).tsconfig.options;
    } catch (error) {
      if (isCompilerDeath(error)) throw error;
      return undefined;
    }
  }
}
