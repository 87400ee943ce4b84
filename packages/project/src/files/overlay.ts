import { basename, dirname, resolve } from "node:path";
import { ancestorsOf, pathIn } from "../paths.ts";
import { disk } from "./disk.ts";
import type { FileSystem, FolderEntry, Layer, PathKind } from "./file-system.ts";

/**
 * A layer of files in memory. A text replaces or adds a file, with the folders above it. `null` hides a file or a
 * whole folder, less what this layer puts there. Both hold under every name that links give the path.
 */
export class Overlay implements Layer {
  readonly #contents = new Map<string, string | null>();
  readonly #realFolders = new Map<string, string>();
  /** What the texts put in each folder. */
  #children: Map<string, Map<string, PathKind>> | undefined;
  #hides = false;

  constructor(contents: Iterable<readonly [path: string, text: string | null]> = []) {
    for (const [path, text] of contents) this.set(this.#keyOf(path), text);
  }

  /** By real path. */
  get(path: string): string | null | undefined {
    return this.#contents.get(path);
  }

  /** By real path. `undefined` uncovers what lies below. */
  set(path: string, text: string | null | undefined): void {
    if (typeof text !== typeof this.#contents.get(path)) this.#children = undefined;
    if (text === undefined) this.#contents.delete(path);
    else this.#contents.set(path, text);
    this.#hides ||= text === null;
  }

  readFile(path: string): string | null | undefined {
    if (this.#contents.size === 0) return undefined;
    // The file itself may be a link.
    const text = this.#contents.get(this.#keyOf(path)) ?? this.#contents.get(disk.realPath(path));
    return text === undefined && this.#isHidden(path) ? null : text;
  }

  fileExists(path: string): boolean | undefined {
    const kind = this.#kindOf(path);
    return kind === undefined ? undefined : kind === "file";
  }

  directoryExists(path: string): boolean | undefined {
    const kind = this.#kindOf(path);
    return kind === undefined ? undefined : kind === "folder";
  }

  entriesOf(folder: string, below: FileSystem): readonly FolderEntry[] | undefined {
    if (this.#contents.size === 0) return undefined;
    const real = this.#realFolder(folder);
    const added = this.#childrenOf(real);
    if (!added && !this.#hides) return undefined;
    const isKept = ({ name }: FolderEntry): boolean =>
      !added?.has(name) && !(this.#hides && this.#contents.has(pathIn(real, name)));
    const kept = this.#isHidden(folder) ? [] : below.entriesOf(folder).filter(isKept);
    const entries = [...kept, ...[...(added ?? [])].map(([name, kind]) => entryOf(name, kind))];
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** The disk cannot follow a link to what it lacks. */
  realPath(path: string): string | undefined {
    return this.#kindOf(path) ? this.#keyOf(path) : undefined;
  }

  invalidate(): void {
    this.#realFolders.clear();
  }

  #kindOf(path: string): PathKind | null | undefined {
    if (this.#contents.size === 0) return undefined;
    const key = this.#keyOf(path);
    if (typeof this.#contents.get(key) === "string") return "file";
    if (this.#childrenOf(key)) return "folder";
    return this.#isHidden(path) ? null : undefined;
  }

  #isHidden(path: string): boolean {
    return (
      this.#hides &&
      [...ancestorsOf(pathIn(path)).map((each) => this.#keyOf(each)), ...ancestorsOf(this.#keyOf(path))].some(
        (each) => this.#contents.get(each) === null,
      )
    );
  }

  #childrenOf(folder: string): ReadonlyMap<string, PathKind> | undefined {
    if (!this.#children) {
      this.#children = new Map();
      for (const [file, text] of this.#contents) {
        for (const path of text === null ? [] : ancestorsOf(file).slice(0, -1)) {
          const siblings = this.#children.get(dirname(path)) ?? new Map<string, PathKind>();
          this.#children.set(dirname(path), siblings.set(basename(path), path === file ? "file" : "folder"));
        }
      }
    }
    return this.#children.get(folder);
  }

  /** Module resolution tries many names in few folders, so links are resolved once for each folder. */
  #keyOf(path: string): string {
    return pathIn(this.#realFolder(dirname(path)), basename(path));
  }

  #realFolder(folder: string): string {
    let real = this.#realFolders.get(folder);
    if (real === undefined) this.#realFolders.set(folder, (real = disk.realPath(resolve(folder))));
    return real;
  }
}

function entryOf(name: string, kind: PathKind): FolderEntry {
  return {
    name,
    isFile: () => kind === "file",
    isDirectory: () => kind === "folder",
    isSymbolicLink: () => false,
  };
}
