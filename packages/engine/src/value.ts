/** A single value that has no literal: a unique symbol or a computed enum member. Compared by identity. */
export interface Token {
  readonly typeOf: "symbol" | "number";
  readonly name: string;
}

/** A value that a literal pattern can name. */
export type Value = string | number | bigint | boolean | null | undefined | Token;

/** As JavaScript's `typeof`, but `null` is a kind of its own. */
export type TypeOf =
  "string" | "number" | "bigint" | "boolean" | "symbol" | "undefined" | "null" | "object" | "function";

/** A property name, or any object that the host uses to stand for a key without one. */
export type Key = string | Token;

export function isToken(value: Value): value is Token {
  return typeof value === "object" && value !== null;
}

/** A number that has a name but no known value, so it may equal any other. */
export function isUnknownNumber(value: Value): boolean {
  return isToken(value) && value.typeOf === "number";
}

export function typeOfValue(value: Value): TypeOf {
  if (value === null) return "null";
  return isToken(value) ? value.typeOf : typeof value;
}

/** SameValueZero, which is also how `Map` and `Set` compare keys. */
export function sameValue(a: Value, b: Value): boolean {
  return a === b || Object.is(a, b);
}
