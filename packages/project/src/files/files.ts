import { readdirSync, type Dirent } from "node:fs";
import { dirname } from "node:path";
import { isInstalled, realPath } from "../paths.ts";
import { shapesProjects } from "./kinds.ts";
import { Stamps } from "./stamps.ts";
import { readText } from "./text.ts";

/** Files that a compiler sees otherwise than the disk has them. */
export interface VirtualFiles {
  /** The text that the compiler gets, or `undefined` for a file that is not served here. */
  read(name: string): string | undefined;
  /** Whether this is a file that is served here and that the disk lacks. */
  exists?(name: string): boolean;
  /** The served files whose text follows from that of a real one. */
  namesOf?(path: string): readonly string[];
}

/** The one way in which compilers and the search for projects see files: virtual, else unsaved, else on disk. */
export class Files {
  /** Kept only for a host that lives through changes. */
  readonly stamps: Stamps | undefined;
  readonly #virtual = new Set<VirtualFiles>();
  readonly #unsaved = new Map<string, string>();
  /** The names under which each real path was read. Links give a file several. */
  readonly #names = new Map<string, Set<string>>();
  readonly #listings = new Map<string, readonly Dirent[]>();

  constructor(isLive: boolean) {
    this.stamps = isLive ? new Stamps() : undefined;
  }

  serve(virtual: VirtualFiles): void {
    this.#virtual.add(virtual);
  }

  /** Whether a compiler may as well read the disk by itself. */
  get isPlainDisk(): boolean {
    return !this.stamps && this.#virtual.size === 0 && this.#unsaved.size === 0;
  }

  /** Whether a compiler has to ask which files exist. */
  get addsFiles(): boolean {
    return this.#unsaved.size > 0 || [...this.#virtual].some((virtual) => virtual.exists);
  }

  /** What a compiler gets in place of the disk's text, if anything. */
  replacementOf(name: string): string | undefined {
    for (const virtual of this.#virtual) {
      const text = virtual.read(name);
      if (text !== undefined) return text;
    }
    return this.#unsavedTextOf(name);
  }

  /** Whether a compiler is to see a file here, whatever the disk says. */
  isAdded(name: string): boolean {
    if (this.#unsaved.has(name)) return true;
    for (const virtual of this.#virtual) if (virtual.exists?.(name)) return true;
    return false;
  }

  /** The text of a real file, as its author sees it. */
  textOf(path: string): string | undefined {
    return this.#unsavedTextOf(path) ?? readText(path);
  }

  entriesOf(folder: string): readonly Dirent[] {
    let entries = this.#listings.get(folder);
    if (!entries) {
      this.stamps?.noteFolder(folder);
      try {
        entries = readdirSync(folder, { withFileTypes: true });
      } catch {
        entries = [];
      }
      this.#listings.set(folder, entries);
    }
    return entries;
  }

  get unsaved(): ReadonlyMap<string, string> {
    return this.#unsaved;
  }

  setUnsaved(path: string, text: string | undefined): void {
    if (text === undefined) this.#unsaved.delete(path);
    else this.#unsaved.set(path, text);
  }

  wasRead(path: string): boolean {
    return this.#names.has(path);
  }

  /** The names under which a compiler may hold the text of a real path. */
  namesOf(path: string): string[] {
    const names = [...(this.#names.get(path) ?? [path])];
    const served = [...this.#virtual].flatMap((virtual) =>
      names.flatMap((name) => virtual.namesOf?.(name) ?? []),
    );
    return [...names, ...served];
  }

  /** Drops all that is known of the disk. */
  forget(): void {
    this.#names.clear();
    this.#listings.clear();
    this.stamps?.clear();
  }

  #unsavedTextOf(name: string): string | undefined {
    if (!this.stamps && this.#unsaved.size === 0) return undefined;
    const path = realPath(name);
    this.#names.set(path, (this.#names.get(path) ?? new Set<string>()).add(name));
    // An install turns a link to another target, and only the name shows that.
    this.stamps?.noteFile(name);
    if (!isInstalled(path) && !shapesProjects(path)) this.stamps?.noteFolder(dirname(path));
    return this.#unsaved.get(path);
  }
}
