import type { Budget } from "./budget.ts";
import { ColumnTests } from "./column-tests.ts";
import type { Pattern } from "./pattern.ts";
import { indexOfKey, type Piece } from "./piece.ts";
import type { ArrayMember } from "./space.ts";

/** A pattern such as `{ length: 2 }` is followed up to this length. Beyond it, it is a maybe. */
const LONGEST_NAMED_LENGTH = 32;

/** Cuts an array into each length that the column can tell apart, and "longer". */
export function splitArray(member: ArrayMember, tests: ColumnTests, budget: Budget): Piece[] {
  const phantom = member.phantom ?? false;
  let { leading, trailing } = member;
  let longestExact = -1;
  let testedRests = 0;
  let looksInside = false;

  for (const test of tests.ofKind("array")) {
    looksInside = true;
    if (!test.rest) longestExact = Math.max(longestExact, test.leading.length);
    else {
      leading = Math.max(leading, test.leading.length);
      trailing = Math.max(trailing, test.trailing.length);
      if (test.rest.kind !== "any") testedRests++;
    }
  }
  for (const { fields } of tests.ofKind("object")) {
    budget.spend(fields.size);
    for (const [key, pattern] of fields) {
      const index = indexOfKey(key);
      if (index !== undefined) leading = Math.max(leading, index + 1);
      else if (key === "length") {
        longestExact = Math.max(longestExact, Math.min(largestNumberIn(pattern), LONGEST_NAMED_LENGTH));
      } else continue;
      looksInside = true;
    }
  }
  if (!looksInside) return [{ kind: "array", member, phantom }];

  const ends = leading + trailing;
  const minLength = Math.max(member.minLength, longestExact + 1, ends + Math.min(testedRests, 1));
  const pieces: Piece[] = [];
  for (let length = member.minLength; length <= member.maxLength; length++) {
    budget.spend(1);
    if (length === minLength && member.maxLength === Infinity) {
      const longer = { minLength, leading, trailing, testedRests };
      pieces.push({ kind: "array", member, length, longer, phantom });
      break;
    }
    pieces.push({ kind: "array", member, length, phantom });
  }
  return pieces;
}

/** The largest finite number that a pattern compares with, rounded down; -1 if there is none. */
export function largestNumberIn(pattern: Pattern): number {
  const tests = new ColumnTests([pattern]);
  return [
    ...tests.ofKind("literal").map((test) => test.value),
    ...tests.ofKind("range").flatMap(({ low, high }) => [low?.value, high?.value]),
  ].reduce<number>(
    (largest, value) => (Number.isFinite(value) ? Math.max(largest, Math.floor(Number(value))) : largest),
    -1,
  );
}
