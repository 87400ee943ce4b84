import type { FileReport } from "@casewise/analyzer";
import { Failure, Workspace, type Analyse, type Project } from "@casewise/project";

/** A pause that no run over many files makes, so the disk may have changed. */
const PAUSE_MS = 500;
/** After this long without a file, an editor's linter gives the compiler's memory back. */
const IDLE_MS = 10 * 60_000;
const MOST_OPEN_PROJECTS = 24;

const NO_FINDINGS: Pick<FileReport, "findings"> = { findings: [] };

/** The projects that the plugin opens itself, for a parser without type information. */
export class OwnProjects {
  readonly #workspace = new Workspace({ live: true });
  /** The files since the last look at the disk. A linter comes back to one after a fix or an edit. */
  readonly #linted = new Set<string>();
  /** A file of each open project, the most recent last. */
  readonly #open = new Map<string, string>();
  #last: { readonly path: string; readonly endedAt: number } | undefined;
  #idle: NodeJS.Timeout | undefined;

  /**
   * Checks a file with the linter's text in its place, or else as it is on disk. The report lasts until the next call.
   * @throws Failure
   */
  check<Report extends FileReport>(
    path: string,
    text: string | undefined,
    analyse: Analyse<Report>,
  ): Report | typeof NO_FINDINGS | undefined {
    return this.#visit(path, text, () => {
      if (this.#ignores(path)) return NO_FINDINGS;
      const checked = this.#workspace.check(path, analyse);
      if (checked) this.#keepOpen(checked.project, path);
      return checked;
    });
  }

  /** Whether the plugin entry of its project leaves a file out. */
  ignores(path: string): boolean {
    return this.#visit(path, undefined, () => this.#ignores(path));
  }

  #ignores(path: string): boolean {
    try {
      return this.#workspace.projectOf(path)?.ignores(this.#workspace.files.realPath(path)) === true;
    } catch (error) {
      // The linter has its own options, so a fault in those of the entry does not stop it.
      if (error instanceof Failure) return false;
      throw error;
    }
  }

  #visit<Result>(path: string, text: string | undefined, work: () => Result): Result {
    const workspace = this.#workspace;
    const last = this.#last;
    // A linter never says that a file was closed, so its text would hide the disk for good.
    if (last && last.path !== path) workspace.clearText(last.path);
    if (last && (this.#linted.has(path) || performance.now() - last.endedAt > PAUSE_MS)) {
      this.#linted.clear();
      workspace.refresh();
    }
    this.#linted.add(path);
    if (text === undefined) workspace.clearText(path);
    else workspace.setText(path, text);
    try {
      return work();
    } finally {
      this.#last = { path, endedAt: performance.now() };
      // The compiler's process keeps no linter alive, and ends with it.
      this.#idle = this.#idle?.refresh() ?? setTimeout(() => workspace.close(), IDLE_MS).unref();
    }
  }

  #keepOpen({ tsconfig, isInferred }: Project, path: string): void {
    const key = isInferred ? path : tsconfig.path;
    this.#open.delete(key);
    this.#open.set(key, path);
    const [oldest = key] = this.#open.keys();
    if (this.#open.size <= MOST_OPEN_PROJECTS) return;
    this.#open.delete(oldest);
    this.#workspace.keepOnly([...this.#open.values()]);
  }
}
