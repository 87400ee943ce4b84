import { posix, resolve } from "node:path";
import type { FileReport } from "@casewise/analyzer";
import { isComponent } from "@casewise/components";
import type { Overrides } from "@casewise/host";
import { checkProjectFile, type Analyse, type CheckedFile } from "./check-file.ts";
import { Toolchains, type CompilerChoice } from "./compilers/choose.ts";
import { Components } from "./components/components.ts";
import { isCompilerDeath } from "./failure.ts";
import { disk } from "./files/disk.ts";
import type { Layer } from "./files/file-system.ts";
import { Files } from "./files/files.ts";
import { embedsCode, isCode, shapesProjects } from "./files/kinds.ts";
import type { DiskChange } from "./files/stamps.ts";
import { inheritEntry, projectImporting, projectListing } from "./locate.ts";
import { isInstalled, withSlashes } from "./paths.ts";
import type { Project } from "./project.ts";
import { Projects } from "./projects.ts";

export interface WorkspaceOptions extends CompilerChoice {
  /** Set this to go on through edits. It keeps track of what was read, which a single run has no use for. */
  readonly live?: boolean | undefined;
  /** With `false`, no code is loaded or run from the projects, so the bundled compiler serves them all. */
  readonly trusted?: boolean | undefined;
  /** Without this, `Program.errorsInTranslations` has only syntax errors. */
  readonly typeChecksComponents?: boolean | undefined;
  readonly overrides?: Overrides | undefined;
  /** What lies between unsaved text and the disk, the highest first. What they serve must not change. */
  readonly layers?: readonly Layer[] | undefined;
}

/**
 * Projects, found by the paths of their files and kept current. A change only marks what it outdates: the work is
 * done by the next check. No failure is kept, so a call after its cause is gone succeeds.
 */
export class Workspace {
  readonly files: Files;
  readonly projects: Projects;
  readonly #toolchains: Toolchains;
  readonly #components: Components;
  readonly #byFile = new Map<string, Project>();

