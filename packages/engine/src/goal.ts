import { NESTING_LIMIT, TooComplexError, type Budget } from "./budget.ts";
import { withoutRepetition } from "./middle.ts";
import { childrenOf, type MarkedPattern, type Pattern } from "./pattern.ts";

/** Something to show reachable: an arm, or one of its marked alternatives. */
export interface Goal {
  reached: boolean;
  /** The arms found to take values that this goal matches. */
  readonly coveredBy: Set<number>;
}

export interface DeadPart {
  readonly arm: number;
  /** The dead alternative. Left out when the whole arm is dead. */
  readonly alternative?: MarkedPattern;
  /** The arms that take its values first, in order. None means that it fits no value of the type. */
  readonly coveredBy: readonly number[];
}

const newGoal = (): Goal => ({ reached: false, coveredBy: new Set() });

/** The goals of one arm. */
export class ArmGoals {
  readonly position: number;
  readonly whole: Goal = newGoal();
  readonly #alternatives = new Map<MarkedPattern, { goal: Goal; parent: Goal }>();
  readonly #holders = new Set<Pattern>();
  #unreached = 1;

  constructor(position: number, pattern: Pattern, budget: Budget) {
    this.position = position;
    const collect = (part: Pattern, parent: Goal | undefined, depth: number): boolean => {
      budget.spend(1);
      if (depth > NESTING_LIMIT) throw new TooComplexError("nesting");
      // Under a negation, an alternative works by not matching, so it has no goal.
      let goal = part.kind === "not" ? undefined : parent;
      let holds = false;
      if (part.kind === "marked" && parent) {
        this.#alternatives.set(part, { goal: (goal = newGoal()), parent });
        holds = true;
      }
      for (const child of childrenOf(part)) holds = collect(child, goal, depth + 1) || holds;
      if (holds) this.#holders.add(part);
      return holds;
    };
    collect(pattern, this.whole, 0);
    this.#unreached += this.#alternatives.size;
  }

  get allReached(): boolean {
    return this.#unreached === 0;
  }

  goalsOf(marks: readonly MarkedPattern[]): Goal[] {
    return marks.flatMap((mark) => this.#alternatives.get(mark)?.goal ?? []);
  }

  /** Whether testing `pattern`, a part of this arm, can meet an alternative. */
  holdsAlternatives(pattern: Pattern): boolean {
    if (this.#holders.size === 0) return false;
    const holds = (part: Pattern): boolean => this.#holders.has(withoutRepetition(part));
    // Specializing joins the tests that two parts make on one field with a new `and`.
    return holds(pattern) || (pattern.kind === "and" && pattern.parts.some(holds));
  }

  reach(goal: Goal): void {
    if (!goal.reached) this.#unreached--;
    goal.reached = true;
  }

  /** The outermost parts that were never reached. */
  deadParts(): DeadPart[] {
    const describe = (goal: Goal, alternative?: MarkedPattern): DeadPart => ({
      arm: this.position,
      alternative,
      coveredBy: [...goal.coveredBy].sort((a, b) => a - b),
    });
    if (!this.whole.reached) return [describe(this.whole)];
    return [...this.#alternatives]
      .filter(([, { goal, parent }]) => !goal.reached && parent.reached)
      .map(([alternative, { goal }]) => describe(goal, alternative));
  }
}
