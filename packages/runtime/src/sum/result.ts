import { MatchError } from "../match-error.js";
import { sumType } from "./sum-type.js";
import type { GenericSumType, Variant } from "./types.js";

interface AnyResult {
  readonly "~payloads": { Ok: unknown; Err: unknown };
}
type Success<Self extends AnyResult> = Self["~payloads"]["Ok"];
type Failure<Self extends AnyResult> = Self["~payloads"]["Err"];

// These read their types from `this` for the same reason as the methods of `Option`.
interface ResultMethods {
  /**
   * Transforms the value of an `Ok`.
   *
   * @example
   * Ok(2).map((n) => n + 1); // Ok(3)
   */
  map<Self extends AnyResult, U>(
    this: Self,
    transform: (value: Success<Self>) => U,
  ): Result<U, Failure<Self>>;
  /**
   * Passes the value of an `Ok` to a step that may itself fail.
   *
   * @example
   * Ok(0).flatMap((n) => (n === 0 ? Err("zero") : Ok(1 / n))); // Err(zero)
   */
  flatMap<Self extends AnyResult, Next extends AnyResult>(
    this: Self,
    next: (value: Success<Self>) => Next,
  ): Result<Success<Next>, Failure<Self> | Failure<Next>>;
  /**
   * The value of an `Ok`. On an `Err`, throws a `MatchError` whose `cause` is the error.
   *
   * @example
   * Ok(2).unwrap(); // 2
   */
  unwrap<Self extends AnyResult>(this: Self): Success<Self>;
  /**
   * The value of an `Ok`, or else `fallback`.
   *
   * @example
   * Err("offline").unwrapOr(0); // 0
   */
  unwrapOr<Self extends AnyResult, U>(this: Self, fallback: U): Success<Self> | U;
}

export interface Ok<T, E = never> extends Variant<"Result", { Ok: T; Err: E }, "Ok">, ResultMethods {}
export interface Err<E, T = never> extends Variant<"Result", { Ok: T; Err: E }, "Err">, ResultMethods {}
export type Result<T, E = unknown> = Ok<T, E> | Err<E, T>;

const methods: object & ThisType<Result<unknown>> = {
  map(transform: (value: unknown) => unknown) {
    return this.tag === "Ok" ? Ok(transform(this.value)) : this;
  },
  flatMap(next: (value: unknown) => unknown) {
    return this.tag === "Ok" ? next(this.value) : this;
  },
  unwrap() {
    if (this.tag === "Ok") return this.value;
    throw Object.assign(new MatchError(this, "Cannot unwrap Result.Err."), { cause: this.value });
  },
  unwrapOr(fallback: unknown) {
    return this.tag === "Ok" ? this.value : fallback;
  },
};

/**
 * The outcome of a step that may fail: `Ok(value)` or `Err(error)`.
 *
 * @example
 * const invert = (n: number): Result<number, string> => (n === 0 ? Result.Err("zero") : Result.Ok(1 / n));
 */
export const Result: GenericSumType<{
  Ok: <T, E = never>(value: T) => Ok<T, E>;
  Err: <E, T = never>(error: E) => Err<E, T>;
}> = /* @__PURE__ */ sumType(
  "Result",
  { Ok: (value: unknown) => value, Err: (error: unknown) => error },
  methods,
) as never;

/**
 * Short for `Result.Ok`.
 *
 * @example
 * Ok(2).unwrap(); // 2
 */
export const Ok: typeof Result.Ok = /* @__PURE__ */ (() => Result.Ok)();

/**
 * Short for `Result.Err`.
 *
 * @example
 * Err("offline").unwrapOr(0); // 0
 */
export const Err: typeof Result.Err = /* @__PURE__ */ (() => Result.Err)();
