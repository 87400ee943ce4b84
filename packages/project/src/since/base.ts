import type { Layer } from "../files/file-system.ts";
import { embedsCode, isCode } from "../files/kinds.ts";

/** An earlier version of the files, to compare the work tree with. */
export interface Base {
  /** How messages name it. */
  readonly name: string;
  /** The files that differ, by real path, each with its text at the base, or `null` if it is new. */
  readonly changes: ReadonlyMap<string, string | null>;
  /** What a workspace must read through to see it. */
  layers(): Layer[];
  /** Where that workspace has a file of the work tree. */
  locate(path: string): string;
}

export const isSource = (path: string): boolean => isCode(path) || embedsCode(path);

/** Whether the text of a file can change a type. */
export function bearsOnTypes(path: string): boolean {
  if (/\/(package-lock|[\w]+-suppressions)\.json$/.test(path)) return false;
  return isSource(path) || /\.jsonc?$|\/pnpm-workspace\.yaml$/i.test(path);
}

/** git may turn line ends round on checkout. */
export function isSameText(a: string | null | undefined, b: string | null | undefined): boolean {
  return a?.replaceAll("\r\n", "\n") === b?.replaceAll("\r\n", "\n");
}
