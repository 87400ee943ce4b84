import { UNIQUE } from "./assumption.ts";
import { DEPTH_LIMIT, TooComplexError, type Budget } from "./budget.ts";
import type { Goal } from "./goal.ts";
import { groupsOf, spaceOfSlot, type Group } from "./group.ts";
import { Middle } from "./middle.ts";
import type { Doubt } from "./pattern.ts";
import type { Piece } from "./piece.ts";
import { numberOf, rowKey } from "./row-key.ts";
import { advance, goalsOnTrail, type List, type Row } from "./row.ts";
import type { Space } from "./space.ts";
import { WILDCARD, type Specializer } from "./specialize.ts";
import { isUnknownNumber } from "./value.ts";
import { ANY_VALUE, witnessOf, type Choice, type MissingCase } from "./witness.ts";

/** What is known of the values now in question. */
interface State {
  /** Whether a value that no row covers would be worth reporting. */
  readonly wantsMissing: boolean;
  /** The arm that surely takes them all. The rows left are followed only to learn which of them it shadows. */
  readonly takenBy: number | undefined;
  readonly doubts: List<readonly [number, Doubt]> | undefined;
  /** The rows that take them if their assumptions hold. */
  readonly mayBeTakenBy: List<Row> | undefined;
  readonly depth: number;
}

/** The space of each column, worked out only if a pattern tests it. */
type Columns = List<() => Space>;

/** One pass over the pattern matrix. It marks the goals that are reached and gathers the missing cases. */
export class Search {
  readonly missing: MissingCase[] = [];
  metUnknownNumber = false;
  readonly #choices: Choice[] = [];
  readonly #specializer: Specializer;
  readonly #budget: Budget;
  readonly #listAll: boolean;

  constructor(specializer: Specializer, budget: Budget, listAll: boolean) {
    this.#specializer = specializer;
    this.#budget = budget;
    this.#listAll = listAll;
  }

  run(space: Space, rows: readonly Row[]): void {
    const state = {
      wantsMissing: true,
      takenBy: undefined,
      doubts: undefined,
      mayBeTakenBy: undefined,
      depth: 0,
    };
    // The subject is split even when nothing tests it, so that missing cases have names.
    this.#splitColumn(rows, { head: () => space, tail: undefined }, state);
  }

  #explore(allRows: readonly Row[], allColumns: Columns | undefined, before: State): void {
    this.#budget.spend(allRows.length + 1);
    const settled = settleLeadingRows(allRows, before);
    let { rows } = settled;
    const { state } = settled;
    if (!state.wantsMissing) {
      rows = rows.slice(0, rows.findLastIndex((row) => isWorthFollowing(row, state)) + 1);
      if (rows.length === 0) return;
    }
    if (rows.length === 0) return this.#recordMissing(state);

