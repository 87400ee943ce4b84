import { FIX_TITLES, RULES, type Edit, type Span } from "@casewise/analyzer";
import type TypeScript from "typescript";
import { textSpanOf } from "./diagnostics.ts";
import type { ProjectChecker } from "./project-checker.ts";

export const ADD_ALL_ARMS = "casewise/add-missing-arms";

export function changesOf(fileName: string, edits: readonly Edit[]): TypeScript.FileTextChanges[] {
  const textChanges = edits.map((edit) => ({ span: textSpanOf(edit), newText: edit.text }));
  return textChanges.length > 0 ? [{ fileName, textChanges }] : [];
}

export function fixesAt(
  checker: ProjectChecker,
  fileName: string,
  { start, end }: Span,
  codes: readonly number[],
): TypeScript.CodeFixAction[] {
  const checked = checker.check(fileName);
  if (!checked) return [];
  const touched = checked.findings.filter(
    (finding) => codes.includes(RULES[finding.rule].code) && finding.start <= end && start <= finding.end,
  );
  // An editor that sends the span of one squiggle does not want the fixes of those in or around it.
  const exact = touched.filter((finding) => finding.start === start && finding.end === end);
  const asked = touched.filter(
    (finding) => exact.includes(finding) || !exact.some(({ rule }) => rule === finding.rule),
  );
  return asked
    .flatMap((finding) => checker.fixesOf(checked, finding))
    .map(({ kind, title, edits }) => ({
      fixName: `casewise/${kind}`,
      description: title,
      changes: changesOf(fileName, edits),
      ...(kind === "add-missing-arms" && {
        fixId: ADD_ALL_ARMS,
        fixAllDescription: FIX_TITLES.addArmsInFile,
      }),
    }));
}