  constructor({
    live = false,
    trusted = true,
    typeChecksComponents = false,
    overrides = {},
    layers,
    compiler,
    fallback,
  }: WorkspaceOptions = {}) {
    this.files = new Files(live, layers);
    this.#toolchains = new Toolchains(this.files, { compiler: trusted ? compiler : "bundled", fallback });
    this.#components = new Components(this.files, trusted, typeChecksComponents);
    this.projects = new Projects(this.files, this.#toolchains, this.#components, overrides);
  }

  /**
   * The project of the nearest config that includes or imports a file, or else one that is inferred for it.
   * There is none for a dependency, a file that does not exist, or one of a kind that we cannot read.
   * @throws Failure
   */
  projectOf(file: string): Project | undefined {
    const path = this.files.realPath(resolve(file));
    const known = this.#byFile.get(path);
    if (known) return known;
    if (!(isCode(path) || embedsCode(path)) || this.files.readFile(path) === undefined) return undefined;
    this.files.stamps?.noteAncestors(posix.dirname(path));
    return this.guarded(() => {
      const { projects } = this;
      let project = projectListing(projects, path);
      if (!project && (isCode(path) || isComponent(path)) && !isInstalled(path))
        project = projectImporting(projects, path) ?? projects.inferred(posix.dirname(path), [path]);
      if (!project) return undefined;
      inheritEntry(projects, project);
      this.#byFile.set(path, project);
      return project;
    });
  }

  /**
   * Checks one file in its project, if it has one.
   * @throws Failure
   */
  check<Report extends FileReport>(file: string, analyse: Analyse<Report>): CheckedFile<Report> | undefined {
    const path = this.files.realPath(resolve(file));
    const project = this.projectOf(path);
    return (
      project && this.guarded(() => checkProjectFile(project, project.listed.get(path) ?? path, analyse))
    );
  }

  /** Puts text in the place of a file, which need not exist. It has no byte-order mark. */
  setText(file: string, text: string): void {
    this.#replaceText(this.files.realPath(resolve(file)), text);
  }

  /** Goes back to the file on disk. */
  clearText(file: string): void {
    this.#replaceText(this.files.realPath(resolve(file)), undefined);
  }

  /** Takes in changes that a watcher saw, and tells whether any can matter. */
  diskChanged(changes: readonly DiskChange[]): boolean {
    const edited: string[] = [];
    for (const change of changes) {
      const name = withSlashes(resolve(change.path));
      const path = this.files.realPath(name);
      const effect = this.#effectOf(name, path, change.kind);
      if (effect === "layout") {
        this.#forget();
        return true;
      }
      if (effect === "text") edited.push(path);
    }
    for (const path of edited) {
      for (const name of this.files.namesOf(path)) this.files.stamps?.renew(name);
      if (this.files.unsavedText(path) === undefined) this.#noteEdit(path);
    }
    return edited.length > 0;
  }

  /** Looks at all that was read for changes, as a host without a watcher must, and tells whether any can matter. */
  refresh(): boolean {
    return this.diskChanged(this.files.stamps?.takeChanges() ?? []);
  }

  /** The folders in which a change can matter, each without those below it. */
  watchedFolders(): string[] {
    return this.files.stamps?.folders() ?? [];
  }

  /** Frees the programs that none of these files needs. */
  keepOnly(files: readonly string[]): void {
    const needed = new Set(files.map((file) => this.#byFile.get(this.files.realPath(resolve(file)))));
    this.#whileAlive(() => {
      for (const project of this.projects) if (!needed.has(project)) project.close();
    });
  }

  /** Ends the compilers' processes. A later call starts them again. */
  close(): void {
    this.#toolchains.close();
    this.projects.forget(false);
    this.#byFile.clear();
    this.files.forget();
  }

  /** Runs work on the projects. If a compiler dies in it, the next call gets a new one. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (isCompilerDeath(error)) this.close();
      throw error;
    }
  }

  #replaceText(path: string, text: string | undefined): void {
    const unsaved = this.files.unsavedText(path);
    if (unsaved === text) return;
    // A linter hands over every file as it is on disk, and that must not cost a new program.
    const saved = unsaved === undefined || text === undefined ? this.files.savedText(path) : undefined;
    if (this.files.stamps?.hasChanged(path)) this.diskChanged([{ path, kind: "changed" }]);
    this.files.setUnsaved(path, text);
    const [before, after] = [unsaved ?? saved, text ?? saved];
    // The compilers differ from a linter in what they make of bytes that are not UTF-8.
    if (before === after && !after?.includes("\ufffd")) return;
    if (!this.files.stamps || shapesProjects(path)) this.#forget();
    else if (before !== undefined && after !== undefined) this.#noteEdit(path);
    else if ([...this.projects].some((project) => !project.isInferred && project.includes(path)))
      this.#forget();
    else {
      this.#byFile.delete(path);
      this.#whileAlive(() => this.projects.dropInferred([path]));
    }
  }

  #effectOf(name: string, path: string, kind: DiskChange["kind"]): "layout" | "text" | undefined {
    const now = disk.kindOf(path);
    const wasRead = this.files.wasRead(path);
    // Many editors save by putting a new file in the place of the old.
    if (now === "file" && wasRead) return shapesProjects(path) || isInstalled(path) ? "layout" : "text";
    if (wasRead || (this.files.stamps?.has(name) ?? true)) return "layout";
    const base = posix.basename(name);
    if (kind === "changed" || base.startsWith(".")) return undefined;
    const mayBeFolder = now === "folder" || (now === undefined && !/\.|~$|^\d+$/.test(base));
    return mayBeFolder || isCode(path) || embedsCode(path) || shapesProjects(path) ? "layout" : undefined;
  }

  #noteEdit(path: string): void {
    if (this.#components.hasChangedLanguage(path)) return this.#forget();
    const names = this.files.namesOf(path);
    for (const project of this.projects) project.noteChanges(names);
    // An edit may add or drop the import that brings an unlisted file into a project.
    for (const [file, { listed, isInferred }] of this.#byFile)
      if (file !== path && (isInferred || !listed.has(file))) this.#byFile.delete(file);
  }

  #forget(): void {
    this.#byFile.clear();
    this.files.forget();
    this.#whileAlive(() => this.projects.forget(true));
  }

  /** For freeing programs, which a dead compiler has done already. */
  #whileAlive(work: () => void): void {
    try {
      work();
    } catch {
      this.close();
    }
  }
}
