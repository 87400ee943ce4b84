import { parse } from "yaml";
import { attempt, Failure, messageOf } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { ancestorsOf, pathIn, shownPath } from "../paths.ts";

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * The `package.json` of a folder, or pnpm's `package.yaml`.
 * @throws Failure if it is there and broken
 */
export function manifestIn(files: Files, folder: string): Fields | undefined {
  const path = pathIn(folder, "package.json");
  const text = files.readFile(path);
  if (text === undefined) return yamlManifestIn(files, folder);
  const fields = attempt(`read ${shownPath(path)}`, (): unknown => JSON.parse(text));
  if (!isFields(fields)) throw new Failure(`Cannot use ${shownPath(path)}: it must hold an object.`);
  return fields;
}

/** Other tools have files of that name, so it counts only in a workspace of pnpm. */
function yamlManifestIn(files: Files, folder: string): Fields | undefined {
  const path = pathIn(folder, "package.yaml");
  const isOfPnpm =
    files.kindOf(path) === "file" &&
    ancestorsOf(folder).some((each) => files.kindOf(pathIn(each, "pnpm-workspace.yaml")));
  return isOfPnpm ? yamlFieldsAt(files, path) : undefined;
}

/** @throws Failure if the file is there and broken */
export function yamlFieldsAt(files: Files, path: string): Fields | undefined {
  const text = files.readFile(path);
  if (text === undefined) return undefined;
  let fields: unknown;
  try {
    fields = parse(text, { logLevel: "error" }) ?? {};
  } catch (cause) {
    const problem = messageOf(cause).replace(/:?\n[^]*/, ".");
    throw new Failure(`Could not read ${shownPath(path)}: ${problem}`, { cause });
  }
  if (!isFields(fields)) throw new Failure(`Cannot use ${shownPath(path)}: it must hold a mapping.`);
  return fields;
}

export function dependenciesOf(manifest: Fields | undefined): string[] {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap((field) => {
    const list = manifest?.[field];
    return isFields(list) ? Object.keys(list) : [];
  });
}
