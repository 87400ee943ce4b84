import type { CheckArguments } from "./arguments.ts";
import { Baseline } from "./baseline.ts";
import { check } from "./check.ts";
import { printReport } from "./print-report.ts";
import { createProgress, NO_PROGRESS } from "./terminal.ts";

/** One run of `casewise check`. It gives the exit code. Nothing is written until all input has proved good. */
export async function runCheck(options: CheckArguments): Promise<number> {
  const progress = options.format === "pretty" ? createProgress(process.stderr) : NO_PROGRESS;
  const report = await check(options, progress).finally(progress.clear);
  const notes = [...(report.notes ?? [])];
  if (options.suppressAll) notes.push(...new Baseline(report).suppressAll());
  if (options.pruneSuppressions) notes.push(...new Baseline(report).prune());
  return printReport({ ...report, notes }, options);
}
