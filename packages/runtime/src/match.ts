import { matchField, matchValue } from "./arms/dispatch.js";
import type { FieldArms, KeysOf, Results, Subject, ValueArms } from "./arms/types.js";
import { OpenChain } from "./chain/chain.js";
import type { Chain } from "./chain/types.js";

/**
 * Starts a chain of patterns. The first that matches wins.
 *
 * @example
 * match(count)
 *   .case(0, () => "none")
 *   .case(P.range(1, 9), () => "a few")
 *   .default(() => "many")
 *   .parse();
 */
export function match<const T>(value: T): Chain<T>;
/**
 * Runs the arm named by a sum value's tag, or by a literal or enum value. `_` takes the rest.
 *
 * @example
 * match(shape, { Circle: ({ radius }) => radius, _: () => 0 });
 * match(status, { on: () => 1, off: () => 0 });
 */
export function match<
  T extends Subject,
  Keys extends PropertyKey,
  Given,
  Wanted,
  Arms extends ValueArms<T, Keys, Given, Wanted>,
>(value: T, arms: Arms & KeysOf<Keys, Given>): Results<Arms, Wanted>;
/**
 * Runs the arm named by one property of an object. The arm gets the narrowed object.
 *
 * @example
 * match(color, "format", { hex: (c) => c.digits, rgb: (c) => toHex(c.red, c.green, c.blue) });
 */
export function match<
  const T extends object,
  Field extends keyof T,
  Keys extends PropertyKey,
  Given,
  Wanted,
  Arms extends FieldArms<T, Field, Keys, Given, Wanted>,
>(value: T, key: Field, arms: Arms & KeysOf<Keys, Given>): Results<Arms, Wanted>;
export function match(value: unknown, keyOrArms?: unknown, arms?: unknown): unknown {
  // Counting arguments makes arms that are `undefined` by mistake an error rather than a chain.
  if (arguments.length < 2) return new OpenChain(value);
  return arguments.length < 3
    ? matchValue(value, keyOrArms)
    : matchField(value, keyOrArms as PropertyKey, arms);
}
