import type TypeScript from "typescript";

type EntriesOf = (folder: string) => {
  readonly files: readonly string[];
  readonly directories: readonly string[];
};

/** Undeclared, and the same in 5.4 to 6, after which there will be no classic compiler. */
interface Internals {
  matchFiles(
    folder: string,
    extensions: readonly string[] | undefined,
    exclude: readonly string[] | undefined,
    include: readonly string[] | undefined,
    isCaseSensitive: boolean,
    currentDirectory: string,
    depth: number | undefined,
    entriesOf: EntriesOf,
    realpath: (path: string) => string,
  ): string[];
}

/** A classic compiler's own expansion of `include` and `exclude`, over folders that the caller lists. */
export function directoryReader(
  ts: typeof TypeScript,
  entriesOf: EntriesOf,
  realpath: (path: string) => string,
): TypeScript.System["readDirectory"] {
  const { matchFiles, sys } = ts as typeof TypeScript & Internals;
  return (folder, extensions, exclude, include, depth) =>
    matchFiles(
      folder,
      extensions,
      exclude,
      include,
      sys.useCaseSensitiveFileNames,
      sys.getCurrentDirectory(),
      depth,
      entriesOf,
      realpath,
    );
}
