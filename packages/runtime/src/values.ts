import { isSumValue } from "./protocol.js";

export type Fields = Record<PropertyKey, unknown>;

/** Whether a value can have keys of its own. Arrays and functions can. */
export const hasFields = (value: unknown): value is Fields =>
  typeof value === "object" ? value !== null : typeof value === "function";

/** Whether an object is an object literal, of any realm, or has no prototype. */
export function isPlain(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** The one key of `matchType` that takes a value. */
export function kindOf(value: unknown): string {
  if (value === null) return "Null";
  if (isSumValue(value)) return value.tag;
  if (Array.isArray(value)) return "Array";
  const type = typeof value;
  return type === "bigint" ? "BigInt" : type.charAt(0).toUpperCase() + type.slice(1);
}

/** Names a value's variant or kind. Never its contents: messages end up in logs. */
export function describe(value: unknown): string {
  if (isSumValue(value)) return `${value["~sumType"]}.${value.tag}`;
  if (value === null || value === undefined) return String(value);
  const kind = Array.isArray(value) ? "array" : typeof value;
  return `${/^[ao]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** Names a value that serves as a tag. A long string is more likely data than a tag. */
export const describeTag = (tag: unknown): string =>
  typeof tag === "string" && tag.length <= 40
    ? JSON.stringify(tag)
    : typeof tag === "number" || typeof tag === "boolean"
      ? String(tag)
      : describe(tag);

/** Reads the answer of a guard or predicate. A promise is truthy, and so would take every value. */
export function holds(answer: unknown): boolean {
  if (answer instanceof Promise)
    throw new TypeError("A guard or predicate cannot be async: match is synchronous.");
  return Boolean(answer);
}

export const notAFunction = (role: string, value: unknown): TypeError =>
  new TypeError(`${role} must be a function, but is ${describe(value)}.`);
