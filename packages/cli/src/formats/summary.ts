import { printable } from "@casewise/analyzer";
import { countOf, type Place, type Report, type SkippedMatch } from "../report.ts";

export const SKIP_REASONS: Record<SkippedMatch["reason"], string> = {
  any: "its subject is typed any",
  unresolved: "its type did not resolve",
};

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** As terminals and editors link it. */
export function placeText({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}`;
}

export function closingCount(report: Report): string {
  const { findings, files, matches, skipped, typescript } = report;
  const verdict =
    findings.length === 0
      ? "No findings"
      : `${counted(countOf(report, "error"), "error")} and ${counted(countOf(report, "warn"), "warning")}`;
  const checked = `${counted(matches, "match", "matches")} checked, ${skipped.length} skipped`;
  return `${verdict} in ${counted(files, "file")}: ${checked} (TypeScript ${printable(typescript)}).`;
}

/** How many matches were skipped and why, if any were. */
export function skipCount({ skipped }: Report, verbose: boolean): string | undefined {
  if (skipped.length === 0) return undefined;
  const unresolved = skipped.filter(({ reason }) => reason === "unresolved").length;
  const reasons = [
    unresolved > 0 && `${unresolved} whose type did not resolve (are the dependencies installed?)`,
    unresolved < skipped.length && `${skipped.length - unresolved} on a subject typed any`,
  ].filter(Boolean);
  const hint = verbose ? "" : " --verbose lists them.";
  return `${counted(skipped.length, "match", "matches")} skipped: ${reasons.join(", ")}.${hint}`;
}

export function skipNotes(report: Report, verbose: boolean): string[] {
  const count = skipCount(report, verbose);
  if (count === undefined) return [];
  const listed = verbose ? report.skipped : [];
  return [count, ...listed.map((skip) => `  ${placeText(skip)}: ${SKIP_REASONS[skip.reason]}`)];
}
