import { attempt, Failure } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { pathIn, shownPath } from "../paths.ts";

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * The `package.json` of a folder.
 * @throws Failure if it is there and broken
 */
export function manifestIn(files: Files, folder: string): Fields | undefined {
  const path = pathIn(folder, "package.json");
  const text = files.readFile(path);
  if (text === undefined) return undefined;
  const fields = attempt(`read ${shownPath(path)}`, (): unknown => JSON.parse(text));
  if (!isFields(fields)) throw new Failure(`Cannot use ${shownPath(path)}: it must hold an object.`);
  return fields;
}

export function dependenciesOf(manifest: Fields | undefined): string[] {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap((field) => {
    const list = manifest?.[field];
    return isFields(list) ? Object.keys(list) : [];
  });
}
