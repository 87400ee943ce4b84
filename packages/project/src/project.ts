import { posix } from "node:path";
import { isComponent } from "@casewise/components";
import { ConfigError, ignoreMatcher, parseConfig, type Config, type Overrides } from "@casewise/host";
import type { ChosenToolchain } from "./compilers/choose.ts";
import type { Additions, CompilerError, Program, Tsconfig } from "./compilers/toolchain.ts";
import type { Components } from "./components/components.ts";
import { withComponents } from "./components/program.ts";
import { attempt, Failure } from "./failure.ts";
import type { Files } from "./files/files.ts";
import { embedsCode, isTypeScript } from "./files/kinds.ts";
import { looksBuilt } from "./files/walk.ts";
import { configsIn, isDenoConfig } from "./layout/configs.ts";
import { Includes } from "./layout/includes.ts";
import type { LinkedPackages } from "./layout/linked-packages.ts";
import { isWithin, shownPath } from "./paths.ts";

/** What the projects of a workspace share. */
export interface SharedServices {
  readonly files: Files;
  readonly linked: LinkedPackages;
  readonly components: Components;
  readonly overrides: Overrides;
}

/** A plugin entry, and the folder of the config that has it. */
export interface Entry {
  readonly options: unknown;
  readonly folder: string;
}

interface ParsedEntry {
  readonly entry: Entry | undefined;
  readonly config: Config;
  readonly ignores: (path: string) => boolean;
}

/** Errors that a referenced project is not set up to be one. */
const UNFIT_REFERENCE_CODES = [6306, 6310, 6377];

/** A config with its compiler and its program. It lasts until files come or go, or a config changes. */
export class Project {
  readonly tsconfig: Tsconfig;
  readonly toolchain: ChosenToolchain;
  /** Whether the config is one that we made, for files that no config includes. */
  readonly isInferred: boolean;
  readonly files: Files;
  /** The plugin entry that holds if the config has none. */
  inheritedEntry: Entry | undefined;
  readonly #ownEntry: Entry | undefined;
  readonly #shared: SharedServices;
  readonly #includes: Includes;
  readonly #changed = new Set<string>();
  #listed: ReadonlyMap<string, string> | undefined;
  #otherFiles: readonly string[] | undefined;
  #unbuilt: readonly string[] = [];
  #parsedEntry: ParsedEntry | undefined;
  #isPrepared = false;
  #program: Program | undefined;

  constructor(tsconfig: Tsconfig, toolchain: ChosenToolchain, shared: SharedServices, isInferred = false) {
    this.tsconfig = tsconfig;
    this.toolchain = toolchain;
    this.isInferred = isInferred;
    this.files = shared.files;
    this.#shared = shared;
    const { pluginEntry } = tsconfig;
    this.#ownEntry = pluginEntry === undefined ? undefined : { options: pluginEntry, folder: this.folder };
    const { outDir, declarationDir } = tsconfig.options;
    const outputs = [outDir, declarationDir].filter((each) => each !== undefined);
    this.#includes = new Includes(this.folder, tsconfig.written, outputs);
  }

  get folder(): string {
    return posix.dirname(this.tsconfig.path);
  }

  /** How messages name it. */
  get name(): string {
    return shownPath(this.isInferred ? this.folder : this.tsconfig.path);
  }

  /** The globals of Deno and its remote modules are unknown to the compiler. */
  get isDeno(): boolean {
    return isDenoConfig(this.tsconfig.path);
  }

  /** The folders of the linked packages that it depends on and that are not built. */
  get unbuiltPackages(): string[] {
    return this.#shared.linked.lackingOutputFor(this.folder);
  }

  get entry(): Entry | undefined {
    return this.#ownEntry ?? this.inheritedEntry;
  }

  /** Our options. @throws Failure */
  get config(): Config {
    return this.#parseEntry().config;
  }

  /** Whether the plugin entry leaves a file out, or it is a bundler's output. @throws Failure */
  ignores(path: string): boolean {
    const { path: config, written } = this.tsconfig;
    // A jsconfig is mostly there for an editor, where nobody minds that it takes in the built app as well.
    const takesAll = config.endsWith("/jsconfig.json") && !written.include && !written.files;
    return this.#parseEntry().ignores(path) || (takesAll && looksBuilt(posix.relative(this.folder, path)));
  }

