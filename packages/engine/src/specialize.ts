import { answerOf } from "./answer.ts";
import { joinAssumptions, madeAt, NO_ASSUMPTIONS, UNIQUE, type Assumptions } from "./assumption.ts";
import type { Budget } from "./budget.ts";
import { MIDDLE, repetitionOf } from "./middle.ts";
import { PatternIndex, WORTH_INDEXING } from "./pattern-index.ts";
import {
  not,
  type ArrayPattern,
  type Doubt,
  type MarkedPattern,
  type ObjectPattern,
  type Pattern,
  type Uncertain,
} from "./pattern.ts";
import { ABSENT_PIECE, indexOfKey, lengthPiece, type ArrayPiece, type Piece } from "./piece.ts";
import { largestNumberIn } from "./split-array.ts";
import type { Key } from "./value.ts";

/**
 * How far a match can be relied on. `sure` proves later arms dead, `trusted` only covers, and the
 * others do neither: `distrusted` is a trusted test, negated.
 */
export type Certainty = "sure" | "trusted" | "distrusted" | Doubt;

/** An element's index, or a field's key. */
export type Slot = number | Key;

/** One way for a pattern to match a piece: what is left to test inside it. */
export interface Branch {
  readonly inner: readonly (readonly [Slot, Pattern])[];
  readonly certainty: Certainty;
  readonly assumptions: Assumptions;
  readonly marks: readonly MarkedPattern[];
}

export const WILDCARD: Branch = { inner: [], certainty: "sure", assumptions: NO_ASSUMPTIONS, marks: [] };
const ALWAYS: readonly Branch[] = [WILDCARD];
const NEVER: readonly Branch[] = [];

const RANK: Record<Certainty, number> = {
  sure: 0,
  trusted: 1,
  unresolved: 2,
  unread: 3,
  variable: 4,
  "any schema": 5,
  refinement: 6,
  guard: 7,
  distrusted: 8,
};

export function weakerOf(a: Certainty, b: Certainty): Certainty {
  return RANK[a] >= RANK[b] ? a : b;
}

const indexes = new WeakMap<Pattern, PatternIndex>();

/** Applies patterns to pieces. Negation is pushed inward one level at a time, so it costs nothing where it is not met. */
export class Specializer {
  readonly #budget: Budget;
  readonly #trusted: readonly Doubt[];
  readonly #repeatedIds: ReadonlySet<string>;

  constructor(budget: Budget, trusted: readonly Doubt[], repeatedIds: ReadonlySet<string>) {
    this.#budget = budget;
    this.#trusted = trusted;
    this.#repeatedIds = repeatedIds;
  }

