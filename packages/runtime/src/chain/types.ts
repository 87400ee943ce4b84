import type { MatchError } from "../match-error.js";
import type { Matcher, Pattern, Slot } from "../patterns/matchers.js";
import type { Narrow } from "../patterns/narrow.js";
import type { Remaining, Untouched } from "../patterns/remaining.js";
import type { SchemaOutput } from "../patterns/schema.js";
import type { AnyVariant } from "../sum/types.js";
import type { OrElse, Verdict } from "../type-helpers.js";

/**
 * What `.safeParse()` returns.
 *
 * @example
 * const outcome: SafeParseResult<number> = match(text).case("one", () => 1).safeParse();
 */
export type SafeParseResult<T> =
  { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: MatchError };

/**
 * What a handler gets. The compiler can think that nothing is left when something is, since it trusts
 * predicates and confuses classes of one shape. The whole subject is used then.
 */
type Handled<T, Rest, P> = P extends { "~standard": unknown }
  ? SchemaOutput<P>
  : [Narrow<Rest, P>] extends [never]
    ? OrElse<Narrow<T, P>, T & Narrow<unknown, P>>
    : Narrow<Rest, P>;

/** The type that a guard asserts, if it is a type predicate. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the asserted type must fit the parameter
type Asserted<Guard, Otherwise = never> = Guard extends (value: any) => value is infer T ? T : Otherwise;

type Names<T> = T extends AnyVariant ? T["tag"] : T;

/**
 * A match in progress on a `T`, whose arms so far give `Result`. No arm wholly covers the members in `Rest`,
 * and no unguarded arm touches those in `Gaps`.
 *
 * @example
 * const chain: Chain<"on" | "off"> = match(status);
 */
export interface Chain<T, Result = never, Rest = T, Gaps = T> {
  /** For the compiler only. */
  readonly "~gaps": Verdict<unknown extends T ? (0 extends 1 & T ? never : Gaps) : Gaps>;

  /**
   * Adds an arm. The handler gets the narrowed value, or the output of a schema that is the whole pattern.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key);
   */
  case<const P extends Pattern<OrElse<Rest, T>>, R>(
    pattern: P | Slot<OrElse<Rest, T>>,
    handler: (value: Handled<T, Rest, P>) => R,
  ): Chain<T, Result | R, Remaining<Rest, P>, Untouched<Gaps, P>>;
  /**
   * Adds an arm that also needs its guard to return something truthy. It covers nothing, unless the guard
   * is a type predicate.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key === shortcut, openMenu);
   */
  case<const P extends Pattern<OrElse<Rest, T>>, Guard extends (value: Handled<T, Rest, P>) => unknown, R>(
    pattern: P | Slot<OrElse<Rest, T>>,
    guard: Guard,
    handler: (value: Narrow<Handled<T, Rest, P>, Matcher<Asserted<Guard, unknown>>>) => R,
  ): Chain<
    T,
    Result | R,
    [Asserted<Guard>] extends [never] ? Rest : Remaining<Rest, P> | Exclude<Rest, Asserted<Guard>>,
    [Asserted<Guard>] extends [never] ? Gaps : Untouched<Gaps, P> | Untouched<Gaps, Matcher<Asserted<Guard>>>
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
  parse(this: { "Unhandled cases"?: Names<Gaps>; "~gaps": never }): Result;

  /**
   * Like `.parse()`, but returns the `MatchError` if no arm matched. A handler's own exception is thrown.
   *
   * @example
   * const { success, data } = match(text).case("one", () => 1).safeParse();
   */
  safeParse(): SafeParseResult<Result>;
}
