import type { MatchError } from "../match-error.js";
import type { Hint } from "../patterns/matchers.js";
import type { Narrow, Overlap } from "../patterns/narrow.js";
import type { Remaining, Untouched } from "../patterns/remaining.js";
import type { SchemaOutput } from "../patterns/schema.js";
import type { AnyVariant } from "../sum/types.js";
import type { IfGeneric, IsAny, OrElse, Verdict } from "../type-helpers.js";

/**
 * What `.safeParse()` returns.
 *
 * @example
 * const outcome: SafeParseResult<number> = match(text).case("one", () => 1).safeParse();
 */
export type SafeParseResult<T> =
  { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: MatchError };

/**
 * What a handler gets. It stays opaque until `P` is known: before that, the compiler would explore every
 * branch of `Narrow`, without end on a recursive subject.
 */
type Handled<T, Rest, P> = [P, Lazy<T, Rest, P>] extends [unknown, { input: infer Value }] ? Value : never;
interface Lazy<T, Rest, P> {
  input: Input<T, Rest, P>;
}

type Input<T, Rest, P> = P extends { "~standard": unknown }
  ? SchemaOutput<P>
  : // The second part is all that is known when the subject is a bare type parameter.
    Narrowed<T, Rest, P> & IfGeneric<T, { then: Narrow<unknown, P> }>;

// The compiler can think that nothing is left when something is: it trusts predicates, confuses classes of
// one shape, and knows only the keys that a type names.
type Narrowed<T, Rest, P> = [Narrow<Rest, P>] extends [never]
  ? OrElse<Narrow<T, P>, T & Narrow<unknown, P>>
  : Narrow<Rest, P>;

/** The type that a guard asserts, if it is a type predicate. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the asserted type must fit the parameter
type Asserted<Guard> = Guard extends (value: any) => value is infer T ? T : never;

type Guarded<T, Guard> = Guard extends unknown
  ? [Asserted<Guard>] extends [never]
    ? T
    : Overlap<T, Asserted<Guard>>
  : never;

type Names<T> = T extends AnyVariant ? T["tag"] : T;

/**
 * A match in progress on a `T`, whose arms so far give `Result`. No arm wholly covers the members in `Rest`,
 * and `Tried` is the union of the patterns that have no guard.
 *
 * @example
 * const chain: Chain<"on" | "off"> = match(status);
 */
export interface Chain<T, Result = never, Rest = T, Tried = never> {
  /** For the compiler only. */
  readonly "~gaps": Verdict<IsAny<T> extends true ? never : Untouched<Rest, Tried>>;

  /**
   * Adds an arm. The handler gets the narrowed value, or the output of a schema that is the whole pattern.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key);
   */
  case<const P, R>(
    pattern: P | Hint<T>,
    handler: (value: Handled<T, Rest, P>) => R,
  ): Chain<T, Result | R, Remaining<Rest, P>, Tried | P>;
  /**
   * Adds an arm that also needs its guard to return something truthy. It covers nothing, unless the guard
   * is a type predicate.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key === shortcut, openMenu);
   */
  case<const P, Guard extends (value: Handled<T, Rest, P>) => unknown, R>(
    pattern: P | Hint<T>,
    guard: Guard,
    handler: (value: Guarded<Handled<T, Rest, P>, Guard>) => R,
  ): Chain<
    T,
    Result | R,
    [Asserted<Guard>] extends [never] ? Rest : Remaining<Rest, P> | Exclude<Rest, Asserted<Guard>>,
    [Asserted<Guard>] extends [never] ? Tried : Tried | P
  >;

  /**
   * Adds an arm that takes whatever is left. The chain still needs `.parse()`.
   *
   * @example
   * match(name).case(null, () => "guest").default((text) => text.trim()).parse();
   */
  default<R>(handler: (rest: Rest) => R): Chain<T, Result | R, never, never>;

  /**
   * Runs the handler of the first arm that matched, or throws a `MatchError`. It does not compile while a
   * member of the subject has no unguarded arm.
   *
   * @example
   * match(on).case(true, () => 1).case(false, () => 0).parse();
   */
  parse(this: { "Unhandled cases"?: Names<Untouched<Rest, Tried>>; "~gaps": never }): Result;

  /**
   * Like `.parse()`, but returns the `MatchError` if no arm matched. A handler's own exception is thrown.
   *
   * @example
   * const { success, data } = match(text).case("one", () => 1).safeParse();
   */
  safeParse(): SafeParseResult<Result>;
}
