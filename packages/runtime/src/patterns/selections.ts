// What `P.select` picks travels in the outcome of each test. A test that fails has none, so nothing leaks.
import { TEST, type Name, type Outcome, type Selection, type Test } from "../protocol.js";
import { hasFields, type Fields } from "../values.js";
import { isSchema } from "./schema.js";

/** The outcome of two parts of one pattern, of which the first has matched. */
export const both = (first: Outcome, second: Outcome): Outcome =>
  first === true ? second : second === true ? first : first && second && [...first, ...second];

/** The names of the selections in a pattern. `seen` ends the walk in one that refers to itself. */
export function namesIn(pattern: unknown, names: Name[] = [], seen: unknown[] = []): Name[] {
  if (hasFields(pattern) && !isSchema(pattern) && !seen.includes(pattern)) {
    seen.push(pattern);
    const { role, name, parts } = pattern as Partial<Test>;
    if (!pattern[TEST])
      for (const key of Reflect.ownKeys(pattern)) namesIn((pattern as Fields)[key], names, seen);
    else if (parts) {
      if (role === "select" && !names.includes(name)) names.push(name);
      for (const part of parts) namesIn(part, names, seen);
    }
  }
  return names;
}

/** Adds `undefined` for each selection in the patterns, other than `used`, that the outcome lacks. */
export function withUnused(outcome: Outcome, patterns: readonly unknown[], used?: unknown): Outcome {
  for (const pattern of patterns) {
    if (pattern === used || !hasFields(pattern)) continue;
    for (const name of namesIn(pattern)) {
      if (typeof outcome !== "object" || !outcome.some(([found]) => found === name))
        outcome = both(outcome, [[name, undefined]]);
    }
  }
  return outcome;
}

/** Each name with its value. Refuses selections that a handler could not tell apart. */
export function byName(selections: readonly Selection[]): Map<Name, unknown> {
  const values = new Map(selections);
  if (values.size < selections.length || (values.size > 1 && values.has(undefined))) {
    throw new TypeError("Give each P.select a name of its own: only a lone one may be anonymous.");
  }
  return values;
}

/** What a guard and a handler get first. */
export function selected(selections: readonly Selection[]): unknown {
  const values = byName(selections);
  return values.has(undefined) ? values.get(undefined) : Object.fromEntries(values as Map<string, unknown>);
}
