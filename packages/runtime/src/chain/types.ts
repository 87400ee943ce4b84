import type { MatchError } from "../match-error.js";
import type { Hint, Or } from "../patterns/matchers.js";
import type { Names } from "../patterns/names.js";
import type { Remaining, Untouched } from "../patterns/remaining.js";
import type { Inhabited } from "../sum/inhabited.js";
import type { IsAny } from "../type-helpers.js";
import type { AnyGuard, Asserted, GuardedInputs, Inputs, Left } from "./inputs.js";
import type { NoGap, NoMisuse } from "./refusals.js";

/**
 * What `.safeParse()` returns.
 *
 * @example
 * const outcome: SafeParseResult<number> = match(text).case("one", () => 1).safeParse();
 */
export type SafeParseResult<T> =
  { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: MatchError };

/** A pattern that is a union holds just one of its members, so none of them is sure to take anything. */
type Recorded<P, Whole = P> = P extends unknown ? ([Whole] extends [P] ? P : Maybe<P>) : never;

/** It may take what `P` takes, and covers nothing. */
type Maybe<P> = Or<P[]>;

/**
 * A match in progress on a `T`, whose arms so far give `Result`. No arm wholly covers the members in `Rest`,
 * and `Tried` is the union of the patterns that may cover something. `IsDeclared` says that `.returnType` has fixed `Result`.
 *
 * @example
 * const chain: Chain<"on" | "off"> = match(status);
 */
export interface Chain<T, Result = never, Rest = T, Tried = never, IsDeclared = false> {
  /**
   * Declares what the handlers return, so that each is checked against it and literals are not widened.
   *
   * @example
   * match(on).returnType<"yes" | "no">().case(true, () => "yes").case(false, () => "no").parse();
   */
  returnType<Declared>(): Chain<T, Result | Declared, Rest, Tried, true>;

  /**
   * Adds an arm. The handler gets the narrowed value, or the output of a schema that is the whole pattern.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key);
   */
  // Without a default, `P` would swallow the hint before a call such as `Err("timeout")` could read it.
  case<const P = never, R = unknown>(
    this: NoMisuse<P>,
    pattern: P | Hint<T>,
    handler: (...inputs: Inputs<T, Rest, Tried, P>) => IsDeclared extends true ? Result : R,
  ): Chain<
    T,
    IsDeclared extends true ? Result : Result | R,
    Remaining<Rest, P>,
    Tried | Recorded<P>,
    IsDeclared
  >;
  /**
   * Adds an arm that also needs its guard to return something truthy. It covers nothing, unless the guard
   * is a type predicate.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key === shortcut, openMenu);
   */
  case<const P = never, Guard extends AnyGuard<T, Rest, Tried, P> = AnyGuard<T, Rest, Tried, P>, R = unknown>(
    this: NoMisuse<P>,
    pattern: P | Hint<T>,
    guard: Guard,
    handler: (...inputs: GuardedInputs<T, Rest, Tried, P, Guard>) => IsDeclared extends true ? Result : R,
  ): Chain<
    T,
    IsDeclared extends true ? Result : Result | R,
    [Asserted<Guard>] extends [never]
      ? Rest
      : [Names<P>] extends [never]
        ? Remaining<Rest, P> | Exclude<Rest, Asserted<Guard>>
        : Rest,
    [Asserted<Guard>] extends [never] ? Tried : Tried | Maybe<P>,
    IsDeclared
  >;

  /**
   * Adds an arm that takes whatever is left. The chain still needs `.parse()`.
   *
   * @example
   * match(name).case(null, () => "guest").default((text) => text.trim()).parse();
   */
  default<R>(
    handler: (rest: Left<Rest, Tried>) => IsDeclared extends true ? Result : R,
  ): Chain<T, IsDeclared extends true ? Result : Result | R, never, never, IsDeclared>;

  /**
   * Runs the handler of the first arm that matched, or throws a `MatchError`. It does not compile while a
   * member of the subject has no unguarded arm.
   *
   * @example
   * match(on).case(true, () => 1).case(false, () => 0).parse();
   */
  // As defaults, these take no part when two chains are compared.
  parse<Missing = IsAny<T> extends true ? never : Inhabited<Untouched<Rest, Tried>>, Tests = Tried>(
    this: NoGap<Missing, Tests>,
  ): Result;

  /**
   * Like `.parse()`, but returns the `MatchError` if no arm matched. A handler's own exception is thrown.
   *
   * @example
   * const { success, data } = match(text).case("one", () => 1).safeParse();
   */
  safeParse(): SafeParseResult<Result>;
}
