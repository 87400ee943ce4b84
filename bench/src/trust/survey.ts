import { DIALECTS } from "@casewise/analyzer";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { planRounds } from "./planting/plan.ts";
import { withProgram, type Program } from "./program.ts";
import { needsTypeErrors, tryRound, type Baseline } from "./trial.ts";

/** Duplicate tags belong to no dialect, and are counted under this name. */
export const TAGS = "tags";

/** One thing that is counted. */
export interface Tally {
  readonly dialect: string;
  readonly kind: "match" | "finding" | "skip" | "caught" | "missed";
  readonly fault?: "deleted" | "repeated";
  /** Its place and what was said, for those that someone should read. */
  readonly note?: string;
}

/** Checks the project in `root` as it is, and then with faults planted in it. */
export function survey(root: string, roundCount: number): Tally[] {
  const placeOf = (fileName: string, offset: number): string =>
    `${relative(root, fileName)}:${readFileSync(fileName, "utf8").slice(0, offset).split("\n").length}`;
  const baselines = new Map<string, Baseline>();
  const { rounds, asWritten } = withProgram(root, (program) => {
    const rounds = planRounds(program, roundCount);
    const asWritten = program.fileNames.flatMap((fileName) => {
      const { findings, matches, skipped } = program.check(fileName);
      const isOracle = rounds.some((round) => needsTypeErrors(round.get(fileName)));
      baselines.set(fileName, { findings, typeErrors: isOracle ? program.typeErrors(fileName) : [] });
      const isQuiet = matches + findings.length + skipped.length === 0;
      return isQuiet ? [] : byDialect(program, fileName, (offset) => placeOf(fileName, offset));
    });
    return { rounds, asWritten };
  });

  const planted = rounds
    .flatMap((round) => tryRound(root, round, baselines))
    .map(({ fileName, fault: { dialect, kind, edit }, isCaught }): Tally => ({
      dialect,
      fault: kind,
      kind: isCaught ? "caught" : "missed",
      note: isCaught ? undefined : `${placeOf(fileName, edit.end)} the arm that ends here, ${kind}`,
    }));
  return [...asWritten, ...planted];
}

/** A report does not say whose a match is, so the file is checked with one dialect at a time. */
function byDialect(program: Program, fileName: string, placeOf: (offset: number) => string): Tally[] {
  return [...DIALECTS, TAGS].flatMap((dialect) => {
    const dialects = Object.fromEntries(DIALECTS.map((each) => [each, each === dialect]));
    const { matches, findings, skipped } = program.check(fileName, { dialects });
    return [
      ...Array.from({ length: matches }, (): Tally => ({ dialect, kind: "match" })),
      ...findings
        .filter(({ rule }) => (rule === "no-duplicate-tag") === (dialect === TAGS))
        .map(({ start, message }): Tally => ({
          dialect,
          kind: "finding",
          note: `${placeOf(start)} ${message}`,
        })),
      ...skipped.map(({ start, reason }): Tally => ({
        dialect,
        kind: "skip",
        note: `${placeOf(start)} ${reason}`,
      })),
    ];
  });
}
