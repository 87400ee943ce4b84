import { and, array, object, present, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, isUnread, optional, UNREAD } from "../../semantics/conditions/patterns.ts";
import type { Element, Fields } from "./grammar.ts";

// What casewise and ts-pattern agree on: a key must be there unless it is optional, and a tuple has one length.

type FieldPattern = Pattern & { readonly allowsAbsence?: boolean };

/** `P.optional(pattern)`. It lets a key be absent only where it is directly that key's pattern. */
export function optionalKey(pattern: Pattern): FieldPattern {
  return { ...optional(pattern), allowsAbsence: true };
}

/** Wrapping `P.optional(…)` in anything makes its key required again. */
export function asRequired(pattern: FieldPattern): FieldPattern {
  return pattern.allowsAbsence ? { ...pattern, allowsAbsence: false } : pattern;
}

export function withRequiredKeys(fields: Fields): Pattern {
  // What could not be read may be optional.
  const mayBeAbsent = (field: FieldPattern): boolean => field.allowsAbsence === true || isUnread(field);
  return object([...fields].map(([key, field]) => [key, mayBeAbsent(field) ? field : present(field)]));
}

export function exactArray(elements: readonly Element[]): Pattern {
  const patterns = elements.map(({ pattern }) => pattern);
  const restAt = elements.findIndex(({ isRest }) => isRest);
  if (restAt < 0) return array(patterns);
  if (restAt !== elements.findLastIndex(({ isRest }) => isRest)) return and([ANY_ARRAY, UNREAD]);
  return array(patterns.slice(0, restAt), patterns[restAt], patterns.slice(restAt + 1));
}
