import type { Severity, Skip, SourceFile, Span } from "@casewise/analyzer";
import { shownPath } from "./paths.ts";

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

export interface ReportedFinding extends Note {
  /** One of our rules, or the code of a compiler error, such as `TS2322`. */
  readonly rule: string;
  readonly severity: Severity;
  readonly related: readonly Note[];
  /** The text of the line where the finding starts. */
  readonly sourceLine: string | undefined;
}

export interface SkippedMatch extends Place {
  readonly reason: Skip["reason"];
}

export interface Report {
  readonly findings: readonly ReportedFinding[];
  readonly skipped: readonly SkippedMatch[];
  /** The compiler's version. */
  readonly typescript: string;
  readonly files: number;
  readonly matches: number;
}

export function placeOf(file: SourceFile, span: Span): Place {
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

export function sourceLineAt(file: SourceFile, offset: number): string {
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
