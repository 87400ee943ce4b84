// What `P.select` picks travels in the outcome of each test. A test that fails has none, so nothing leaks.
import { TEST, type Name, type Outcome, type Selection, type Test } from "../protocol.js";
import { hasFields } from "../values.js";
import { isSchema } from "./schema.js";

/** The outcome of a pattern that took its value. */
export type Taken = Exclude<Outcome, false>;

/** The outcome of two parts of one pattern, of which the first has matched. */
export const both = (first: Taken, second: Outcome): Outcome =>
  first === true ? second : second === true ? first : second && [...first, ...second];

// Listing an object's symbols takes as long as matching it, so a program that never selects is spared that.
let hasSelected = false;

/** The test of `P.select`. */
export function selecting(name: Name, test: Test[typeof TEST]): Test[typeof TEST] {
  hasSelected = true;
  return (value) => both([[name, value]], test(value));
}

/**
 * Adds `undefined` for each selection in a pattern that the outcome lacks. `seen` ends the walk through a
 * pattern that refers to itself.
 */
export function withUnused(outcome: Taken, pattern: unknown, seen?: unknown[]): Taken {
  if (!hasFields(pattern) || isSchema(pattern)) return outcome;
  if (!pattern[TEST]) {
    for (const key in pattern) outcome = withUnused(outcome, pattern[key], seen);
    if (hasSelected) {
      for (const key of Object.getOwnPropertySymbols(pattern))
        outcome = withUnused(outcome, pattern[key], seen);
    }
    return outcome;
  }
  const { role, name, parts = [] } = pattern as Partial<Test>;
  if (role === "select" && (outcome === true || outcome.every(([used]) => used !== name))) {
    outcome = both(outcome, [[name, undefined]]) as Taken;
  }
  for (const part of parts) {
    if (!(seen ??= []).includes(part)) outcome = withUnused(outcome, part, [...seen, part]);
  }
  return outcome;
}

/** Each name with its value. Refuses selections that a handler could not tell apart. */
export function byName(selections: readonly Selection[]): Map<Name, unknown> {
  const values = new Map(selections);
  if (values.size < selections.length || (values.size > 1 && values.has(undefined))) {
    throw new TypeError("Each P.select needs a name of its own, unless it is the only one.");
  }
  return values;
}

/** What a guard and a handler get first. */
export function selected(selections: readonly Selection[]): unknown {
  const values = byName(selections);
  return values.has(undefined) ? values.get(undefined) : Object.fromEntries(values as Map<string, unknown>);
}