  /** The included files that hold code in a syntax that the compiler does not read, such as components. */
  get otherFiles(): readonly string[] {
    return (this.#otherFiles ??= this.included(embedsCode));
  }

  includes(path: string): boolean {
    return this.#includes.has(path);
  }

  included(isWanted: (path: string) => boolean): string[] {
    return this.#includes.list(this.files, isWanted);
  }

  /** The files that the config lists and that we can check: from the real path to the name that the config gives. */
  get listed(): ReadonlyMap<string, string> {
    return (this.#listed ??= new Map(
      [...this.tsconfig.fileNames, ...this.#includedComponents()].map((name) => [
        this.files.realPath(name),
        name,
      ]),
    ));
  }

  /** The program as the files are now. @throws Failure */
  program(): Program {
    return attempt(`load ${this.name}`, () => {
      const [before, changed] = [this.#program, [...this.#changed]];
      // Should this fail, the next call starts afresh.
      this.#program = undefined;
      this.#changed.clear();
      if (!before) return (this.#program = this.#load());
      return (this.#program = changed.length > 0 ? before.withChanges(changed) : before);
    });
  }

  /** Has a compiler that works ahead start on the program. @throws Failure */
  prepare(): void {
    if (this.#program || this.#isPrepared || !this.toolchain.worksAhead) return;
    this.#isPrepared = true;
    attempt(`load ${this.name}`, () => this.tsconfig.prepare?.(this.#plan().additions));
  }

  /** Whether an error of the compiler comes only of our reading unbuilt packages from their source. */
  isOurDoing({ code, message, location }: CompilerError): boolean {
    if (UNFIT_REFERENCE_CODES.includes(code ?? 0))
      return this.#unbuilt.some((folder) => message.includes(`${folder}/`));
    return location !== undefined && this.#unbuilt.some((folder) => isWithin(folder, location.fileName));
  }

  noteChanges(fileNames: readonly string[]): void {
    if (this.#program) for (const fileName of fileNames) this.#changed.add(fileName);
  }

  /** Frees the program. It is loaded again on demand. */
  close(): void {
    const program = this.#program;
    this.#program = undefined;
    program?.close();
  }

  #parseEntry(): ParsedEntry {
    const { entry } = this;
    if (this.#parsedEntry && this.#parsedEntry.entry === entry) return this.#parsedEntry;
    try {
      const config = parseConfig(entry?.options, this.#shared.overrides);
      return (this.#parsedEntry = {
        entry,
        config,
        ignores: ignoreMatcher(config.ignore, entry?.folder ?? this.folder),
      });
    } catch (error) {
      throw error instanceof ConfigError ? new Failure(`Cannot use ${this.name}: ${error.message}`) : error;
    }
  }

  #load(): Program {
    const { additions, hasComponents } = this.#plan();
    const program = this.tsconfig.load(additions);
    return hasComponents ? withComponents(program, this.#shared.components) : program;
  }

  #plan(): { additions: Additions; hasComponents: boolean } {
    const { components } = this.#shared;
    const listed = [...this.listed.keys()].filter(isComponent);
    const additions = this.#additions();
    const hasComponents = components.serveFor(this.folder, listed);
    return { additions: hasComponents ? components.addTo(additions, listed) : additions, hasComponents };
  }

  #additions(): Additions {
    // A live host has to hear of new files, which the walk for these has it look out for.
    if (this.files.stamps) void this.otherFiles;
    const { references, options } = this.tsconfig;
    const { folders, manifests } = this.#shared.linked.unbuiltFor(this.folder);
    this.#unbuilt = folders.filter((folder) => !isWithin(folder, this.folder));
    // The imports in the source of a referenced project resolve by its own options, such as `paths`.
    const referenced = new Set(references.map((path) => this.files.realPath(path)));
    const siblings = this.#unbuilt
      .flatMap((folder) => (referenced.has(folder) ? [] : configsIn(this.files, folder).slice(0, 1)))
      .filter((path) => !referenced.has(path) && !isDenoConfig(path));
    return {
      rootNames: [],
      references: options.disableSourceOfProjectReferenceRedirect ? [] : siblings,
      texts: manifests,
      // Their output would be plain declarations, but their source may have JSX.
      options: this.#unbuilt.length > 0 && options.jsx === undefined ? { jsx: "preserve" } : {},
    };
  }

  #includedComponents(): string[] {
    return this.otherFiles.filter((path) => isComponent(path) && this.#canRead(path));
  }

  /** JavaScript is read only if the config allows it, in a component as in a file of its own. */
  #canRead(path: string): boolean {
    const { allowJs, checkJs } = this.tsconfig.options;
    return (allowJs ?? checkJs) || isTypeScript(this.#shared.components.translate(path)?.name ?? path);
  }
}
