import { printable, SKIP_REASONS } from "@casewise/analyzer";
import { countOf, type Place, type Report, type SkippedMatch } from "../report.ts";

const SKIP_COUNTS: Record<SkippedMatch["reason"], string> = {
  unresolved: "whose type did not resolve",
  any: "on a subject typed any",
  unread: "that could not be read in full",
  complex: "too complex to check",
};

const MOST_NAMED = 3;

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** As terminals and editors link it. A line that starts with `::` would be a command to GitHub Actions. */
export function placeText({ file, line, column }: Place): string {
  return `${printable(file).replace(/^(?=\s*::)/, "./")}:${line}:${column}`;
}

export function closingCount(report: Report, quiet: boolean): string {
  const { files, matches, skipped, suppressed, typescript, ignored = 0 } = report;
  const counts = [
    `${counted(matches, "match", "matches")} checked`,
    `${skipped.length} skipped`,
    ...(suppressed > 0 ? [`${counted(suppressed, "finding")} suppressed`] : []),
    ...(ignored > 0 ? [`${counted(ignored, "file")} ignored`] : []),
  ];
  // No compiler starts when no path is left to check.
  const compiler = typescript ? ` (${compilersOf(report)})` : "";
  const count = `${verdictOf(report, quiet)} in ${counted(files.length, "file")}: ${counts.join(", ")}${compiler}.`;
  return [count, ...unreadNote(report)].join(" ");
}

/** The packages of a workspace may each have their own. The bundled one comes last. */
function compilersOf({ typescript, bundled }: Report): string {
  return printable(typescript)
    .split(", ")
    .map((version, at, all) => `${bundled && at === all.length - 1 ? "bundled " : ""}TypeScript ${version}`)
    .join(", ");
}

function verdictOf(report: Report, quiet: boolean): string {
  if (report.findings.length === 0) return quiet ? "No errors" : "No findings";
  const errors = counted(countOf(report, "error"), "error");
  return quiet ? errors : `${errors} and ${counted(countOf(report, "warn"), "warning")}`;
}

export function unreadNote({ unread = [] }: Report): string[] {
  return unread.length > 0 ? [`Not read: ${printable(unread.join(", "))}.`] : [];
}

export function idleIgnoreNotes({ idleIgnores = [] }: Report): string[] {
  return idleIgnores.map((place) => `${placeText(place)}: This casewise-ignore silences nothing.`);
}

/** How many matches were skipped and why, if any were. */
export function skipCount({ skipped, unbuilt = [] }: Report, verbose: boolean): string | undefined {
  if (skipped.length === 0) return undefined;
  const reasons = Object.entries(SKIP_COUNTS).flatMap(([reason, words]) => {
    const { length } = skipped.filter((skip) => skip.reason === reason);
    const cause = reason === "unresolved" ? ` (${likelyCause(unbuilt)})` : "";
    return length > 0 ? `${length} ${words}${cause}` : [];
  });
  const hint = verbose ? "" : " --verbose lists them.";
  return `${counted(skipped.length, "match", "matches")} skipped: ${reasons.join(", ")}.${hint}`;
}

function likelyCause(unbuilt: readonly string[]): string {
  if (unbuilt.length === 0) return "are the dependencies installed?";
  const more = unbuilt.length > MOST_NAMED ? ` and ${unbuilt.length - MOST_NAMED} more` : "";
  return `build ${printable(unbuilt.slice(0, MOST_NAMED).join(", "))}${more} first`;
}

/** What a person should hear besides the findings and the closing count. */
export function notesOf(report: Report, { verbose }: { readonly verbose: boolean }): string[] {
  const listed = verbose ? report.skipped : [];
  return [
    ...(report.notes ?? []),
    ...idleIgnoreNotes(report),
    ...[skipCount(report, verbose) ?? []].flat(),
    ...listed.map((skip) => `  ${placeText(skip)}: ${SKIP_REASONS[skip.reason]}`),
  ];
}
