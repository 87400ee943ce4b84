import type { CheckedSites } from "@casewise/project";

/** Where the base of a project is, as plain data. Projects with the same one are compared together. */
export type BaseName = { readonly ref: string; readonly root: string } | { readonly copy: string };

/** The files that a check has left to be compared with a base. */
export interface ToCompare {
  readonly base: BaseName;
  readonly files: readonly CheckedSites[];
}
