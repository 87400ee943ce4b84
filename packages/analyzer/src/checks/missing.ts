import {
  checkCoverage,
  childrenOf,
  listMissing,
  operandsOf,
  sameValue,
  TooComplexError,
  type Doubt,
  type Pattern,
  type Space,
} from "@casewise/engine";
import { compareCases, countOf, expand, type Case } from "../cases/case.ts";
import { casesOf } from "../cases/from-witness.ts";
import { Writer } from "../fixes/writer.ts";
import type { Arm, Match } from "../match.ts";
import type { Source } from "../source.ts";
import { MOST_NAMED, type Listing } from "../wording/messages.ts";

/** Listing every case is a courtesy, so it gets a small budget; that budget grows with the size of the subject. */
const LISTING_STEPS = 50_000;

export interface Gap {
  readonly cases: readonly Case[];
  /** False when there were too many to list. */
  readonly complete: boolean;
  readonly doubts: ReadonlyMap<Arm, Doubt>;
}

/** Members of two enums can have one value, and one arm then takes both. */
function isSameCase(a: Case, b: Case): boolean {
  return a.kind === "value" && b.kind === "value" ? sameValue(a.value, b.value) : compareCases(a, b) === 0;
}

function testsAClass(pattern: Pattern): boolean {
  return pattern.kind === "instance" || childrenOf(pattern).some(testsAClass);
}

function opensFields(pattern: Pattern): boolean {
  return pattern.kind === "object" || operandsOf(pattern).some(opensFields);
}

/** What the first `count` arms leave uncovered, of the cases that the dialect expects to see. */
export function findGap(source: Source, match: Match, space: Space, count: number): Gap | undefined {
  const arms = match.arms("coverage").slice(0, count);
  const written = arms.map((arm) => arm.pattern);
  // The compiler narrows what a switch looks at, but not the fields that a pattern opens.
  const patterns = written.some(opensFields) ? [...written, ...(match.subject.ruledOut?.() ?? [])] : written;
  let trusted: Doubt[] = ["unread"];
  let found = checkCoverage(space, patterns, { trusted });
  if (found.missing.length === 0) {
    trusted = [];
    found = checkCoverage(space, patterns);
    if (found.missing.length === 0 || !match.doubtsUnread?.()) return undefined;
  }

  let { missing } = found;
  let complete = true;
  try {
    missing = listMissing(space, patterns, { trusted, stepLimit: LISTING_STEPS + 2 * found.steps });
  } catch (error) {
    if (!(error instanceof TooComplexError)) throw error;
    complete = false;
  }
  const describer = { compiler: source.compiler, prefersClasses: written.some(testsAClass) };
  const doubts = new Map<Arm, Doubt>();
  const cases = missing.flatMap((each) => {
    const expected = casesOf(describer, each.witness).filter((found) => match.expects?.(found) ?? true);
    for (const [position, doubt] of expected.length > 0 ? each.doubts : []) {
      const arm = arms[position];
      if (arm) doubts.set(arm, doubt);
    }
    return expected;
  });
  const distinct = cases
    .sort(compareCases)
    .filter((each, at) => at === 0 || !isSameCase(each, cases[at - 1] as Case));
  return cases.length > 0 ? { cases: distinct, complete, doubts } : undefined;
}

/** The first few cases in the dialect's own syntax, and a count of the rest. */
export function listCases(
  source: Source,
  match: Match,
  { cases, complete }: Pick<Gap, "cases" | "complete">,
): Listing {
  const writer = new Writer(source, match.subject.node, "message");
  const shown = new Set<string>();
  let more = cases.reduce((sum, each) => sum + countOf(each), 0);
  for (const each of cases.flatMap((missing) => expand(missing, MOST_NAMED + 1)).sort(compareCases)) {
    const text = match.notation.show(each, writer);
    if (shown.size === MOST_NAMED && !shown.has(text)) break;
    shown.add(text);
    more--;
  }
  return { shown: [...shown], more, complete };
}
