export type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;

export type AnyFunction = (...args: never) => unknown;

/** Whether a type has exactly one value. A union gets one answer for each member. */
export type IsUnit<T> = T extends boolean | null | undefined | void
  ? true
  : T extends PropertyKey | bigint
    ? // An open key type, branded or not, makes an index signature, which requires no key.
      NoKeys extends Record<T extends PropertyKey ? T : `${T & bigint}`, 0>
      ? false
      : true
    : false;

/** Written in place, this test would count as passed when the compiler works out a generic constraint. */
export type IsUnknown<T> = unknown extends T ? true : false;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * A literal type as text, and `unknown` for any other type. Values with different spellings differ, which
 * rules out most members of a union at little cost. An enum member is spelt as its value.
 */
export type Spelling<T> = T extends string | number | bigint | boolean | null | undefined
  ? IsUnit<T> extends true
    ? `${T}`
    : unknown
  : unknown;

export type NoKeys = Record<never, never>;

/**
 * `never` if `Faults` is empty, else `any`, which is not assignable to `never`.
 *
 * A type parameter in the subject leaves `Faults` unresolved. The compiler then ignores the `any` branch
 * and finds `never`, so a generic match compiles and is left to the checker.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Verdict<Faults> = [Faults] extends [never] ? never : any;

/** `then` while `T` is a type parameter, else `unknown`. It works as `Verdict` does. The box keeps it lazy. */
export type IfGeneric<T, Box extends { then: unknown }> = AnyToUnknown<
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [T] extends [unknown] ? any : Box["then"]
>;
type AnyToUnknown<T> = T extends unknown ? (IsAny<T> extends true ? unknown : T) : never;

/** `T`, or `Fallback` if `T` is empty. */
export type OrElse<T, Fallback> = [T] extends [never] ? Fallback : T;
