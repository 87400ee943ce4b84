import { joinAssumptions, madeAt, NO_ASSUMPTIONS, type Assumptions } from "./assumption.ts";
import type { ArmGoals, Goal } from "./goal.ts";
import { ANY, and, type Pattern } from "./pattern.ts";
import { weakerOf, type Branch, type Certainty, type Slot } from "./specialize.ts";

/** A list that shares its tail, so that stepping to the next column copies nothing. */
export interface List<Item> {
  readonly head: Item;
  readonly tail: List<Item> | undefined;
}

/** The patterns of a row from one column on, with two facts about them all. */
export interface Cells {
  readonly head: Pattern;
  readonly tail: Cells | undefined;
  readonly testsAnything: boolean;
  readonly holdsAlternatives: boolean;
}

/** One way for an arm to match the values now in question. */
export interface Row {
  readonly arm: ArmGoals;
  readonly cells: Cells | undefined;
  readonly certainty: Certainty;
  readonly assumptions: Assumptions;
  /** The goals that are reached if this row is. */
  readonly trail: List<readonly Goal[]>;
  /** False once another branch is known to show all that this one could about the row. */
  readonly relevant: boolean;
}

function prepend(head: Pattern, tail: Cells | undefined, arm: ArmGoals): Cells {
  return {
    head,
    tail,
    testsAnything: head.kind !== "any" || tail?.testsAnything === true,
    holdsAlternatives: tail?.holdsAlternatives === true || arm.holdsAlternatives(head),
  };
}

export function firstRow(arm: ArmGoals, pattern: Pattern, relevant: boolean): Row {
  const trail = { head: [arm.whole], tail: undefined };
  return {
    arm,
    cells: prepend(pattern, undefined, arm),
    certainty: "sure",
    assumptions: NO_ASSUMPTIONS,
    trail,
    relevant,
  };
}

/** The row that is left after `branch` of its first cell, which is at `depth`, with a column for each of `slots`. */
export function advance(
  row: Row,
  branch: Branch,
  slots: readonly Slot[],
  depth: number,
  relevant: boolean,
): Row {
  const { arm } = row;
  let cells = row.cells?.tail;
  if (slots.length > 0) {
    const tests = new Map<Slot, Pattern[]>();
    for (const [slot, pattern] of branch.inner) tests.set(slot, [...(tests.get(slot) ?? []), pattern]);
    for (const slot of slots.toReversed()) {
      const patterns = tests.get(slot);
      cells = prepend(patterns ? and(patterns) : ANY, cells, arm);
    }
  }
  const trail = branch.marks.length > 0 ? { head: arm.goalsOf(branch.marks), tail: row.trail } : row.trail;
  const assumptions =
    branch.assumptions.length > 0
      ? joinAssumptions(row.assumptions, madeAt(depth, branch.assumptions))
      : row.assumptions;
  return { arm, cells, certainty: weakerOf(row.certainty, branch.certainty), assumptions, trail, relevant };
}

export function goalsOnTrail(row: Row): readonly Goal[] {
  if (!row.trail.tail) return row.trail.head;
  const goals: (readonly Goal[])[] = [];
  for (let link: Row["trail"] | undefined = row.trail; link; link = link.tail) goals.push(link.head);
  return goals.flat();
}
