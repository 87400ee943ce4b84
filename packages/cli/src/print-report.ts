import type { CheckArguments } from "./arguments.ts";
import { EXIT } from "./failure.ts";
import { FORMATS } from "./formats/index.ts";
import { counted, skipNotes } from "./formats/summary.ts";
import { countOf, type Report } from "./report.ts";
import { print, wantsColor } from "./terminal.ts";

/** Writes what a check has found, and gives the exit code. */
export async function printReport(report: Report, options: CheckArguments): Promise<number> {
  const { format, verbose, maxWarnings } = options;
  await print(FORMATS[format](report, { verbose, color: wantsColor(process.stdout) }));

  // The output of these two is data, so what a person should hear goes beside it.
  const notes = format === "json" || format === "sarif" ? skipNotes(report, verbose) : [];
  const warnings = countOf(report, "warn");
  if (warnings > maxWarnings)
    notes.push(`${counted(warnings, "warning")}, but --max-warnings allows ${maxWarnings}.`);
  for (const note of notes) process.stderr.write(`${note}\n`);
  return countOf(report, "error") > 0 || warnings > maxWarnings ? EXIT.findings : EXIT.clean;
}
