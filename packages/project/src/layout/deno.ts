import { posix } from "node:path";
import stripJsonComments from "strip-json-comments";
import { attempt, Failure } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { ancestorsOf, pathIn, shownPath } from "../paths.ts";
import { denoConfigIn } from "./configs.ts";
import { isFields, type Fields } from "./manifest.ts";

interface DenoConfig {
  readonly folder: string;
  readonly fields: Fields;
}

/** What a `deno.json` means, in the terms of a tsconfig. */
export interface DenoProject {
  readonly compilerOptions: Fields;
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** The configs of its workspace's members. */
  readonly members: readonly string[];
  readonly plugins: unknown;
}

/** The options that bear on the type of a match. Others may have values that only Deno knows, as `lib` does. */
const KEPT_OPTIONS =
  /^(strict\w*|checkJs|noImplicitAny|noUncheckedIndexedAccess|exactOptionalPropertyTypes|useUnknownInCatchVariables|allowUnreachableCode|experimentalDecorators)$/;

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
const stringsOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === "string");

/** @throws Failure */
export function readDenoProject(files: Files, path: string): DenoProject {
  const own = readConfig(files, path);
  const root = workspaceAround(files, path);
  const configs = root ? [root, own] : [own];
  const written = Object.fromEntries(
    configs.flatMap(({ fields }) => Object.entries(fieldsOf(fields.compilerOptions))),
  );
  const paths = Object.fromEntries([
    ...membersOf(files, root ?? own).flatMap((member) => exportsOf(readConfig(files, member))),
    ...configs.flatMap((config) => importsOf(files, config)),
  ]);
  const members = membersOf(files, own);
  const endings = ["ts", "tsx", "mts", "cts", ...(written.checkJs ? ["js", "jsx", "mjs", "cjs"] : [])];
  return {
    compilerOptions: {
      ...Object.fromEntries(Object.entries(written).filter(([name]) => KEPT_OPTIONS.test(name))),
      paths,
    },
    include: endings.map((ending) => `**/*.${ending}`),
    exclude: [...configs.flatMap(excludedBy), ...members.map((member) => posix.dirname(member))],
    members,
    plugins: written.plugins,
  };
}

function readConfig(files: Files, path: string): DenoConfig {
  const fields = attempt(`read ${shownPath(path)}`, (): unknown => {
    const text = files.readFile(path);
    if (text === undefined) throw new Error("It is missing or unreadable.");
    return JSON.parse(stripJsonComments(text, { trailingCommas: true }).trim() || "{}");
  });
  if (!isFields(fields)) throw new Failure(`Cannot use ${shownPath(path)}: it must hold an object.`);
  return { folder: posix.dirname(path), fields };
}

function workspaceAround(files: Files, member: string): DenoConfig | undefined {
  return ancestorsOf(posix.dirname(member))
    .flatMap((folder) => denoConfigIn(files, folder) ?? [])
    .map((path) => readConfig(files, path))
    .find((config) => membersOf(files, config).includes(member));
}

/** Each `*` in a member's path stands for one folder. */
function membersOf(files: Files, { folder, fields: { workspace } }: DenoConfig): string[] {
  const enter = (parent: string, step: string): string[] =>
    step === "*" ? files.entriesOf(parent).map(({ name }) => pathIn(parent, name)) : [pathIn(parent, step)];
  return stringsOf(isFields(workspace) ? workspace.members : workspace)
    .flatMap((pattern) =>
      pattern.split("/").reduce((found, step) => found.flatMap((each) => enter(each, step)), [folder]),
    )
    .flatMap((member) => (member === folder ? [] : (denoConfigIn(files, member) ?? [])));
}

type PathEntry = [specifier: string, targets: string[]];

function exportsOf({ folder, fields: { name, exports } }: DenoConfig): PathEntry[] {
  if (typeof name !== "string") return [];
  return Object.entries(isFields(exports) ? exports : { ".": exports }).map(([subpath, target]) => [
    posix.join(name, subpath),
    stringsOf(target).map((each) => pathIn(folder, each)),
  ]);
}

/** Modules that only Deno's cache holds get no entry, so a match on their types is counted as unresolved. */
function importsOf(files: Files, config: DenoConfig): PathEntry[] {
  const { imports, importMap } = config.fields;
  const hasMapFile = imports === undefined && typeof importMap === "string" && !/^\w+:/.test(importMap);
  const { folder, fields } = hasMapFile ? readConfig(files, pathIn(config.folder, importMap)) : config;
  return Object.entries(fieldsOf(fields.imports)).flatMap(([specifier, target]): PathEntry[] => {
    if (typeof target !== "string" || !/^\.{0,2}\//.test(target)) return [];
    const path = pathIn(folder, target);
    return [specifier.endsWith("/") ? [`${specifier}*`, [posix.join(path, "*")]] : [specifier, [path]]];
  });
}

function excludedBy({ folder, fields: { exclude, vendor } }: DenoConfig): string[] {
  const patterns = stringsOf(exclude);
  // A tsconfig cannot take an exclusion back, and checking too much is the lesser fault.
  const takenBack = patterns.flatMap((each) => (each.startsWith("!") ? pathIn(folder, each.slice(1)) : []));
  return [...patterns.filter((each) => !each.startsWith("!")), ...(vendor === true ? ["vendor"] : [])]
    .map((pattern) => pathIn(folder, pattern.replace(/\/\*\*\/?$/, "")))
    .filter((path) => !takenBack.some((each) => `${each}/`.startsWith(`${path}/`)));
}
