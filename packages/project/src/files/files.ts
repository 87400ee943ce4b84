import { dirname } from "node:path";
import { isInstalled } from "../paths.ts";
import { disk } from "./disk.ts";
import type { FolderEntry, Layer } from "./file-system.ts";
import { shapesProjects } from "./kinds.ts";
import { LayeredFileSystem } from "./layered.ts";
import { Overlay } from "./overlay.ts";
import { Stamps } from "./stamps.ts";

/**
 * The file system of a workspace. From the top: generated files, the log of a live host's reads, unsaved buffers,
 * the layers that the workspace was given, and the disk.
 */
export class Files extends LayeredFileSystem {
  /** Kept only for a host that lives through changes. */
  readonly stamps: Stamps | undefined;
  readonly #unsaved = new Overlay();
  /** Where the unsaved buffers go in: a single run has no such layer until it needs one. */
  readonly #givenCount: number;
  /** The names under which each real path was read. Links give a file several. */
  readonly #names = new Map<string, Set<string>>();
  readonly #listings = new Map<string, readonly FolderEntry[]>();
  readonly #manifests = new Map<string, string | undefined>();

  constructor(isLive: boolean, layers: readonly Layer[] = []) {
    super(layers);
    this.#givenCount = layers.length;
    this.stamps = isLive ? new Stamps() : undefined;
    if (isLive) this.layers.unshift({ readFile: (name) => void this.#logRead(name) }, this.#unsaved);
  }

  /** Puts a layer on top, unless it is there. */
  addLayer(layer: Layer): void {
    if (!this.layers.includes(layer)) this.layers.unshift(layer);
  }

  /** Each folder is listed once, and a live host then looks out for changes to it. */
  override entriesOf(folder: string): readonly FolderEntry[] {
    let entries = this.#listings.get(folder);
    if (!entries) {
      this.stamps?.noteFolder(folder);
      this.#listings.set(folder, (entries = super.entriesOf(folder)));
    }
    return entries;
  }

  /** For a compiler, which is given a config anew when that is mended. */
  currentEntriesOf(folder: string): readonly FolderEntry[] {
    return super.entriesOf(folder);
  }

  /**
   * `readFile` for the analysis. Each keystroke makes a program, which looks for the manifest of every folder that
   * it has a file in. A change to one invalidates everything, so they are kept until then.
   */
  readonly readForAnalysis = (path: string): string | undefined => {
    if (!path.endsWith("/package.json")) return this.readFile(path);
    if (!this.#manifests.has(path)) this.#manifests.set(path, this.readFile(path));
    return this.#manifests.get(path);
  };

  unsavedText(path: string): string | undefined {
    return this.#unsaved.get(path) ?? undefined;
  }

  /** The text of a file, whatever an editor holds. */
  savedText(path: string): string | undefined {
    return this.below(this.#unsaved).readFile(path);
  }

  setUnsaved(path: string, text: string | undefined): void {
    if (!this.layers.includes(this.#unsaved))
      this.layers.splice(this.layers.length - this.#givenCount, 0, this.#unsaved);
    if ((text === undefined) !== (this.unsavedText(path) === undefined)) this.#listings.clear();
    this.#unsaved.set(path, text);
  }

  wasRead(path: string): boolean {
    return this.#names.has(path);
  }

  /** The names under which a compiler may hold the text of a real path. */
  namesOf(path: string): string[] {
    const names = [...(this.#names.get(path) ?? [path])];
    const generated = this.layers.flatMap((layer) =>
      names.flatMap((name) => layer.generatedFrom?.(name) ?? []),
    );
    return [...names, ...generated];
  }

  /** Drops all that is known of the disk. */
  forget(): void {
    for (const known of [this.#names, this.#listings, this.#manifests]) known.clear();
    this.stamps?.clear();
    for (const layer of this.layers) layer.invalidate?.();
  }

  #logRead(name: string): void {
    const path = disk.realPath(name);
    this.#names.set(path, (this.#names.get(path) ?? new Set<string>()).add(name));
    // An install turns a link to another target, and only the name shows that.
    this.stamps?.noteFile(name);
    if (!isInstalled(path) && !shapesProjects(path)) this.stamps?.noteFolder(dirname(path));
  }
}
