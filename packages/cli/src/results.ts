import type { SourceFile } from "@casewise/compiler";
import { writtenFile, type RatedFinding, type RatedReport, type TextFile } from "@casewise/host";
import { shownPath } from "@casewise/project";
import { byPlace, placeOf, sourceLineAt, type ReportedFinding, type Result } from "./report.ts";

export interface ResultOptions {
  /** The other files that notes point to. */
  readonly sourceOf: (fileName: string) => SourceFile | undefined;
  /** Fixes cost types, so they are worked out only for a format that shows them. */
  readonly withFixes: boolean;
}

export const EMPTY_RESULT: Result = { findings: [], skipped: [], files: [], matches: 0, suppressed: 0 };

/** The analysis of a file as plain data, which outlives the program. */
export function resultOf(source: SourceFile, report: RatedReport, options: ResultOptions): Result {
  const file = writtenFile(source);
  return {
    findings: report.findings.map((finding) => reported(finding, file, options)),
    skipped: report.skipped.map((skip) => ({ ...placeOf(file, skip), reason: skip.reason })),
    files: [shownPath(file.fileName)],
    matches: report.matches,
    suppressed: report.silenced,
    ...(report.idleIgnores.length > 0 && {
      idleIgnores: report.idleIgnores.map((span) => placeOf(file, span)),
    }),
  };
}

function reported(finding: RatedFinding, file: TextFile, options: ResultOptions): ReportedFinding {
  const { rule, severity, message, missing } = finding;
  const related = finding.related.flatMap((note) => {
    const source = note.fileName === file.fileName ? undefined : options.sourceOf(note.fileName);
    const other = note.fileName === file.fileName ? file : source && writtenFile(source);
    return other ? [{ ...placeOf(other, note), message: note.message }] : [];
  });
  const sourceLine = sourceLineAt(file, finding.start);
  const fixes = (options.withFixes ? finding.fixes() : []).map(({ title, edits }) => ({
    title,
    edits: edits.map((edit) => ({ ...placeOf(file, edit), text: edit.text })),
  }));
  return {
    ...placeOf(file, finding),
    rule,
    severity,
    message,
    related,
    sourceLine,
    fixes,
    ...(missing !== undefined && { missing }),
  };
}

export function merge(results: readonly Result[]): Result {
  // Projects that share a declaration file each report its type errors.
  const distinct = new Map(
    results
      .flatMap(({ findings }) => findings)
      .map((each) => [JSON.stringify([each.file, each.line, each.column, each.rule, each.message]), each]),
  );
  return {
    findings: [...distinct.values()].sort(byPlace),
    skipped: results.flatMap(({ skipped }) => skipped).sort(byPlace),
    idleIgnores: results.flatMap(({ idleIgnores = [] }) => idleIgnores).sort(byPlace),
    files: results.flatMap(({ files }) => files),
    matches: results.reduce((sum, { matches }) => sum + matches, 0),
    suppressed: results.reduce((sum, { suppressed }) => sum + suppressed, 0),
  };
}
