export type PathKind = "file" | "folder";

/** The part of Node's `Dirent` that we use. A link is neither a file nor a folder. */
export interface FolderEntry {
  readonly name: string;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

/** How this package sees files. Nothing throws: what cannot be read is absent. */
export interface FileSystem {
  /** Without a byte-order mark. */
  readFile(path: string): string | undefined;
  /** It follows links. */
  kindOf(path: string): PathKind | undefined;
  entriesOf(folder: string): readonly FolderEntry[];
  /** The one name of a file, whichever link leads to it, and whether or not it exists yet. */
  realPath(path: string): string;
}

/**
 * Changes or records what lies below it. A method returns `undefined` to pass the request down. Leave out those that
 * always would, since each makes a native compiler call back for every such request.
 */
export interface Layer {
  /** `null` hides the file. */
  readFile?(path: string): string | null | undefined;
  fileExists?(path: string): boolean | undefined;
  directoryExists?(path: string): boolean | undefined;
  entriesOf?(folder: string, below: FileSystem): readonly FolderEntry[] | undefined;
  realPath?(path: string): string | undefined;
  /** The files of this layer whose text follows from that of a real one. */
  generatedFrom?(path: string): readonly string[];
  /** The disk has changed. */
  invalidate?(): void;
}

export const LAYER_REQUESTS = ["readFile", "fileExists", "directoryExists", "entriesOf", "realPath"] as const;

export type LayerRequest = (typeof LAYER_REQUESTS)[number];

/** A folder's listing as compilers take it: links count as what they lead to. */
export function accessibleEntries(
  fileSystem: FileSystem,
  folder: string,
  entries: readonly FolderEntry[],
): { files: string[]; directories: string[]; symlinks: string[] } {
  const [files, directories, symlinks]: [string[], string[], string[]] = [[], [], []];
  for (const entry of entries) {
    const target = entry.isSymbolicLink() ? fileSystem.kindOf(`${folder}/${entry.name}`) : undefined;
    if (target) symlinks.push(entry.name);
    if (entry.isFile() || target === "file") files.push(entry.name);
    else if (entry.isDirectory() || target === "folder") directories.push(entry.name);
  }
  return { files: files.sort(), directories: directories.sort(), symlinks };
}