    // The first row tests something, so there is a column that is tested.
    const choicesBefore = this.#choices.length;
    let columns = allColumns as Columns;
    while (rows.every((row) => row.cells?.head.kind === "any")) {
      this.#budget.spend(rows.length);
      rows = rows.map((row) => ({ ...row, cells: row.cells?.tail }));
      columns = columns.tail as Columns;
      this.#choices.push(ANY_VALUE);
    }
    this.#splitColumn(rows, columns, state);
    this.#choices.length = choicesBefore;
  }

  #splitColumn(allRows: readonly Row[], columns: Columns, state: State): void {
    if (state.depth >= DEPTH_LIMIT) throw new TooComplexError("nesting");
    const space = columns.head();
    const rows = space instanceof Middle ? this.#unlessVisited(space, allRows, state) : allRows;
    if (!rows) return;
    const testing: number[] = [];
    const wildcards: number[] = [];
    rows.forEach((row, at) => (row.cells?.head.kind === "any" ? wildcards : testing).push(at));
    const patterns = testing.flatMap((at) => rows[at]?.cells?.head ?? []);
    const groups = groupsOf(space, patterns, this.#specializer, this.#budget);
    this.metUnknownNumber ||= groups.some(({ pieces }) =>
      pieces.some((piece) => piece.kind === "value" && isUnknownNumber(piece.value)),
    );

    // Relevancy: the pieces that nothing tests are the best place to reach a wildcard, or to find a gap.
    const untested = groups[0]?.takers.length === 0 ? groups[0] : undefined;
    const gapsShowInUntested = !this.#listAll && untested !== undefined && realPieces(untested).length > 0;
    const realGroups = groups.filter((group) => realPieces(group).length > 0).length;

    for (const group of groups) {
      const { slots } = group;
      const pieces = realPieces(group);
      const wantsMissing =
        state.wantsMissing && pieces.length > 0 && (group === untested || !gapsShowInUntested);
      const wildcardsMatter = !untested || group === untested;
      this.#budget.spend((group.takers.length + wildcards.length) * slots.length);
      const next = [
        ...group.takers.map(({ position, branch }) => ({
          at: testing[position] as number,
          branch,
          matters: true,
        })),
        ...wildcards.map((at) => ({ at, branch: WILDCARD, matters: wildcardsMatter })),
      ]
        .sort((a, b) => a.at - b.at)
        .map(({ at, branch, matters }) => {
          const row = rows[at] as Row;
          return advance(row, branch, slots, state.depth, row.relevant && matters);
        });
      const nextColumns = slots.reduceRight<Columns | undefined>(
        (tail, slot) => ({ head: () => spaceOfSlot(group.pieces[0] as Piece, slot), tail }),
        columns.tail,
      );
      const saysNothing = realGroups === 1 && slots.length === 0 && state.depth > 0;
      this.#choices.push(saysNothing ? ANY_VALUE : { pieces, slots });
      this.#explore(next, nextColumns, { ...state, wantsMissing, depth: state.depth + 1 });
      this.#choices.pop();
    }
  }

  /** The rows without their duplicates; undefined if the search has met them in this middle before. */
  #unlessVisited(middle: Middle, rows: readonly Row[], state: State): Row[] | undefined {
    this.#budget.spend(rows.length);
    const distinct = new Map(rows.map((row) => [rowKey(row), row]));
    const key = [state.wantsMissing, state.takenBy, numberOf(state.mayBeTakenBy), ...distinct.keys()].join();
    return middle.visit(key) ? [...distinct.values()] : undefined;
  }

  #recordMissing(state: State): void {
    this.#budget.spend(this.#choices.reduce((size, choice) => size + choice.slots.length, 1));
    const doubts = new Map<number, Doubt>();
    for (let link = state.doubts; link; link = link.tail) doubts.set(...link.head);
    this.missing.push({ witness: witnessOf(this.#choices), doubts });
  }
}

function realPieces(group: Group): Piece[] {
  return group.pieces.filter((piece) => !piece.phantom);
}

/** Takes off the rows that have nothing left to test and nothing above them that could still take a value first. */
function settleLeadingRows(rows: readonly Row[], before: State): { rows: readonly Row[]; state: State } {
  let { wantsMissing, takenBy, doubts, mayBeTakenBy } = before;
  const left: Row[] = [];
  for (const row of rows) {
    const { arm, certainty } = row;
    if (row.cells?.testsAnything) left.push(row);
    else if (takenBy !== undefined) for (const goal of goalsOnTrail(row)) goal.coveredBy.add(takenBy);
    else {
      if (certainty === "sure" || certainty === "trusted") wantsMissing = false;
      if (left.length > 0) {
        left.push(row);
        continue;
      }
      const shadow = shadowOf(row, mayBeTakenBy);
      for (const goal of goalsOnTrail(row)) {
        if (shadow) goal.coveredBy.add(shadow.arm.position);
        else arm.reach(goal);
      }
      if (shadow) continue;
      if (certainty !== "sure" && !row.assumptions.includes(UNIQUE))
        mayBeTakenBy = { head: row, tail: mayBeTakenBy };
      if (certainty === "sure") takenBy = arm.position;
      else if (certainty !== "trusted" && certainty !== "distrusted") {
        doubts = { head: [arm.position, certainty], tail: doubts };
      }
    }
  }
  const state = { wantsMissing, takenBy, doubts, mayBeTakenBy, depth: before.depth };
  // Once the values are taken, rows no longer stand in each other's way.
  return { rows: takenBy === undefined ? left : left.filter((row) => isWorthFollowing(row, state)), state };
}

/** An earlier row that matches whenever this one does. */
function shadowOf({ assumptions }: Row, earlier: State["mayBeTakenBy"]): Row | undefined {
  for (let link = earlier; link; link = link.tail) {
    if (link.head.assumptions.every((each) => assumptions.includes(each))) return link.head;
  }
  return undefined;
}

function isWorthFollowing(row: Row, { takenBy }: State): boolean {
  if (!row.relevant || row.arm.allReached) return false;
  const isOpen = (goal: Goal): boolean =>
    !goal.reached && (takenBy === undefined || !goal.coveredBy.has(takenBy));
  return row.cells?.holdsAlternatives === true || goalsOnTrail(row).some(isOpen);
}
