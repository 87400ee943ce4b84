import type { Edit, RuleName, Span } from "@casewise/analyzer";
import { readFileSync, writeFileSync } from "node:fs";
import type { Fault } from "./planting/fault.ts";
import type { Round } from "./planting/plan.ts";
import { withProgram } from "./program.ts";

/** An arm for `null` that never runs is reported as redundant. */
const CATCHING_RULES: Record<Fault["kind"], readonly RuleName[]> = {
  deleted: ["exhaustive"],
  repeated: ["no-unreachable-arm", "no-redundant-wildcard"],
};

/** What was said of a file before anything was planted in it. */
export interface Baseline {
  readonly findings: readonly { readonly rule: RuleName; readonly start: number }[];
  /** Needed only where a fault has a `rejectedAt`. */
  readonly typeErrors: readonly number[];
}

export interface Outcome {
  readonly fileName: string;
  readonly fault: Fault;
  readonly isCaught: boolean;
}

export const needsTypeErrors = (faults: readonly Fault[] = []): boolean =>
  faults.some(({ rejectedAt }) => rejectedAt);

/** Plants a round of faults, checks the files, and restores them. Edits that prove to be no fault are left out. */
export function tryRound(root: string, round: Round, baselines: ReadonlyMap<string, Baseline>): Outcome[] {
  const files = [...round].map(([fileName, faults]) => ({
    fileName,
    faults,
    edits: faults.map(({ edit }) => edit).sort((a, b) => b.start - a.start),
    original: readFileSync(fileName, "utf8"),
  }));
  for (const { fileName, edits, original } of files) writeFileSync(fileName, edits.reduce(apply, original));
  const outcomes = withProgram(root, (program) =>
    files.flatMap(({ fileName, faults, edits }) => {
      const before = baselines.get(fileName) as Baseline;
      const after: Baseline = {
        findings: program.check(fileName).findings,
        typeErrors: needsTypeErrors(faults) ? program.typeErrors(fileName) : [],
      };
      const grew = (starts: (state: Baseline) => readonly number[], span: Span): boolean =>
        countIn(starts(after), moved(span, edits)) > countIn(starts(before), span);
      return faults
        .filter(({ rejectedAt }) => !rejectedAt || grew(({ typeErrors }) => typeErrors, rejectedAt))
        .map((fault) => ({
          fileName,
          fault,
          isCaught: grew(
            ({ findings }) =>
              findings
                .filter(({ rule }) => CATCHING_RULES[fault.kind].includes(rule))
                .map(({ start }) => start),
            fault.zone,
          ),
        }));
    }),
  );
  for (const { fileName, original } of files) writeFileSync(fileName, original);
  return outcomes;
}

const apply = (text: string, edit: Edit): string =>
  text.slice(0, edit.start) + edit.text + text.slice(edit.end);

const countIn = (starts: readonly number[], { start, end }: Span): number =>
  starts.filter((each) => start <= each && each < end).length;

function moved({ start, end }: Span, edits: readonly Edit[]): Span {
  const shift = (offset: number): number =>
    edits.reduce(
      (sum, edit) => (edit.end <= offset ? sum + edit.text.length - (edit.end - edit.start) : sum),
      offset,
    );
  return { start: shift(start), end: shift(end) };
}
