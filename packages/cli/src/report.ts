import type { Skip, Span } from "@casewise/analyzer";
import type { Severity, TextFile } from "@casewise/host";
import { shownPath, type CheckedSites } from "@casewise/project";
import type { ToCompare } from "./since/to-compare.ts";

/** Lines and columns count from 1, columns in UTF-16 units. The end is just past the last character. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Note extends Place {
  readonly message: string;
}

export interface ReportedFix {
  readonly title: string;
  readonly edits: readonly (Place & { readonly text: string })[];
}

export interface ReportedFinding extends Note {
  /** One of our rules, or the code of a compiler error, such as `TS2322`. */
  readonly rule: string;
  readonly severity: Severity;
  readonly related: readonly Note[];
  /** The text of the line where the finding starts. */
  readonly sourceLine: string | undefined;
  /** What a suppressions file stores of a gap. */
  readonly missing?: readonly string[] | null;
  /** Only for a format that shows them. */
  readonly fixes?: readonly ReportedFix[];
}

export interface SkippedMatch extends Place {
  readonly reason: Skip["reason"];
}

/** The part of a report that one file or one step gives. */
export interface Result {
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly SkippedMatch[];
  /** The files that were checked, as a place names them. */
  readonly files: readonly string[];
  readonly matches: number;
  /** How many findings a comment or a suppressions file holds back. */
  readonly suppressed: number;
  /** Each `casewise-ignore` that silences nothing. */
  readonly idleIgnores?: readonly Place[];
  /** Of one file, if it is to be compared with a base. */
  readonly sites?: CheckedSites;
}

export interface Report extends Result {
  /** The compiler's version. */
  readonly typescript: string;
  /** Whether that compiler is ours, and not the project's. */
  readonly bundled?: boolean;
  /** How many files an `ignore` glob left out. */
  readonly ignored?: number;
  /** What holds code and was not read, each as a phrase such as "3 .astro files". */
  readonly unread?: readonly string[];
  /** Why some projects were left unchecked, in lines that are safe to print. It fails the run. */
  readonly failure?: readonly string[];
  /** Linked packages that are not built, and that a project with unresolved types depends on. */
  readonly unbuilt?: readonly string[];
  /** Sentences on what the run did or met besides, safe to print. */
  readonly notes?: readonly string[];
  /** For each project that has a base. */
  readonly toCompare?: readonly ToCompare[];
}

export function placeOf(file: TextFile, span: Span): Place {
  const start = file.getLineAndCharacterOfPosition(span.start);
  const end = file.getLineAndCharacterOfPosition(span.end);
  return {
    file: shownPath(file.fileName),
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}

export function sourceLineAt(file: TextFile, offset: number): string {
  const { line } = file.getLineAndCharacterOfPosition(offset);
  const starts = file.getLineStarts();
  return file.text.slice(starts[line], starts[line + 1]).trimEnd();
}

/** Not by locale, so that every machine sorts alike. */
export function byPlace(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

export function countOf({ findings }: Report, severity: Severity): number {
  return findings.filter((finding) => finding.severity === severity).length;
}

/** By the ranges of the compiler's codes, which also take in a few errors of grammar. */
export function isSyntaxError({ rule }: ReportedFinding): boolean {
  // TS1360 is a type that fails `satisfies`.
  return rule !== "TS1360" && /^(TS(1|17)\d{3}|syntax)$/.test(rule);
}
