import type { MatchError } from "../match-error.js";
import type { Uncovered } from "../patterns/jointly.js";
import type { Hint } from "../patterns/matchers.js";
import type { Names } from "../patterns/names.js";
import type { Narrow, Overlap } from "../patterns/narrow.js";
import type { Remaining, Untouched } from "../patterns/remaining.js";
import type { SchemaOutput } from "../patterns/schema.js";
import type { Selected } from "../patterns/selected.js";
import type { IfGeneric, IsAny, OrElse } from "../type-helpers.js";
import type { NoGap, NoMisuse } from "./refusals.js";

/**
 * What `.safeParse()` returns.
 *
 * @example
 * const outcome: SafeParseResult<number> = match(text).case("one", () => 1).safeParse();
 */
export type SafeParseResult<T> =
  { success: true; data: T; error?: undefined } | { success: false; data?: undefined; error: MatchError };

/**
 * What a handler gets first. It stays opaque until `P` is known: before that, the compiler would explore
 * every branch of `Narrow`, without end on a recursive subject.
 */
type Handled<T, Rest, Arms, P> = [P, Lazy<T, Rest, Arms, P>] extends [unknown, { first: infer Value }]
  ? Value
  : never;

/** What a handler gets second. */
type Whole<T, Rest, Arms, P> = [P, Lazy<T, Rest, Arms, P>] extends [unknown, { second: infer Value }]
  ? Value
  : never;

// Stated variance spares the compiler the same search when it compares two of these.
interface Lazy<in out T, in out Rest, in out Arms, in out P> {
  first: [Names<P>] extends [never] ? Input<T, Rest, Arms, P> : Selected<Input<T, Rest, Arms, P>, P>;
  second: [Names<P>] extends [never] ? undefined : Input<T, Rest, Arms, P>;
}

type Input<T, Rest, Arms, P> = P extends { "~standard": unknown }
  ? SchemaOutput<P>
  : // The second part is all that is known when the subject is a bare type parameter.
    Narrowed<T, P extends { "~covers": unknown } ? Left<Rest, Arms> : Rest, P> &
      IfGeneric<T, { then: Narrow<unknown, P> }>;

// The compiler can think that nothing is left when something is: it trusts predicates, confuses classes of
// one shape, and knows only the keys that a type names.
type Narrowed<T, Rest, P> = [Narrow<Rest, P>] extends [never]
  ? OrElse<Narrow<T, P>, T & Narrow<unknown, P>>
  : Narrow<Rest, P>;

/** What `.default` gets. The `infer` keeps chains that differ only in their arms assignable to each other. */
type Left<Rest, Arms> = [Arms] extends [never]
  ? Rest
  : [Arms] extends [infer Each]
    ? Uncovered<Rest, Each>
    : never;

type AnyGuard<T, Rest, Arms, P> = (
  value: Handled<T, Rest, Arms, P>,
  whole: Whole<T, Rest, Arms, P>,
) => unknown;

/** The type that a guard asserts, if it is a type predicate. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the asserted type must fit the parameter
type Asserted<Guard> = Guard extends (value: any) => value is infer T ? T : never;

type Guarded<T, Guard> = Guard extends unknown
  ? [Asserted<Guard>] extends [never]
    ? T
    : Overlap<T, Asserted<Guard>>
  : never;

/**
 * A match in progress on a `T`, whose arms so far give `Result`. No arm wholly covers the members in `Rest`,
 * and `Tried` is the union of the patterns that may cover something. `Arms` has each unguarded one as `[P]`.
 * `IsDeclared` says that `.returnType` has fixed `Result`.
 *
 * @example
 * const chain: Chain<"on" | "off"> = match(status);
 */
export interface Chain<T, Result = never, Rest = T, Tried = never, Arms = never, IsDeclared = false> {
  /**
   * Declares what the handlers return, so that each is checked against it and literals are not widened.
   *
   * @example
   * match(on).returnType<"yes" | "no">().case(true, () => "yes").case(false, () => "no").parse();
   */
  returnType<Declared>(): Chain<T, Result | Declared, Rest, Tried, Arms, true>;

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
    handler: (
      value: Handled<T, Rest, Arms, P>,
      whole: Whole<T, Rest, Arms, P>,
    ) => IsDeclared extends true ? Result : R,
  ): Chain<
    T,
    IsDeclared extends true ? Result : Result | R,
    Remaining<Rest, P>,
    Tried | P,
    Arms | [P],
    IsDeclared
  >;
  /**
   * Adds an arm that also needs its guard to return something truthy. It covers nothing, unless the guard
   * is a type predicate.
   *
   * @example
   * match(event).case({ type: "key" }, ({ key }) => key === shortcut, openMenu);
   */
  case<const P = never, Guard extends AnyGuard<T, Rest, Arms, P> = AnyGuard<T, Rest, Arms, P>, R = unknown>(
    this: NoMisuse<P>,
    pattern: P | Hint<T>,
    guard: Guard,
    handler: (
      value: Guarded<Handled<T, Rest, Arms, P>, Guard>,
      whole: Whole<T, Rest, Arms, P>,
    ) => IsDeclared extends true ? Result : R,
  ): Chain<
    T,
    IsDeclared extends true ? Result : Result | R,
    [Asserted<Guard>] extends [never]
      ? Rest
      : [Names<P>] extends [never]
        ? Remaining<Rest, P> | Exclude<Rest, Asserted<Guard>>
        : Rest,
    [Asserted<Guard>] extends [never] ? Tried : Tried | P,
    Arms,
    IsDeclared
  >;

  /**
   * Adds an arm that takes whatever is left. The chain still needs `.parse()`.
   *
   * @example
   * match(name).case(null, () => "guest").default((text) => text.trim()).parse();
   */
  default<R>(
    handler: (rest: Left<Rest, Arms>) => IsDeclared extends true ? Result : R,
  ): Chain<T, IsDeclared extends true ? Result : Result | R, never, never, never, IsDeclared>;

  /**
   * Runs the handler of the first arm that matched, or throws a `MatchError`. It does not compile while a
   * member of the subject has no unguarded arm.
   *
   * @example
   * match(on).case(true, () => 1).case(false, () => 0).parse();
   */
  // As defaults, these take no part when two chains are compared.
  parse<Missing = IsAny<T> extends true ? never : Untouched<Rest, Tried>, Tests = Arms>(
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
