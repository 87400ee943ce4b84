import { printable, SKIP_REASONS } from "@casewise/analyzer";
import { countOf, type Place, type Report, type SkippedMatch } from "../report.ts";

const SKIP_COUNTS: Record<SkippedMatch["reason"], string> = {
  unresolved: "whose type did not resolve (are the dependencies installed?)",
  any: "on a subject typed any",
  unread: "that could not be read in full",
  complex: "too complex to check",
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
  return `${verdict} in ${counted(files.length, "file")}: ${checked} (TypeScript ${printable(typescript)}).`;
}

/** How many matches were skipped and why, if any were. */
export function skipCount({ skipped }: Report, verbose: boolean): string | undefined {
  if (skipped.length === 0) return undefined;
  const reasons = Object.entries(SKIP_COUNTS).flatMap(([reason, words]) => {
    const { length } = skipped.filter((skip) => skip.reason === reason);
    return length > 0 ? `${length} ${words}` : [];
  });
  const hint = verbose ? "" : " --verbose lists them.";
  return `${counted(skipped.length, "match", "matches")} skipped: ${reasons.join(", ")}.${hint}`;
}

export function skipNotes(report: Report, verbose: boolean): string[] {
  const count = skipCount(report, verbose);
  if (count === undefined) return [];
  const listed = verbose ? report.skipped : [];
  return [count, ...listed.map((skip) => `  ${placeText(skip)}: ${SKIP_REASONS[skip.reason]}`)];
}
