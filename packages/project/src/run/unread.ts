import { posix } from "node:path";
import { isComponent } from "@casewise/components";
import { Failure } from "../failure.ts";
import type { FileSystem } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";
import { embedsCode } from "../files/kinds.ts";
import { filesUnder, mayHoldSource } from "../files/walk.ts";
import { isConfigName } from "../layout/configs.ts";
import { isFields, manifestIn } from "../layout/manifest.ts";
import { ancestorsOf, isInstalled, shownPath } from "../paths.ts";
import type { Project } from "../project.ts";
import type { Scope } from "./scope.ts";

/** Code that a user may take for checked, and that was not. */
export interface Unread {
  readonly path: string;
  /**
   * - `linked`: a package outside the run, which the checked code imports
   * - `unconfigured`: a package of the workspace, with JavaScript and no config
   * - `unlisted`: a config that no reference or workspace leads to
   * - `file`: a file of a kind that we cannot read
   */
  readonly kind: "linked" | "unconfigured" | "unlisted" | "file";
}

/** The folders of the packages that a program reads from outside `node_modules`. */
export function linkedPackagesOf(files: FileSystem, fileNames: readonly string[]): string[] {
  const folders = new Set(fileNames.flatMap((name) => (isInstalled(name) ? [] : [posix.dirname(name)])));
  return [...folders].flatMap(
    (folder) => ancestorsOf(folder).find((each) => files.kindOf(`${each}/package.json`)) ?? [],
  );
}

export function unreadIn(
  files: Files,
  scope: Scope,
  linked: ReadonlySet<string>,
  checked: ReadonlySet<string>,
): Unread[] {
  const { projects, folders, unconfigured } = scope;
  const read = new Set<string>();
  for (const file of [...checked, ...projects.map(({ tsconfig }) => tsconfig.path)])
    for (let path = file; !read.has(path); path = posix.dirname(path)) read.add(path);

  const kinds = new Map<string, Unread["kind"]>();
  for (const folder of linked) {
    // Our own runtime is not the user's code, wherever it is linked from.
    if (!read.has(folder) && manifestIn(files, folder)?.name !== "casewise") kinds.set(folder, "linked");
  }
  for (const folder of unconfigured) kinds.set(folder, "unconfigured");
  const found = folders.flatMap((folder) => [...filesUnder(files, folder, mayHoldSource)]);
  for (const path of [...projects.flatMap(({ otherFiles }) => otherFiles), ...found]) {
    if (embedsCode(path) && !read.has(path)) kinds.set(path, "file");
    const folder = posix.dirname(path);
    if (isConfigName(path) && !read.has(folder) && !kinds.has(folder)) kinds.set(path, "unlisted");
  }
  return [...kinds].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, kind]) => ({ path, kind }));
}

/**
 * A content mapper is a program of the project's own that turns files into TypeScript. We run none, and TypeScript 6
 * and older pass over the setting, so its files would go unchecked in silence.
 * @throws Failure
 */
export function expectNoMappedFiles(project: Project, isWanted: (path: string) => boolean): void {
  const { contentMappers } = project.tsconfig.written;
  if (contentMappers === undefined || contentMappers === null) return;
  if (!Array.isArray(contentMappers))
    throw new Failure(`Cannot use ${project.name}: "contentMappers" must be a list.`);
  const endings = contentMappers.flatMap((mapper: unknown) =>
    isFields(mapper) && Array.isArray(mapper.extensions) ? mapper.extensions.map(String) : [],
  );
  const endingOf = (path: string): string | undefined => endings.find((ending) => path.endsWith(ending));
  // An import may lead to one that the config does not include.
  const found = [
    ...project.included(() => true),
    ...filesUnder(project.files, project.folder, mayHoldSource),
  ];
  const mapped = [...new Set(found)].filter(
    (path) => endingOf(path) !== undefined && !isComponent(path) && isWanted(path),
  );
  const [first] = mapped;
  if (first === undefined) return;
  const more = mapped.length > 1 ? ` and ${mapped.length - 1} more` : "";
  const flags = [...new Set(mapped.map(endingOf))].map((ending) => `--ignore "*${ending}"`);
  throw new Failure([
    `Cannot check ${shownPath(first)}${more}: ${project.name} leaves that to "contentMappers", which casewise does not run.`,
    `To check the rest, add ${flags.join(" ")}.`,
  ]);
}
