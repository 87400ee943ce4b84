import type { CheckArguments } from "./arguments.ts";
import { Baseline } from "./baseline.ts";
import { EXIT } from "./exit.ts";
import { FORMATS } from "./formats/index.ts";
import { counted, notesOf, unreadNote } from "./formats/summary.ts";
import { countOf, type Report } from "./report.ts";
import { print, wantsColor } from "./terminal.ts";

/** Writes what a check has found, less what is suppressed, and gives the exit code. */
export async function printReport(found: Report, options: CheckArguments): Promise<number> {
  const { format, verbose, quiet, maxWarnings } = options;
  const report = new Baseline(found).apply();
  const findings = report.findings.filter(({ severity }) => !quiet || severity === "error");
  await print(
    FORMATS[format]({ ...report, findings }, { verbose, quiet, color: wantsColor(process.stdout) }),
  );

  // The output of these two is data, so what a person should hear goes beside it.
  const notes =
    format === "json" || format === "sarif" ? [...notesOf(report, options), ...unreadNote(report)] : [];
  // As in ESLint, the warnings that --quiet hides still count.
  const warnings = countOf(report, "warn");
  if (warnings > maxWarnings)
    notes.push(`${counted(warnings, "warning")}, but --max-warnings allows ${maxWarnings}.`);
  for (const note of notes) process.stderr.write(`${note}\n`);
  if (report.failure) {
    process.stderr.write(`casewise: ${report.failure.join("\n")}\n`);
    return EXIT.couldNotCheck;
  }
  return countOf(report, "error") > 0 || warnings > maxWarnings ? EXIT.findings : EXIT.clean;
}
