import type { RuleName } from "./rules.ts";

/** Offsets into the text of a source file, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

export type FixKind =
  "add-missing-arms" | "remove-arm" | "correct-spelling" | "move-wildcard" | "close-chain";

export interface Fix {
  readonly kind: FixKind;
  readonly title: string;
  /** They are all in the file of the finding, and do not overlap. */
  readonly edits: readonly Edit[];
}

export interface Related extends Span {
  readonly fileName: string;
  readonly message: string;
}

export interface Finding extends Span {
  readonly rule: RuleName;
  readonly message: string;
  readonly related: readonly Related[];
  /** Worked out on demand, since the command line never asks. */
  fixes(): readonly Fix[];
}

/** A match that was not checked, since the type of its subject says nothing. */
export interface Skip extends Span {
  readonly reason: "any" | "unresolved";
}

export interface FileReport {
  /** In order of position. */
  readonly findings: readonly Finding[];
  /** How many matches were checked. */
  readonly matches: number;
  readonly skipped: readonly Skip[];
}
