import { existsSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ancestorsOf, isWithin } from "@casewise/project";

/** These systems watch a tree as cheaply as a folder, and on Windows a watched folder locks those above it. */
const WATCHES_TREES = process.platform === "win32" || process.platform === "darwin";

/**
 * Hears of changes in a set of folders. The libraries for this take a handle for each file, or a native addon,
 * to tell exactly what happened, which the workspace finds out by itself.
 */
export class FolderWatcher {
  readonly #onEvent: (path: string) => void;
  readonly #watchesTrees: boolean;
  readonly #watchers = new Map<string, FSWatcher>();
  #folders = new Set<string>();
  /** Whether the system has refused to watch a folder, as when it runs out of watches. */
  isIncomplete = false;

  constructor(onEvent: (path: string) => void, watchesTrees = WATCHES_TREES) {
    this.#onEvent = onEvent;
    this.#watchesTrees = watchesTrees;
  }

  /** Watches just these, each without the folders below it. Tells whether any watch is new. */
  watchOnly(folders: readonly string[]): boolean {
    this.#folders = new Set(folders.map((folder) => resolve(folder)));
    const isTree = (folder: string): boolean =>
      this.#watchesTrees && this.#folders.has(folder) && existsSync(join(folder, "package.json"));
    const trees = new Set([...this.#folders].filter(isTree));
    const needed = new Set(
      [...this.#folders].map((folder) => ancestorsOf(folder).findLast((each) => trees.has(each)) ?? folder),
    );
    for (const folder of this.#watchers.keys()) if (!needed.has(folder)) this.#drop(folder);
    const kept = this.#watchers.size;
    this.isIncomplete = false;
    for (const folder of needed) if (!this.#watchers.has(folder)) this.#add(folder, trees.has(folder));
    return this.#watchers.size > kept;
  }

  #add(folder: string, recursive: boolean): void {
    try {
      const watcher = watch(folder, { recursive }, (kind, name) => {
        const path = name ? resolve(folder, name) : folder;
        // A watch ends with its folder, even if another takes the name at once. Linux reports that by its own name.
        if (kind === "rename") this.#dropTree(name === basename(folder) ? folder : path);
        if (this.#folders.has(path) || this.#folders.has(dirname(path))) this.#onEvent(path);
      });
      watcher.on("error", () => {
        this.#drop(folder);
        this.#onEvent(folder);
      });
      this.#watchers.set(folder, watcher);
    } catch (error) {
      // Of a folder that we may not list, no file was found by listing either.
      const { code = "" } = error as NodeJS.ErrnoException;
      if (!["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes(code)) this.isIncomplete = true;
    }
  }

  #dropTree(top: string): void {
    if (!this.#watchers.has(top)) return;
    for (const folder of this.#watchers.keys()) if (isWithin(top, folder)) this.#drop(folder);
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
