import { version } from "../package.json";
import { parseArguments, type CheckArguments } from "./arguments.ts";
import { check } from "./check.ts";
import { Failure, messageOf } from "./failure.ts";
import { FORMATS } from "./formats/index.ts";
import { counted, skipNotes } from "./formats/summary.ts";
import { HELP } from "./help.ts";
import { countOf } from "./report.ts";
import { createProgress, NO_PROGRESS, wantsColor } from "./terminal.ts";

export const EXIT = { clean: 0, findings: 1, couldNotCheck: 2 } as const;

/** Runs the command line, and gives the exit code. It never rejects. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    const command = parseArguments(argv);
    if (typeof command === "object") return await runCheck(command);
    await print(command === "help" ? HELP : `${version}\n`);
    return EXIT.clean;
  } catch (error) {
    const failure = error instanceof Failure ? error : new Failure(messageOf(error), { cause: error });
    process.stderr.write(`casewise: ${failure.message}\n`);
    if (argv.includes("--verbose") && failure.cause instanceof Error)
      process.stderr.write(`${new Failure(failure.cause.stack?.split("\n") ?? []).message}\n`);
    return EXIT.couldNotCheck;
  }
}

async function runCheck(options: CheckArguments): Promise<number> {
  const { format, verbose, maxWarnings } = options;
  const progress = format === "pretty" ? createProgress(process.stderr) : NO_PROGRESS;
  const report = await check(options, progress).finally(progress.clear);
  await print(FORMATS[format](report, { verbose, color: wantsColor(process.stdout) }));

  // The output of these two is data, so what a person should hear goes beside it.
  const notes = format === "json" || format === "sarif" ? skipNotes(report, verbose) : [];
  const warnings = countOf(report, "warn");
  if (warnings > maxWarnings)
    notes.push(`${counted(warnings, "warning")}, but --max-warnings allows ${maxWarnings}.`);
  for (const note of notes) process.stderr.write(`${note}\n`);
  return countOf(report, "error") > 0 || warnings > maxWarnings ? EXIT.findings : EXIT.clean;
}

function print(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      // A reader such as `head` may leave early. The exit code still gives the verdict.
      if (error && error.code !== "EPIPE")
        reject(new Failure(`Could not write the report: ${error.message}`));
      else resolve();
    }),
  );
}
