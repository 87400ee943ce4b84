import { MatchError } from "../match-error.js";
import { notAFunction } from "../values.js";
import { sumType, withStatics } from "./sum-type.js";
import type { Statics, Variant } from "./types.js";

interface AnyResult {
  readonly "~payloads": { Ok: unknown; Err: unknown };
}
type Success<Self extends AnyResult> = Self["~payloads"]["Ok"];
type Failure<Self extends AnyResult> = Self["~payloads"]["Err"];

// These read their types from `this` for the same reason as the methods of `Option`.
interface ResultMethods {
  /**
   * Whether the step succeeded. It narrows both branches.
   *
   * @example
   * if (parsed.isOk()) save(parsed.value);
   */
  isOk(): this is { readonly tag: "Ok" };
  /**
   * Whether the step failed. It narrows both branches.
   *
   * @example
   * if (parsed.isErr()) return report(parsed.value);
   */
  isErr(): this is { readonly tag: "Err" };
  /**
   * Transforms the error of an `Err`.
   *
   * @example
   * Err(404).mapErr((code) => `HTTP ${code}`); // Err(HTTP 404)
   */
  mapErr<Self extends AnyResult, F>(
    this: Self,
    transform: (error: Failure<Self>) => F,
  ): Result<Success<Self>, F>;
  /**
   * Passes the error of an `Err` to a step that may recover from it.
   *
   * @example
   * Err("offline").orElse(() => Ok(0)); // Ok(0)
   */
  orElse<Self extends AnyResult, T = never, E = never>(
    this: Self,
    recover: (error: Failure<Self>) => Result<T, E>,
  ): Result<Success<Self> | T, E>;
  /** The same for a step whose branches differ in their types. */
  orElse<Self extends AnyResult, Next extends AnyResult>(
    this: Self,
    recover: (error: Failure<Self>) => Next,
  ): Result<Success<Self> | Success<Next>, Failure<Next>>;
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
  flatMap<Self extends AnyResult, T = never, E = never>(
    this: Self,
    next: (value: Success<Self>) => Result<T, E>,
  ): Result<T, Failure<Self> | E>;
  /** The same for a step whose branches differ in their types. */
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

// A key of its own keeps the compiler from inferring one variant's payload from the other's `value`. It would
// then widen the argument of `Err("nan")` where a `Result<number, "nan">` is wanted.
export interface Ok<T, E = never> extends Variant<"Result", { Ok: T; Err: E }, "Ok">, ResultMethods {
  /** For the compiler only. */
  readonly "~ok": unknown;
}
export interface Err<E, T = never> extends Variant<"Result", { Ok: T; Err: E }, "Err">, ResultMethods {
  /** For the compiler only. */
  readonly "~err": unknown;
}
export type Result<T, E = unknown> = Ok<T, E> | Err<E, T>;

const methods: object & ThisType<Result<unknown>> = {
  isOk() {
    return this.tag === "Ok";
  },
  isErr() {
    return this.tag === "Err";
  },
  mapErr(transform: (error: unknown) => unknown) {
    return this.tag === "Ok" ? this : Err(transform(this.value));
  },
  orElse(recover: (error: unknown) => unknown) {
    return this.tag === "Ok" ? this : recover(this.value);
  },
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

type Successes<Results> = Results extends readonly unknown[]
  ? { -readonly [I in keyof Results]: Success<Results[I] & AnyResult> }
  : Success<Each<Results>>[];
type Each<Results> = Results extends Iterable<infer Element extends AnyResult> ? Element : never;

/**
 * The type of the constant `Result`.
 *
 * @example
 * const { Ok }: ResultType = Result;
 */
export interface ResultType extends Statics<Result<unknown, unknown>> {
  // An intersection with `VariantConstructor` would lose its type parameters as a callback, as in `.map(Ok)`.
  readonly Ok: {
    <T, E = never>(value: T): Ok<T, E>;
    readonly prototype: Ok<unknown, unknown>;
    readonly "~variant": "Ok";
  };
  readonly Err: {
    <E, T = never>(error: E): Err<E, T>;
    readonly prototype: Err<unknown, unknown>;
    readonly "~variant": "Err";
  };
  /**
   * Runs a function now, and gives `Ok` of what it returns or `Err` of what it throws. It awaits nothing.
   *
   * @example
   * Result.try(() => JSON.parse(text));
   */
  readonly try: <T>(step: () => T) => Result<T, unknown>;
  /**
   * `Ok` of all the values, or else the first `Err`. A tuple keeps its types.
   *
   * @example
   * Result.all([Ok(1), Ok("a")]); // Ok([1,"a"])
   */
  readonly all: <Results extends Iterable<AnyResult> | []>(
    results: Results,
  ) => Result<Successes<Results>, Failure<Each<Results>>>;
}

const statics = {
  try(step: () => unknown): Result<unknown> {
    // Otherwise this mistake would pass for a failure of the step.
    if (typeof step !== "function") throw notAFunction("The argument of Result.try", step);
    try {
      return Ok(step());
    } catch (error) {
      return Err(error);
    }
  },
  all(results: Iterable<Result<unknown>>): Result<unknown[]> {
    const values: unknown[] = [];
    for (const result of results) {
      if (result.isErr()) return result as Err<unknown>;
      values.push(result.value);
    }
    return Ok(values);
  },
};

/**
 * The outcome of a step that may fail: `Ok(value)` or `Err(error)`.
 *
 * @example
 * const invert = (n: number): Result<number, string> => (n === 0 ? Result.Err("zero") : Result.Ok(1 / n));
 */
export const Result: ResultType = /* @__PURE__ */ withStatics(
  /* @__PURE__ */ sumType(
    "Result",
    { Ok: (value: unknown) => value, Err: (error: unknown) => error },
    methods,
  ),
  statics,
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