  /** The ways in which `pattern`, or its negation, matches `piece`, in the order that they are tried. */
  branches(pattern: Pattern, piece: Piece, negated = false): readonly Branch[] {
    this.#budget.spend(1);
    switch (pattern.kind) {
      case "not":
        return this.branches(pattern.pattern, piece, !negated).map((branch) => ({ ...branch, marks: [] }));
      case "marked":
        return this.branches(pattern.pattern, piece, negated).map((branch) => ({
          ...branch,
          marks: [...branch.marks, pattern],
        }));
      case "or":
      case "and": {
        // A part that is ruled out changes neither an `or` nor its negation.
        const parts = pattern.kind === "or" ? candidateParts(pattern, pattern.parts, piece) : pattern.parts;
        const each = parts.map((part) => this.branches(part, piece, negated));
        return (pattern.kind === "or") === negated ? this.#all(each) : each.flat();
      }
      case "trusted":
        return this.#unknown(negated ? "distrusted" : "trusted", pattern, negated);
      case "maybe":
        return this.#unknown(
          this.#trusted.includes(pattern.doubt) ? "trusted" : pattern.doubt,
          pattern,
          negated,
        );
      case "object":
        return this.#object(pattern, piece, negated);
      case "array": {
        const inner = piece.kind === "array" ? elementTests(pattern, piece) : undefined;
        return inner ? this.#inside(inner, negated) : negated ? ALWAYS : NEVER;
      }
      default: {
        const answer = answerOf(pattern, piece);
        if (answer === "maybe")
          return this.#unknown("refinement", pattern.kind === "test" ? pattern : {}, negated);
        return (answer === "always") !== negated ? ALWAYS : NEVER;
      }
    }
  }

  #unknown(certainty: Certainty, { id, implies = [] }: Uncertain, negated: boolean): readonly Branch[] {
    const isRepeated = (each: string): boolean => this.#repeatedIds.has(each);
    const own = id !== undefined && isRepeated(id) ? `${negated ? "-" : "+"}${id}` : UNIQUE;
    const implied = negated ? [] : implies.filter(isRepeated).map((each) => `+${each}`);
    return [{ ...WILDCARD, certainty, assumptions: [own, ...implied] }];
  }

  #object(pattern: ObjectPattern, piece: Piece, negated: boolean): readonly Branch[] {
    if (piece.kind === "object") return this.#inside([...pattern.fields], negated);
    if (piece.kind !== "array") return negated ? ALWAYS : NEVER;
    const each = [...pattern.fields].map(([key, field]) => this.#arrayField(key, field, piece, negated));
    return negated ? each.flat() : this.#all(each);
  }

  /** An array's length and indices are settled by the piece; they are no columns of their own. */
  #arrayField(key: Key, field: Pattern, piece: ArrayPiece, negated: boolean): readonly Branch[] {
    const index = indexOfKey(key);
    const on = (settled: Piece): Branch[] =>
      this.branches(field, settled, negated).map((branch) => ({
        ...branch,
        assumptions: madeAt(index ?? "length", branch.assumptions),
      }));
    if (index !== undefined && index >= (piece.length ?? 0)) return on(ABSENT_PIECE);
    if (key !== "length") return this.#inside([[index ?? key, field]], negated);
    if (piece.longer && largestNumberIn(field) >= piece.longer.minLength)
      return this.#unknown("refinement", {}, negated);
    return on(lengthPiece(piece));
  }

  #inside(inner: readonly (readonly [Slot, Pattern])[], negated: boolean): readonly Branch[] {
    this.#budget.spend(inner.length);
    const tests = inner.filter(([, pattern]) => pattern.kind !== "any");
    if (!negated) return [{ ...WILDCARD, inner: tests }];
    return tests.map(([slot, pattern]) => ({ ...WILDCARD, inner: [[slot, not(pattern)]] }));
  }

  /** Every way to pick one branch from each list. */
  #all(lists: readonly (readonly Branch[])[]): readonly Branch[] {
    let product = ALWAYS;
    for (const list of lists) {
      this.#budget.spend(product.length * list.length);
      product = product.flatMap((left) =>
        list.map((right) => ({
          inner: [...left.inner, ...right.inner],
          certainty: weakerOf(left.certainty, right.certainty),
          assumptions: joinAssumptions(left.assumptions, right.assumptions),
          marks: [...left.marks, ...right.marks],
        })),
      );
    }
    return product;
  }
}

function candidateParts(pattern: Pattern, parts: readonly Pattern[], piece: Piece): readonly Pattern[] {
  if (parts.length < WORTH_INDEXING) return parts;
  let index = indexes.get(pattern);
  if (!index) indexes.set(pattern, (index = new PatternIndex(parts)));
  return index.candidates(piece).flatMap((position) => parts[position] ?? []);
}

/** The pattern for each element, or undefined if the length does not fit. */
function elementTests(
  pattern: ArrayPattern,
  { length = 0, longer }: ArrayPiece,
): [Slot, Pattern][] | undefined {
  const { leading, rest, trailing } = pattern;
  const between = length - leading.length - trailing.length;
  if (rest ? between < 0 : between !== 0 || longer) return undefined;
  const tests = [...[...leading, ...(rest ? Array<Pattern>(between).fill(rest) : []), ...trailing].entries()];
  if (!longer || !rest || rest.kind === "any") return tests;
  const ends = tests.filter(([index]) => index < longer.leading || index >= length - longer.trailing);
  return [...ends, [MIDDLE, repetitionOf(rest)]];
}
