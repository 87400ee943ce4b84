import { posix } from "node:path";
import { isComponent } from "@casewise/components";
import { Failure } from "../failure.ts";
import { isUnreadable } from "../files/disk.ts";
import type { FileSystem } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";
import { embedsCode, isCode, isDeclaration, isTypeScript } from "../files/kinds.ts";
import { sourceTreeOf } from "../files/source-walk.ts";
import { filesUnder, mayHoldSource } from "../files/walk.ts";
import { isConfigName } from "../layout/configs.ts";
import { isFields, manifestIn } from "../layout/manifest.ts";
import { ancestorsOf, isInstalled, isWithin, shownPath } from "../paths.ts";
import type { Project } from "../project.ts";
import { angularTemplatesOf } from "./angular-templates.ts";
import type { Scope } from "./scope.ts";

/** Code that a user may take for checked, and that was not. */
export interface Unread {
  readonly path: string;
  /**
   * - `linked`: a package outside the run, which the checked code imports
   * - `unconfigured`: a package of the workspace, with JavaScript and no config
   * - `unlisted`: a config that no reference or workspace leads to
   * - `file`: a file of a kind that we cannot read
   * - `angular`: an Angular template, or a component with an inline one
   * - `typescript`, `javascript`: a source file that no project takes in
   * - `unreadable`: a folder or file that we may not read, or that is too large
   */
  readonly kind:
    "linked" | "unconfigured" | "unlisted" | "file" | "angular" | "typescript" | "javascript" | "unreadable";
}

/** The folders of the packages that a program reads from outside `node_modules`. */
export function linkedPackagesOf(files: FileSystem, fileNames: readonly string[]): string[] {
  const folders = new Set(fileNames.flatMap((name) => (isInstalled(name) ? [] : [posix.dirname(name)])));
  return [...folders].flatMap(
    (folder) => ancestorsOf(folder).find((each) => files.kindOf(`${each}/package.json`)) ?? [],
  );
}

/** What one walk of the run's folders finds, less what was checked. */
export function unreadIn(
  files: Files,
  scope: Scope,
  linked: ReadonlySet<string>,
  checked: ReadonlySet<string>,
): Unread[] {
  const { projects, unconfigured, isNamed } = scope;
  const read = new Set<string>();
  for (const file of [...checked, ...projects.map(({ tsconfig }) => tsconfig.path)])
    for (let path = file; !read.has(path); path = posix.dirname(path)) read.add(path);

  const kinds = new Map<string, Unread["kind"]>();
  for (const folder of linked) {
    // Our own runtime is not the user's code, wherever it is linked from.
    if (!read.has(folder) && manifestIn(files, folder)?.name !== "casewise") kinds.set(folder, "linked");
  }
  for (const folder of unconfigured) kinds.set(folder, "unconfigured");

  const folders = isNamed ? projects.map(({ folder }) => folder) : scope.folders;
  const { paths, unreadableFolders } = sourceTreeOf(files, folders, outputFoldersOf(projects));
  for (const path of isNamed ? [] : paths.filter(isConfigName)) {
    const folder = posix.dirname(path);
    if (!read.has(folder) && !kinds.has(folder)) kinds.set(path, "unlisted");
  }
  const namedFolders = new Set(
    [...kinds].map(([path, kind]) => (kind === "unlisted" ? posix.dirname(path) : path)),
  );
  const isInReach = (path: string): boolean => !isNamed || projects.some((each) => each.includes(path));
  const isLeft = (path: string): boolean =>
    !read.has(path) &&
    !read.has(files.realPath(path)) &&
    !projects.some((each) => each.listed.has(path) || (isWithin(each.folder, path) && each.ignores(path)));

  for (const path of [...projects.flatMap(({ otherFiles }) => otherFiles), ...paths])
    if (embedsCode(path) && isLeft(path) && isInReach(path)) kinds.set(path, "file");
  for (const path of angularTemplatesOf(files, projects, checked, paths)) kinds.set(path, "angular");
  for (const folder of unreadableFolders) if (isLeft(folder)) kinds.set(folder, "unreadable");
  const found = new Set(paths);
  for (const path of paths) {
    if (!isCode(path) || read.has(path) || ancestorsOf(path).some((each) => namedFolders.has(each))) continue;
    if (!isLeft(path)) continue;
    if (isUnreadable(path)) kinds.set(path, "unreadable");
    else if (isInReach(path) && isWorthNaming(files, path, found))
      kinds.set(path, isTypeScript(path) ? "typescript" : "javascript");
  }
  return [...kinds].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, kind]) => ({ path, kind }));
}

function outputFoldersOf(projects: readonly Project[]): Set<string> {
  return new Set(
    projects.flatMap(({ folder, tsconfig: { options } }) =>
      [options.outDir, options.declarationDir].flatMap((output) =>
        output === undefined || isWithin(output, folder) ? [] : output.replace(/\/$/, ""),
      ),
    ),
  );
}

const TOOL_CONFIG =
  /(\.(config|conf|setup)(\.\w+)?|\/\.[^/]+|\/\.(storybook|vitepress)\/(main|preview|config))\.\w+$/;
const MAY_MATCH = /\b(switch|else|match\w*)\b(?!\s*:)/i;

/** Nobody would act on a note about emitted code, or about the settings that nearly every project keeps in a script. */
function isWorthNaming(files: Files, path: string, found: ReadonlySet<string>): boolean {
  if (isDeclaration(path) || path.endsWith(".min.js") || files.kindOf(path) !== "file") return false;
  if (found.has(`${path}.map`)) return false;
  return !TOOL_CONFIG.test(path) || MAY_MATCH.test(files.readFile(path) ?? "");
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
