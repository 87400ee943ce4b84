import { MatchError } from "../match-error.js";
import { sumType } from "./sum-type.js";
import type { GenericSumType, Variant } from "./types.js";

interface Holding<T> {
  readonly "~payloads": { Some: T };
}
type Held<Self extends Holding<unknown>> = Self["~payloads"]["Some"];

// The methods read the payload's type from `this`. They are then the same on both variants, as the
// compiler requires of generic methods that are called on a union.
interface OptionMethods {
  /**
   * Transforms the value, if there is one.
   *
   * @example
   * Some(2).map((n) => n + 1); // Some(3)
   */
  map<Self extends Holding<unknown>, U>(this: Self, transform: (value: Held<Self>) => U): Option<U>;
  /**
   * Passes the value, if there is one, to a step that may itself give `None`.
   *
   * @example
   * Some(2).flatMap((n) => (n > 0 ? Some(1 / n) : None())); // Some(0.5)
   */
  flatMap<Self extends Holding<unknown>, Next extends Holding<unknown>>(
    this: Self,
    next: (value: Held<Self>) => Next,
  ): Option<Held<Next>>;
  /**
   * The value. Throws a `MatchError` on `None`.
   *
   * @example
   * Some(2).unwrap(); // 2
   */
  unwrap<Self extends Holding<unknown>>(this: Self): Held<Self>;
  /**
   * The value, or `fallback` on `None`.
   *
   * @example
   * None().unwrapOr(0); // 0
   */
  unwrapOr<Self extends Holding<unknown>, U>(this: Self, fallback: U): Held<Self> | U;
}

export interface Some<T> extends Variant<"Option", { Some: T; None: void }, "Some">, OptionMethods {}
export interface None<T = never> extends Variant<"Option", { Some: T; None: void }, "None">, OptionMethods {}
export type Option<T> = Some<T> | None<T>;

const methods: object & ThisType<Option<unknown>> = {
  map(transform: (value: unknown) => unknown) {
    return this.tag === "Some" ? Some(transform(this.value)) : this;
  },
  flatMap(next: (value: unknown) => unknown) {
    return this.tag === "Some" ? next(this.value) : this;
  },
  unwrap() {
    if (this.tag === "Some") return this.value;
    throw new MatchError(this, "Cannot unwrap Option.None.");
  },
  unwrapOr(fallback: unknown) {
    return this.tag === "Some" ? this.value : fallback;
  },
};

/**
 * A value that may be missing: `Some(value)` or `None()`.
 *
 * @example
 * const first = <T>(items: T[]): Option<T> => (items.length > 0 ? Option.Some(items[0]) : Option.None());
 */
export const Option: GenericSumType<{ Some: <T>(value: T) => Some<T>; None: <T = never>() => None<T> }> =
  /* @__PURE__ */ sumType("Option", { Some: (value: unknown) => value, None: () => {} }, methods) as never;

/**
 * Short for `Option.Some`.
 *
 * @example
 * Some(2).unwrap(); // 2
 */
export const Some: typeof Option.Some = /* @__PURE__ */ (() => Option.Some)();

/**
 * Short for `Option.None`.
 *
 * @example
 * None().unwrapOr(0); // 0
 */
export const None: typeof Option.None = /* @__PURE__ */ (() => Option.None)();
