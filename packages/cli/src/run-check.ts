import type { CheckArguments } from "./arguments.ts";
import { check } from "./check.ts";
import { printReport } from "./print-report.ts";
import { createProgress, NO_PROGRESS } from "./terminal.ts";

/** One run of `casewise check`. It gives the exit code. */
export async function runCheck(options: CheckArguments): Promise<number> {
  const progress = options.format === "pretty" ? createProgress(process.stderr) : NO_PROGRESS;
  return printReport(await check(options, progress).finally(progress.clear), options);
}
