import { TEST } from "../protocol.js";
import { hasFields, isPlain, type Fields } from "../values.js";
import { isSchema, validate } from "./schema.js";

/** A member of `P`, as it is at run time. */
export interface Test {
  readonly [TEST]: (value: unknown) => unknown;
  /** Set on the two matchers that an enclosing object or tuple treats specially. */
  readonly role?: "optional" | "rest" | undefined;
}

export function matches(pattern: unknown, value: unknown): boolean {
  return hasFields(pattern)
    ? matchesCompound(pattern, value)
    : pattern === value || (pattern !== pattern && value !== value);
}

function matchesCompound(pattern: Fields, value: unknown): boolean {
  const test = (pattern as Partial<Test>)[TEST];
  if (test) return Boolean(test(value));
  if (isSchema(pattern)) return !validate(pattern, value).issues;
  if (Array.isArray(pattern)) return matchesTuple(pattern, value);
  if (pattern.constructor !== Object && !isPlain(pattern)) {
    throw new TypeError(
      "A function or instance is not a pattern: use P.when, P.instanceOf or a variant constructor.",
    );
  }
  return matchesFields(pattern, value);
}

/** Says yes only to patterns that are for `matchesFields`, though not to all of them. */
export const isObjectLiteral = (pattern: unknown): pattern is Fields =>
  (pattern as Fields | null | undefined)?.constructor === Object &&
  !(pattern as Partial<Test>)[TEST] &&
  !isSchema(pattern as Fields);

export function matchesFields(pattern: Fields, value: unknown): boolean {
  if (!hasFields(value)) return false;
  for (const key in pattern) {
    // Inside `for…in`, engines answer this spelling of `Object.hasOwn` for free.
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    const wanted = pattern[key];
    // Most fields are tags, and engines compare them fastest where only strings meet.
    if (typeof wanted === "string" ? wanted !== value[key] : !matchesField(wanted, value, key)) return false;
  }
  // Listing symbols is slow, so it waits until all other keys have matched.
  for (const key of Object.getOwnPropertySymbols(pattern)) {
    if (!matchesField(pattern[key], value, key)) return false;
  }
  return true;
}

function matchesField(pattern: unknown, object: Fields, key: PropertyKey): boolean {
  const field = object[key];
  return field !== undefined || key in object ? matches(pattern, field) : roleOf(pattern) === "optional";
}

function matchesTuple(pattern: readonly unknown[], value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const rest = pattern.findIndex((element) => roleOf(element) === "rest");
  const surplus = value.length - pattern.length;
  if (rest < 0 ? surplus !== 0 : surplus < -1) return false;
  for (let i = 0; i < pattern.length; i++) {
    if (i !== rest && !matches(pattern[i], value[i > rest ? i + surplus : i])) return false;
  }
  return true;
}

const roleOf = (pattern: unknown): Test["role"] =>
  hasFields(pattern) && TEST in pattern ? (pattern as Partial<Test>).role : undefined;
