import { runCached } from "@casewise/project";
import type { CheckArguments } from "./arguments.ts";
import { Baseline } from "./baseline.ts";
import { CacheFile } from "./cache-file.ts";
import { check } from "./check.ts";
import { printReport } from "./print-report.ts";
import type { Report } from "./report.ts";
import { fixFiles, gapsLeft } from "./rewriting/fix-files.ts";
import { Bases } from "./since/bases.ts";
import { withNewVariants } from "./since/compare.ts";
import { createProgress, NO_PROGRESS, type Progress } from "./terminal.ts";
import { tuneEngine } from "./tuning.ts";

/** One run of `casewise check`. It gives the exit code. */
export async function runCheck(options: CheckArguments): Promise<number> {
  tuneEngine();
  const progress = options.format === "pretty" ? createProgress(process.stderr) : NO_PROGRESS;
  let report: Report;
  try {
    report = await checkAndRewrite(options, progress);
  } finally {
    progress.clear();
  }
  return printReport(report, options);
}

/** Nothing is written before a whole check has shown that all input is good. */
async function checkAndRewrite(options: CheckArguments, progress: Progress): Promise<Report> {
  const compared = (run: typeof cachedCheck): Report => {
    const bases = new Bases(options);
    return withNewVariants(run(options, progress, bases), bases, options, progress);
  };
  let report = compared(options.cache ? cachedCheck : check);
  const notes: string[] = [];
  if (options.fix || options.addMissingArms || options.acceptGaps) {
    // As in ESLint, what is suppressed is not fixed.
    const fixing = await fixFiles(new Baseline(report).apply(), options, progress);
    notes.push(...fixing.notes);
    if (fixing.hasWritten) report = compared(check);
  }
  if (options.acceptGaps) notes.push(...gapsLeft(new Baseline(report).apply(), options));
  if (options.suppressAll) notes.push(...new Baseline(report).suppressAll());
  if (options.pruneSuppressions) notes.push(...new Baseline(report).prune());
  return { ...report, notes: [...(report.notes ?? []), ...notes] };
}

function cachedCheck(options: CheckArguments, progress: Progress, bases: Bases): Report {
  const file = new CacheFile(options);
  return file.save(
    runCached(file.cache, (memoryOf, layers) =>
      check({ ...options, layers }, progress, bases, undefined, memoryOf),
    ),
  );
}
