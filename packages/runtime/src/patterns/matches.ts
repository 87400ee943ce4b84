import { isSumValue, TEST, VARIANT, type Name, type Outcome, type Test } from "../protocol.js";
import { hasFields, isPlain, type Fields } from "../values.js";
import { isSchema, validate } from "./schema.js";
import { both, byName, withUnused, type Taken } from "./selections.js";

export function matches(pattern: unknown, value: unknown): Outcome {
  return hasFields(pattern)
    ? matchesCompound(pattern, value)
    : pattern === value || (pattern !== pattern && value !== value);
}

function matchesCompound(pattern: Fields, value: unknown): Outcome {
  const test = (pattern as Partial<Test>)[TEST];
  if (test) return test(value);
  if (isSchema(pattern)) return !validate(pattern, value).issues;
  if (Array.isArray(pattern)) return matchesTuple(pattern, value);
  if (pattern.constructor === Object || isPlain(pattern)) return matchesFields(pattern, value);
  if (isSumValue(pattern)) {
    return isSumValue(value) && value[VARIANT] === pattern[VARIANT] && matches(pattern.value, value.value);
  }
  // Unlike `test`, `search` neither reads nor moves `lastIndex`. Unlike `instanceof`, this knows other realms.
  if (Symbol.search in pattern) return typeof value === "string" && value.search(pattern as never) >= 0;
  throw new TypeError(
    "A function or instance is not a pattern: use P.when, P.instanceOf or a variant constructor.",
  );
}

/** Says yes only to patterns that are for `matchesFields`, though not to all of them. */
export const isObjectLiteral = (pattern: unknown): pattern is Fields =>
  (pattern as Fields | null | undefined)?.constructor === Object &&
  !(pattern as Partial<Test>)[TEST] &&
  !isSchema(pattern as Fields);

export function matchesFields(pattern: Fields, value: unknown): Outcome {
  if (!hasFields(value)) return false;
  let outcome: Outcome = true;
  for (const key in pattern) {
    // Inside `for…in`, engines answer this spelling of `Object.hasOwn` for free.
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const wanted = pattern[key];
    // Most fields are tags, and engines compare them fastest where only strings meet.
    if (typeof wanted === "string") {
      if (wanted !== value[key]) return false;
    } else if ((outcome = andField(outcome, wanted, value, key)) === false) return false;
  }
  // Listing symbols is slow, so it waits until all other keys have matched.
  const symbols = Object.getOwnPropertySymbols(pattern);
  for (let i = 0; i < symbols.length; i++) {
    const key = symbols[i] as symbol;
    outcome &&= andField(outcome, pattern[key], value, key);
  }
  return outcome;
}

function andField(soFar: Taken, pattern: unknown, object: Fields, key: PropertyKey): Outcome {
  const field = object[key];
  return (
    (field !== undefined || key in object || roleOf(pattern) === "optional") &&
    both(soFar, matches(pattern, field))
  );
}

function matchesTuple(pattern: readonly unknown[], value: unknown): Outcome {
  if (!Array.isArray(value)) return false;
  const rest = pattern.findIndex((element) => roleOf(element) === "rest");
  const surplus = value.length - pattern.length;
  if (rest < 0 ? surplus !== 0 : surplus < -1) return false;
  let outcome: Outcome = true;
  for (let i = 0; outcome && i < pattern.length; i++) {
    if (i !== rest) outcome = both(outcome, matches(pattern[i], value[i > rest ? i + surplus : i]));
  }
  return outcome;
}

/** A selection in the pattern gives an array, with a value for each element. */
export function matchesEach(pattern: unknown, elements: unknown[]): Outcome {
  const found: Map<Name, unknown>[] = [];
  // Unlike `every`, a loop visits the holes of a sparse array.
  for (const element of elements) {
    const outcome = matches(pattern, element);
    if (!outcome) return false;
    if (outcome !== true) found.push(byName(outcome));
  }
  const selections = found.length < elements.length || withUnused(true, pattern);
  return selections === true || selections.map(([name]) => [name, found.map((values) => values.get(name))]);
}

const roleOf = (pattern: unknown): Test["role"] =>
  hasFields(pattern) && TEST in pattern ? (pattern as Partial<Test>).role : undefined;
