import { MatchError } from "../match-error.js";
import { holds } from "../values.js";
import { Err, Ok, type Result } from "./result.js";
import { sumType, withStatics } from "./sum-type.js";
import type { Statics, Variant } from "./types.js";

interface Holding<T> {
  readonly "~payloads": { Some: T };
}
type Held<Self extends Holding<unknown>> = Self["~payloads"]["Some"];

// The methods read the payload's type from `this`. They are then the same on both variants, as the
// compiler requires of generic methods that are called on a union.
interface OptionMethods {
  /**
   * Whether there is a value. It narrows both branches.
   *
   * @example
   * if (port.isSome()) listen(port.value);
   */
  isSome(): this is { readonly tag: "Some" };
  /**
   * Whether the value is missing. It narrows both branches.
   *
   * @example
   * if (port.isNone()) return;
   */
  isNone(): this is { readonly tag: "None" };
  /**
   * Keeps the value only if the predicate accepts it. A type predicate narrows.
   *
   * @example
   * Some(2).filter((n) => n > 5); // None
   */
  filter<Self extends Holding<unknown>, Kept extends Held<Self>>(
    this: Self,
    predicate: (value: Held<Self>) => value is Kept,
  ): Option<Kept>;
  filter<Self extends Holding<unknown>>(
    this: Self,
    predicate: (value: Held<Self>) => unknown,
  ): Option<Held<Self>>;
  /**
   * This option if it has a value, or else the one that `other` gives.
   *
   * @example
   * None().orElse(() => Some(80)); // Some(80)
   */
  orElse<Self extends Holding<unknown>, T = never>(
    this: Self,
    other: () => Option<T>,
  ): Option<Held<Self> | T>;
  /** The same for a step whose branches differ in their types. */
  orElse<Self extends Holding<unknown>, Other extends Holding<unknown>>(
    this: Self,
    other: () => Other,
  ): Option<Held<Self> | Held<Other>>;
  /**
   * Turns `Some(value)` into `Ok(value)`, and `None` into `Err(error)`.
   *
   * @example
   * None().okOr("missing"); // Err(missing)
   */
  okOr<Self extends Holding<unknown>, E>(this: Self, error: E): Result<Held<Self>, E>;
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
  flatMap<Self extends Holding<unknown>, T = never>(
    this: Self,
    next: (value: Held<Self>) => Option<T>,
  ): Option<T>;
  /** The same for a step whose branches differ in their types. */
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

// Each variant has a key of its own, for the same reason as those of `Result`.
export interface Some<T> extends Variant<"Option", { Some: T; None: void }, "Some">, OptionMethods {
  /** For the compiler only. */
  readonly "~some": unknown;
}
export interface None<T = never> extends Variant<"Option", { Some: T; None: void }, "None">, OptionMethods {
  /** For the compiler only. */
  readonly "~none": unknown;
}
export type Option<T> = Some<T> | None<T>;

const methods: object & ThisType<Option<unknown>> = {
  isSome() {
    return this.tag === "Some";
  },
  isNone() {
    return this.tag === "None";
  },
  filter(predicate: (value: unknown) => unknown) {
    return this.tag === "Some" && !holds(predicate(this.value)) ? None() : this;
  },
  orElse(other: () => unknown) {
    return this.tag === "Some" ? this : other();
  },
  okOr(error: unknown) {
    return this.tag === "Some" ? Ok(this.value) : Err(error);
  },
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
 * The type of the constant `Option`.
 *
 * @example
 * const { Some }: OptionType = Option;
 */
export interface OptionType extends Statics<Option<unknown>> {
  // Written out for the same reason as those of `Result`.
  readonly Some: { <T>(value: T): Some<T>; readonly prototype: Some<unknown>; readonly "~variant": "Some" };
  readonly None: { <T = never>(): None<T>; readonly prototype: None<unknown>; readonly "~variant": "None" };
  /**
   * `None` for `null` and `undefined`, and `Some` for any other value.
   *
   * @example
   * Option.fromNullable(users.get(id));
   */
  readonly fromNullable: <T>(value: T) => Option<NonNullable<T>>;
}

const statics: Pick<OptionType, "fromNullable"> = {
  fromNullable: (value) => (value === null || value === undefined ? None() : Some(value)),
};

/**
 * A value that may be missing: `Some(value)` or `None()`.
 *
 * @example
 * const first = <T>(items: T[]): Option<T> => (items.length > 0 ? Option.Some(items[0]) : Option.None());
 */
export const Option: OptionType = /* @__PURE__ */ withStatics(
  /* @__PURE__ */ sumType("Option", { Some: (value: unknown) => value, None: () => {} }, methods),
  statics,
) as never;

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
