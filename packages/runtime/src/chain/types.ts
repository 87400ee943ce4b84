import type { MatchError } from "../match-error.js";
import type { Matcher, Pattern } from "../patterns/matchers.js";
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
    ? OrElse<Narrow<T, P>, Extract<T, object> & Extract<Narrow<unknown, P>, object>>
    : Narrow<Rest, P>;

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
    pattern: P,
    handler: (value: Handled<T, Rest, P>) => R,
  ): Chain<T, Result | R, Remaining<Rest, P>, Untouched<Gaps, P>>;
  /**
   * Adds an arm that is guarded by a type predicate, which narrows the value further.
   *
   * @example
   * match(pet).case({ age: P.lt(1) }, isCat, (kitten) => kitten.lives);
   */
  case<const P extends Pattern<OrElse<Rest, T>>, R, Guarded = Handled<T, Rest, P>>(
    pattern: P,
    guard: (value: Handled<T, Rest, P>) => value is Guarded & Handled<T, Rest, P>,
    handler: (value: Narrow<Handled<T, Rest, P>, Matcher<Guarded>>) => R,
  ): Chain<
    T,
    Result | R,
    Remaining<Rest, P> | Exclude<Rest, Guarded>,
    Untouched<Gaps, P> | Untouched<Gaps, Matcher<Guarded>>
  >;
  /**
   * Adds an arm that also needs its guard to return something truthy. It covers nothing.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key === shortcut, openMenu);
   */
  case<const P extends Pattern<OrElse<Rest, T>>, R>(
    pattern: P,
    guard: (value: Handled<T, Rest, P>) => unknown,
    handler: (value: Handled<T, Rest, P>) => R,
  ): Chain<T, Result | R, Rest, Gaps>;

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
