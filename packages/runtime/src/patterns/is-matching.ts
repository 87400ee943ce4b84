import type { Hint } from "./matchers.js";
import { matches } from "./matches.js";
import type { Narrow } from "./narrow.js";
import type { Takes } from "./remaining.js";
import type { IfGeneric, IsUnknown } from "../type-helpers.js";

// The second part is all that is known when `T` is a type parameter.
type Matching<T, P> = MatchingMember<T, P> & IfGeneric<T, { then: Narrow<unknown, P> }>;

/**
 * What a `T` is once it has matched. Where a type predicate says no, the compiler drops each member that it
 * names. So a member that the pattern takes only in part, as a range takes `number`, must get another type.
 */
type MatchingMember<T, P> = T extends unknown
  ? IsUnknown<T> extends true
    ? Within<Narrow<T, P>, T>
    : Takes<T, P> extends true
      ? T
      : Within<PartOf<T, Narrow<T, P>>, T>
  : never;

type PartOf<T, Narrowed> = [T] extends [Narrowed]
  ? T extends null | undefined
    ? T
    : T & { readonly "~matched": true }
  : Narrowed;

type Within<Narrowed, T> = Narrowed extends T ? Narrowed : Narrowed & T;

/**
 * What `isMatching(pattern)` returns.
 *
 * @example
 * const isPair: Predicate<readonly [typeof P._, typeof P._]> = isMatching([P._, P._]);
 */
export type Predicate<P> = <T>(value: T) => value is Matching<T, P>;

/**
 * Makes a type predicate from a pattern.
 *
 * @example
 * const clicks = events.filter(isMatching({ type: "click" }));
 */
export function isMatching<const P>(pattern: P): Predicate<P>;
/**
 * Whether a pattern takes a value, which it narrows. A schema only tests.
 *
 * @example
 * if (isMatching({ id: P.number }, input)) load(input.id);
 */
export function isMatching<T, const P = never>(pattern: P | Hint<T>, value: T): value is Matching<T, P>;
export function isMatching(pattern: unknown, value?: unknown): unknown {
  const test = (value: unknown): boolean => matches(pattern, value) !== false;
  return arguments.length < 2 ? test : test(value);
}
