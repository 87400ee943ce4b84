import { and, array, object, present, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, optional, UNREAD } from "./common.ts";
import type { Element } from "./grammar.ts";

// What casewise and ts-pattern agree on: a key must be there unless it is optional, and a tuple has one length.

const optionals = new WeakSet<Pattern>();

/** `P.optional(pattern)`. It lets a key be absent only where it is directly that key's pattern. */
export function optionalKey(pattern: Pattern): Pattern {
  const result = optional(pattern);
  optionals.add(result);
  return result;
}

export function withRequiredKeys(fields: ReadonlyMap<string, Pattern>): Pattern {
  // What could not be read may be optional.
  const mayBeAbsent = (field: Pattern): boolean => optionals.has(field) || field === UNREAD;
  return object([...fields].map(([key, field]) => [key, mayBeAbsent(field) ? field : present(field)]));
}

export function exactArray(elements: readonly Element[]): Pattern {
  const patterns = elements.map(({ pattern }) => pattern);
  const restAt = elements.findIndex(({ isRest }) => isRest);
  if (restAt < 0) return array(patterns);
  if (restAt !== elements.findLastIndex(({ isRest }) => isRest)) return and([ANY_ARRAY, UNREAD]);
  return array(patterns.slice(0, restAt), patterns[restAt], patterns.slice(restAt + 1));
}
