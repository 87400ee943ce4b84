import { isSumValue } from "../protocol.js";
import { kindOf } from "../values.js";
import { dispatch } from "./dispatch.js";
import type { KindArms } from "./kinds.js";
import type { KeysOf, Results } from "./types.js";

/**
 * Runs the arm named by a value's kind: `Array`, `Object`, `String`, `Number`, `Boolean`, `Function`,
 * `BigInt`, `Symbol`, `Null` or `Undefined`. The kind of a sum value is its tag, and its arm gets the payload.
 *
 * @example
 * matchType(input, { Array: (items) => items.length, String: (text) => text.length, _: () => 0 });
 */
export function matchType<
  T,
  Keys extends PropertyKey,
  Given,
  Wanted,
  Arms extends KindArms<T, Keys, Given, Wanted>,
>(value: T, arms: Arms & KeysOf<Keys, Given>): Results<Arms, Wanted>;
export function matchType(value: unknown, arms: unknown): unknown {
  return dispatch(arms, kindOf(value), isSumValue(value) ? value.value : value, value);
}
