import { repeatedIds } from "./assumption.ts";
import { Budget, STEP_LIMIT, TooComplexError } from "./budget.ts";
import { ArmGoals, type DeadPart } from "./goal.ts";
import type { Doubt, Pattern } from "./pattern.ts";
import { firstRow } from "./row.ts";
import { Search } from "./search.ts";
import type { Space } from "./space.ts";
import { Specializer } from "./specialize.ts";
import { deadIfNumbersCoincide, namesUnknownNumber } from "./unknown-numbers.ts";
import type { MissingCase } from "./witness.ts";

export interface CoverageOptions {
  /** The maybes that count as covering whatever they might take. */
  readonly trusted?: readonly Doubt[];
  readonly stepLimit?: number;
}

export interface Coverage {
  /** Empty if and only if the arms are exhaustive. It may leave cases out: see `listMissing`. */
  readonly missing: readonly MissingCase[];
  readonly dead: readonly DeadPart[];
  readonly steps: number;
}

/**
 * Finds gaps and dead arms, where the first arm that matches wins.
 * @throws TooComplexError past a limit on steps or nesting.
 */
export function checkCoverage(
  space: Space,
  arms: readonly Pattern[],
  options: CoverageOptions = {},
): Coverage {
  const { metUnknownNumber, ...coverage } = search(space, arms, options, false);
  if (coverage.dead.length === 0 || !(metUnknownNumber || arms.some(namesUnknownNumber))) return coverage;
  try {
    const findDead = (loose: readonly Pattern[]): Coverage["dead"] =>
      search(space, loose, options, false).dead;
    return { ...coverage, dead: deadIfNumbersCoincide(arms, coverage.dead, findDead) };
  } catch (error) {
    // The gaps are known all the same.
    if (error instanceof TooComplexError) return { ...coverage, dead: [] };
    throw error;
  }
}

/**
 * Lists every missing case, which can take far more steps than finding one.
 * @throws TooComplexError past a limit on steps or nesting.
 */
export function listMissing(
  space: Space,
  arms: readonly Pattern[],
  options: CoverageOptions = {},
): readonly MissingCase[] {
  return search(space, arms, options, true).missing;
}

function search(
  space: Space,
  arms: readonly Pattern[],
  options: CoverageOptions,
  listAll: boolean,
): Coverage & { readonly metUnknownNumber: boolean } {
  const budget = new Budget(options.stepLimit ?? STEP_LIMIT);
  const rows = arms.map((pattern, position) =>
    firstRow(new ArmGoals(position, pattern, budget), pattern, !listAll),
  );
  const specializer = new Specializer(budget, options.trusted ?? [], repeatedIds(arms));
  const pass = new Search(specializer, budget, listAll);
  pass.run(space, rows);
  return {
    missing: pass.missing,
    dead: rows.flatMap((row) => row.arm.deadParts()),
    steps: budget.steps,
    metUnknownNumber: pass.metUnknownNumber,
  };
}
