import { compilerErrors, withImporters, type CompilerError, type Project } from "@casewise/project";
import type { FileDraft } from "./file-draft.ts";

/** By the real path of their file. A file without any has no entry. */
export type ErrorsByFile = Map<string, CompilerError[]>;

/** Finds the compile errors that drafts add to a project. */
export class NewErrors {
  /** The real paths of the files that the drafts can bear on. */
  readonly paths: readonly string[];
  readonly #project: Project;
  readonly #drafts: readonly FileDraft[];
  readonly #names: ReadonlyMap<string, string>;
  /** Asked for only once a file has errors with the drafts, so that code which compiles is checked just once. */
  readonly #before: ErrorsByFile = new Map();

  constructor(project: Project, drafts: readonly FileDraft[]) {
    this.#project = project;
    this.#names = withImporters(project, new Set(drafts.map(({ path }) => path)));
    this.#drafts = drafts;
    this.paths = [...this.#names.keys()];
  }

  /** With the drafts as they now are. */
  in(paths: readonly string[]): ErrorsByFile {
    for (const draft of this.#drafts) draft.show();
    const now = this.#errorsIn(paths);
    const unknown = [...now.keys()].filter((path) => !this.#before.has(path));
    if (unknown.length > 0) {
      for (const draft of this.#drafts) draft.hide();
      const before = this.#errorsIn(unknown);
      for (const path of unknown) this.#before.set(path, before.get(path) ?? []);
    }
    const added = [...now].map(
      ([path, errors]) => [path, less(errors, this.#before.get(path) ?? [])] as const,
    );
    return new Map(added.filter(([, errors]) => errors.length > 0));
  }

  #errorsIn(paths: readonly string[]): ErrorsByFile {
    const names = paths.flatMap((path) => this.#names.get(path) ?? []);
    const byFile: ErrorsByFile = new Map(paths.map((path) => [path, []]));
    const inComponents = this.#project.program().errorsInTranslations?.(names) ?? [];
    for (const error of [...compilerErrors(this.#project, "all", names), ...inComponents])
      if (error.location) byFile.get(this.#project.files.realPath(error.location.fileName))?.push(error);
    return new Map([...byFile].filter(([, errors]) => errors.length > 0));
  }
}

/** A fix moves an old error, and may change its line or the types that it names. The closest likeness is tried first. */
const LIKENESSES: readonly ((error: CompilerError) => string)[] = [
  ({ code, message, location }) => `${code} ${message} ${location?.sourceLine}`,
  ({ code, location }) => `${code} ${location?.sourceLine?.slice(location.column - 1).match(/^[\w$]*/)?.[0]}`,
];

function less(errors: readonly CompilerError[], old: readonly CompilerError[]): CompilerError[] {
  let [added, gone] = [[...errors], [...old]];
  for (const keyOf of LIKENESSES)
    [added, gone] = [unpaired(added, gone, keyOf), unpaired(gone, added, keyOf)];
  return added;
}

function unpaired<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}
