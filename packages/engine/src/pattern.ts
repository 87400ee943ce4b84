import type { Class, Member } from "./space.ts";
import type { Key, TypeOf, Value } from "./value.ts";

/** Why a test's outcome is unknown. */
export type Doubt = "guard" | "refinement" | "variable" | "any schema" | "unread" | "unresolved";

export type Answer = "always" | "never" | "maybe";

export interface Bound {
  readonly value: number | bigint;
  readonly inclusive: boolean;
}

export interface RangePattern {
  readonly kind: "range";
  readonly typeOf: "number" | "bigint";
  readonly low?: Bound;
  readonly high?: Bound;
}

/** Takes objects, arrays and functions whose fields match. */
export interface ObjectPattern {
  readonly kind: "object";
  readonly fields: ReadonlyMap<Key, Pattern>;
}

export interface ArrayPattern {
  readonly kind: "array";
  readonly leading: readonly Pattern[];
  /** The pattern for each element between the ends. Without it the length is exact. */
  readonly rest?: Pattern;
  readonly trailing: readonly Pattern[];
}

/** An or-alternative whose reachability is reported on its own. */
export interface MarkedPattern {
  readonly kind: "marked";
  readonly pattern: Pattern;
}

/** A test whose outcome may be unknown. */
export interface Uncertain {
  /** Tests with one id give one outcome on one value, so the first shadows the others. */
  readonly id?: string;
  /** The ids of other tests that pass whenever this one does. */
  readonly implies?: readonly string[];
}

/** The small language that every dialect is lowered to. */
export type Pattern =
  /** Takes everything, an absent key too. */
  | { readonly kind: "any" }
  | { readonly kind: "absent" }
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "typeOf"; readonly typeOf: TypeOf }
  | RangePattern
  | ObjectPattern
  | ArrayPattern
  | { readonly kind: "instance"; readonly of: Class }
  | { readonly kind: "or"; readonly parts: readonly Pattern[] }
  | { readonly kind: "and"; readonly parts: readonly Pattern[] }
  | { readonly kind: "not"; readonly pattern: Pattern }
  | MarkedPattern
  /** May take any value, and covers none. */
  | ({ readonly kind: "maybe"; readonly doubt: Doubt } & Uncertain)
  /** Counts as covering, but proves no later arm dead. */
  | ({ readonly kind: "trusted" } & Uncertain)
  /** A test that the host answers for each member. It is handed a unit wherever the value is known. */
  | ({ readonly kind: "test"; answer(member: Member): Answer } & Uncertain);

export const ANY: Pattern = { kind: "any" };
export const ABSENT: Pattern = { kind: "absent" };
export const TRUSTED: Pattern = { kind: "trusted" };
export const NOTHING: Pattern = { kind: "or", parts: [] };

export const literal = (value: Value): Pattern => ({ kind: "literal", value });
export const typeOf = (name: TypeOf): Pattern => ({ kind: "typeOf", typeOf: name });
export const maybe = (doubt: Doubt): Pattern => ({ kind: "maybe", doubt });
export const instance = (of: Class): Pattern => ({ kind: "instance", of });
export const marked = (pattern: Pattern): MarkedPattern => ({ kind: "marked", pattern });
export const test = (answer: (member: Member) => Answer): Pattern => ({ kind: "test", answer });
export const not = (pattern: Pattern): Pattern => ({ kind: "not", pattern });

export function range(kind: "number" | "bigint", low: Bound | undefined, high: Bound | undefined): Pattern {
  return { kind: "range", typeOf: kind, low, high };
}

export function object(fields: Iterable<readonly [Key, Pattern]>): Pattern {
  return { kind: "object", fields: new Map(fields) };
}

export function array(
  leading: readonly Pattern[],
  rest?: Pattern,
  trailing: readonly Pattern[] = [],
): Pattern {
  return { kind: "array", leading, rest, trailing };
}

export function or(parts: readonly Pattern[]): Pattern {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "or", parts };
}

export function and(parts: readonly Pattern[]): Pattern {
  const tests = parts.filter((part) => part.kind !== "any");
  return tests.length > 1 ? { kind: "and", parts: tests } : (tests[0] ?? ANY);
}

const PRESENT = not(ABSENT);

/** The pattern for a key that must be there. */
export function present(pattern: Pattern): Pattern {
  const refusesAbsent = ["literal", "typeOf", "range", "object", "array", "instance"].includes(pattern.kind);
  return refusesAbsent ? pattern : and([PRESENT, pattern]);
}

/** The patterns that `pattern` combines, all of which test the same value as it does. */
export function operandsOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === "or" || pattern.kind === "and") return pattern.parts;
  return pattern.kind === "not" || pattern.kind === "marked" ? [pattern.pattern] : [];
}

/** The operands of `pattern`, or the patterns for its fields or elements. */
export function childrenOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === "object") return [...pattern.fields.values()];
  if (pattern.kind !== "array") return operandsOf(pattern);
  return [...pattern.leading, ...(pattern.rest ? [pattern.rest] : []), ...pattern.trailing];
}

/** The same pattern with other children, or `pattern` itself if `change` keeps them all. */
export function mapChildren(pattern: Pattern, change: (child: Pattern) => Pattern): Pattern {
  const before = childrenOf(pattern);
  const after = before.map((child) => change(child));
  if (after.every((child, at) => child === before[at])) return pattern;
  const take = (): Pattern => after.shift() as Pattern;
  if (pattern.kind === "or" || pattern.kind === "and") return { ...pattern, parts: after };
  if (pattern.kind === "not" || pattern.kind === "marked") return { ...pattern, pattern: take() };
  if (pattern.kind === "object")
    return { ...pattern, fields: new Map([...pattern.fields.keys()].map((key) => [key, take()])) };
  if (pattern.kind !== "array") return pattern;
  return {
    ...pattern,
    leading: pattern.leading.map(take),
    rest: pattern.rest && take(),
    trailing: pattern.trailing.map(take),
  };
}
