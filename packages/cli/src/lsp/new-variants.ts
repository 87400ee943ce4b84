import type { RatedFinding } from "@casewise/host";
import {
  checkedSites,
  Failure,
  findNewVariants,
  readSites,
  type BaseReader,
  type CheckedFile,
  type Workspace,
  type WorkTree,
} from "@casewise/project";

export interface OpenComparison {
  readonly workspace: Workspace;
  readonly reader: BaseReader;
  /** The real paths of the open files that differ from the disk. */
  readonly unsaved: readonly string[];
  readonly checkpoint: () => void;
}

/**
 * The findings on new variants in one file, or why there can be none.
 * @param shown The file's other findings, less those that are suppressed.
 */
export function newVariantsIn(
  path: string,
  report: CheckedFile,
  shown: readonly RatedFinding[],
  { workspace, reader, unsaved, checkpoint }: OpenComparison,
): readonly RatedFinding[] | Failure {
  const options = { keepsPrograms: true, checkpoint };
  const gaps = shown
    .filter(({ rule }) => rule === "exhaustive")
    .flatMap(({ start, related }) => [
      start,
      ...related.flatMap((note) => (note.fileName === path ? note.start : [])),
    ]);
  const workTree: WorkTree = {
    unsaved,
    textOf: (each) => workspace.files.unsavedText(each) ?? workspace.files.savedText(each),
    read: (requests) => readSites(workspace, requests, options).values(),
    showsGap: ({ start }) => gaps.includes(start),
  };
  try {
    return findNewVariants([checkedSites(path, report)], workTree, reader, options).findings;
  } catch (error) {
    checkpoint();
    if (error instanceof Failure) return error;
    throw error;
  }
}
