import { disk } from "./disk.ts";
import type { FileSystem, FolderEntry, Layer, LayerRequest, PathKind } from "./file-system.ts";

/** Layers over the disk. The highest that answers a request wins. */
export class LayeredFileSystem implements FileSystem {
  /** The highest first. */
  protected readonly layers: Layer[];

  constructor(layers: readonly Layer[]) {
    this.layers = [...layers];
  }

  /** What the layers say, without the disk, for a compiler that reads the rest by itself. */
  readonly overrides: Required<Pick<Layer, Exclude<LayerRequest, "entriesOf">>> & {
    entriesOf(folder: string): readonly FolderEntry[] | undefined;
  } = {
    readFile: (path) => this.#firstAnswer((layer) => layer.readFile?.(path)),
    fileExists: (path) => this.#firstAnswer((layer) => layer.fileExists?.(path)),
    directoryExists: (path) => this.#firstAnswer((layer) => layer.directoryExists?.(path)),
    entriesOf: (folder) => this.#firstAnswer((layer) => layer.entriesOf?.(folder, this.below(layer))),
    realPath: (path) => this.#firstAnswer((layer) => layer.realPath?.(path)),
  };

  /** Whether any layer has to see requests of this kind. */
  intercepts(request: LayerRequest): boolean {
    return this.layers.some((layer) => layer[request] !== undefined);
  }

  /** The files as one of the layers finds them. */
  below(layer: Layer): FileSystem {
    return new LayeredFileSystem(this.layers.slice(this.layers.indexOf(layer) + 1));
  }

  readFile(path: string): string | undefined {
    const text = this.overrides.readFile(path);
    return text === undefined ? disk.readFile(path) : (text ?? undefined);
  }

  kindOf(path: string): PathKind | undefined {
    const isFile = this.overrides.fileExists(path);
    if (isFile) return "file";
    const isFolder = this.overrides.directoryExists(path);
    if (isFolder) return "folder";
    const kind = disk.kindOf(path);
    return (kind === "file" ? isFile : isFolder) === false ? undefined : kind;
  }

  entriesOf(folder: string): readonly FolderEntry[] {
    return this.overrides.entriesOf(folder) ?? disk.entriesOf(folder);
  }

  realPath(path: string): string {
    return this.overrides.realPath(path) ?? disk.realPath(path);
  }

  #firstAnswer<Answer>(ask: (layer: Layer) => Answer | undefined): Answer | undefined {
    for (const layer of this.layers) {
      const answer = ask(layer);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }
}
