import type { RuleName } from "./rule-name.ts";
import type { Site } from "./site.ts";
import type { Span } from "./span.ts";

export type { Span };

export interface Edit extends Span {
  readonly text: string;
  /** Edits of the imports can clash wherever they are, since two fixes may take the same name. */
  readonly isImport?: boolean;
}

export type FixKind =
  | "add-missing-arms"
  | "accept-gaps"
  | "remove-arm"
  | "correct-spelling"
  | "move-wildcard"
  | "close-chain"
  | "split-label";

/** To keep narrowing, a new arm throws in a way that the compiler takes for no exit, so the types below it stay as they are. */
export type ArmForm = "throw" | "keep-narrowing";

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
  /** Of `exhaustive`: every missing case, as a suppressions file stores it. Null if there are too many to list. */
  readonly missing?: readonly string[] | null;
  /** Worked out on demand, since most runs never ask. */
  fixes(form?: ArmForm): readonly Fix[];
}

/**
 * Why a match was not checked, or not in full: its subject is `any`; a type or a pattern did not resolve;
 * a part of it could not be read; or it is past the engine's limits and has a catch-all.
 */
export type SkipReason = "any" | "unresolved" | "unread" | "complex";

export interface Skip extends Span {
  readonly reason: SkipReason;
}

export interface FileReport {
  /** In order of position. */
  readonly findings: readonly Finding[];
  /** How many matches were checked. */
  readonly matches: number;
  readonly skipped: readonly Skip[];
  /** In order of position. Empty unless they were asked for. */
  readonly sites: readonly Site[];
}
