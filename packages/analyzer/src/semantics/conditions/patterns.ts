import type { Compiler, Expression } from "@casewise/compiler";
import {
  ABSENT,
  and,
  ANY,
  array,
  checkCoverage,
  childrenOf,
  literal,
  maybe,
  not,
  NOTHING,
  object,
  or,
  present,
  range,
  spaceOf,
  test,
  TRUSTED,
  typeOf,
  type Answer,
  type Doubt,
  type Member,
  type Pattern,
  type Value,
} from "@casewise/engine";
import { computedValue } from "../syntax/constants.ts";

export const UNREAD = maybe("unread");
export const UNRESOLVED = maybe("unresolved");
export const GUARD = maybe("guard");
export const REFINEMENT = maybe("refinement");
export const VARIABLE = maybe("variable");

export function isDoubt(pattern: Pattern, ...doubts: readonly Doubt[]): boolean {
  return pattern.kind === "maybe" && doubts.includes(pattern.doubt);
}

/** A pattern and all that are in it. */
export function withParts(pattern: Pattern): Pattern[] {
  return [pattern, ...childrenOf(pattern).flatMap(withParts)];
}

export function holdsMaybe(pattern: Pattern): boolean {
  return withParts(pattern).some(({ kind }) => kind === "maybe");
}

export const isUnread = (pattern: Pattern): boolean => isDoubt(pattern, "unread", "unresolved");

export const UNDEFINED = literal(undefined);
export const NULLISH = or([literal(null), UNDEFINED]);
export const ANY_ARRAY = array([], ANY);
/** What `typeof` calls an object, less `null`. */
export const ANY_OBJECT = typeOf("object");

/** The patterns that every library names after `typeof`. */
export const PRIMITIVES = {
  string: typeOf("string"),
  number: typeOf("number"),
  boolean: typeOf("boolean"),
  bigint: typeOf("bigint"),
  symbol: typeOf("symbol"),
};

/** Counts as taking all of `values` and nothing else, but may do either with any value, as a type predicate may. */
export function claimed(values: Pattern): Pattern {
  return or([and([values, TRUSTED]), not(TRUSTED)]);
}

/** A comparison by `===`, under which `NaN` equals nothing. */
export function strictlyEqual(value: Value): Pattern {
  return Number.isNaN(value) ? NOTHING : literal(value);
}

/** Takes an absent key too, as `P.optional` does. */
export function optional(pattern: Pattern): Pattern {
  return or([ABSENT, UNDEFINED, pattern]);
}

const ONLY_UNDEFINED = spaceOf([{ kind: "unit", value: undefined }]);

/** A pattern without a value of its own that says of everything what `pattern` says of `undefined`. */
export function verdictOnUndefined(pattern: Pattern): Pattern {
  const { dead } = checkCoverage(ONLY_UNDEFINED, [pattern, ANY]);
  const isDead = (arm: number): boolean => dead.some((part) => part.arm === arm && !part.alternative);
  if (isDead(0)) return NOTHING;
  if (isDead(1)) return ANY;
  const [gap] = checkCoverage(ONLY_UNDEFINED, [pattern]).missing;
  return gap ? maybe(gap.doubts.get(0) ?? "guard") : TRUSTED;
}

/** The pattern for a field that is read without asking whether it is there. */
export function absentAsUndefined(pattern: Pattern): Pattern {
  const verdict = verdictOnUndefined(pattern);
  return verdict === NOTHING ? present(pattern) : or([present(pattern), and([ABSENT, verdict])]);
}

/** An array of any length whose first elements match. */
export function arrayStartingWith(elements: readonly Pattern[]): Pattern {
  return and([
    ANY_ARRAY,
    object(elements.map((element, index) => [String(index), absentAsUndefined(element)])),
  ]);
}

export type Comparison = "lt" | "lte" | "gt" | "gte" | "between";

/** A comparison with bounds that are known, or else a maybe. */
export function comparison(compiler: Compiler, kind: Comparison, bounds: readonly Expression[]): Pattern {
  const [first, second] = bounds.map((bound) => computedValue(compiler, bound));
  const isBound = (value: Value): value is number | bigint =>
    typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
  if (!isBound(first) || (kind === "between" && (!isBound(second) || typeof second !== typeof first))) {
    return and([or([typeOf("number"), typeOf("bigint")]), VARIABLE]);
  }
  const type = typeof first === "bigint" ? "bigint" : "number";
  const bound = { value: first, inclusive: kind !== "lt" && kind !== "gt" };
  if (kind === "between") return range(type, bound, { value: second as number | bigint, inclusive: true });
  return kind.startsWith("l") ? range(type, undefined, bound) : range(type, bound, undefined);
}

/** A test that can be run on a known value. For an open type it is a maybe, unless `ofOpen` knows better. */
export function valueTest(
  accepts: (value: Value) => boolean,
  ofOpen?: (member: Member) => Answer | undefined,
): Pattern {
  return test((member) => {
    if (member.kind !== "unit" || (typeof member.value === "object" && member.value !== null))
      return ofOpen?.(member) ?? "maybe";
    return accepts(member.value) ? "always" : "never";
  });
}
