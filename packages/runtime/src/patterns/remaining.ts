import type { IsUnit, IsUnknown, OrElse, Primitive } from "../type-helpers.js";
import type { InRange } from "./compare.js";
import type {
  ArrayPattern,
  ConstructorPattern,
  MatcherPattern,
  SchemaPattern,
  SpecialPattern,
  SumPattern,
} from "./forms.js";
import type { Narrow, Numeric } from "./narrow.js";
import type { SchemaInput } from "./schema.js";
import type { FieldSpellings, LiteralFields } from "./sieve.js";
import type { SumValueMark, VariantMark } from "./variants.js";

/**
 * The members of `T` that the pattern `P` does not take wholly. Members are never split.
 *
 * A `P` that is a union comes from a variable. Each of its members leaves the others, so all remain.
 */
export type Remaining<T, P, Whole = P> = P extends Primitive
  ? WithoutUnits<T, P>
  : P extends MatcherPattern
    ? RemainingAfterMatcher<T, P>
    : // Stopping at a union also ends the walk through a recursive type.
      [Whole] extends [P]
      ? P extends SpecialPattern
        ? RemainingAfterSpecial<T, P>
        : RemainingObjects<T, P, LiteralFields<P>>
      : T;

type RemainingAfterSpecial<T, P> = P extends ArrayPattern
  ? RemainingAfterTuple<T, P>
  : P extends ConstructorPattern
    ? Exclude<T, VariantMark<P["~variant"], P["prototype"]>>
    : P extends SchemaPattern
      ? // A refined schema has the type of a plain one, so only its literals are trusted.
        WithoutUnits<T, SchemaInput<P>>
      : P extends SumPattern
        ? RemainingAfterVariant<T, SumValueMark<P>, P["value"]>
        : T;

type RemainingAfterVariant<T, Mark, Payload> = T extends Mark & SumPattern
  ? IsUnknown<Payload> extends true
    ? T
    : Takes<T["value"], [Payload] extends [undefined] ? void : Payload> extends true
      ? never
      : T
  : T;

type Units<T> = T extends unknown ? (IsUnit<T> extends true ? T : never) : never;

// The compiler lets `number` pass for a member of a numeric enum, hence the second test.
type WithoutUnits<T, U> = T extends Units<U> ? (IsUnit<T> extends true ? never : T) : T;

type RemainingAfterMatcher<T, P extends MatcherPattern> = P extends { "~or": infer Alternatives }
  ? RemainingAfterAll<T, Alternatives>
  : P extends { "~not": infer Inner }
    ? Reached<T, Inner>
    : P extends { "~optional": infer Inner }
      ? Remaining<Exclude<T, undefined>, Inner>
      : P extends { "~array": infer Element }
        ? RemainingAfterArray<T, Element>
        : P extends { "~range": [infer Low, infer High, infer Open] }
          ? OutsideRange<T, Low, High, Open>
          : unknown extends P["~covers"]
            ? never
            : P extends { "~pattern": infer Inner }
              ? Remaining<T, Inner>
              : P extends {
                    "~constructor": { "~variant": infer Tag; prototype: infer Value };
                    "~payload": infer Payload;
                  }
                ? RemainingAfterVariant<T, VariantMark<Tag, Value>, Payload>
                : Error extends P["~covers"]
                  ? // `TypeError` and its like have the very shape of `Error`, and must not seem to take all errors.
                    OrElse<Exclude<T, P["~covers"]>, P["~covers"] extends Error ? T : never>
                  : Exclude<T, P["~covers"]>;

type RemainingAfterAll<T, Patterns> = Patterns extends readonly [infer First, ...infer Others]
  ? RemainingAfterAll<Remaining<T, First>, Others>
  : T;

type Reached<T, P> = T extends unknown ? ([Narrow<T, P>] extends [never] ? never : T) : never;

export type Takes<T, P> = [Remaining<T, P>] extends [never] ? true : false;

type RemainingAfterArray<T, P> = T extends readonly unknown[]
  ? Takes<T[number], P> extends true
    ? never
    : T
  : T;

type OutsideRange<T, Low, High, Open> =
  T extends Numeric<Low | High> ? (false extends InRange<T, Low, High, Open> ? T : never) : T;

type RemainingAfterTuple<T, P> = T extends readonly unknown[]
  ? TakesElements<T, P> extends true
    ? never
    : T
  : T;

type TakesElements<T, P> = P extends readonly [infer Head, ...infer Tail]
  ? [Head] extends [{ "~rest": true }]
    ? TakesLastElements<T, Tail>
    : T extends readonly [infer First, ...infer Others]
      ? Takes<First, Head> extends true
        ? TakesElements<Others, Tail>
        : false
      : false
  : [T, P] extends [readonly [], readonly []]
    ? true
    : false;

type TakesLastElements<T, P> = P extends [...infer Front, infer Last]
  ? T extends readonly [...infer Others, infer Element]
    ? Takes<Element, Last> extends true
      ? TakesLastElements<Others, Front>
      : false
    : false
  : true;

type RemainingObjects<T, P, Literals> = T extends unknown
  ? Literals extends FieldSpellings<T>
    ? RemainingAfterObject<T, P>
    : T
  : never;

type RemainingAfterObject<T, P> = T extends Primitive
  ? T
  : T extends object
    ? false extends { [K in keyof P]: TakesField<T, K, P[K]> }[keyof P]
      ? T
      : never
    : T;

export type TakesField<T, K, P> = K extends keyof T
  ? [P] extends [{ "~optional": unknown }]
    ? Takes<T[K], P>
    : T extends { [Key in K]: unknown }
      ? Takes<T[K], P>
      : false
  : false;

/** The members of `T` that no pattern in the union `P` touches. Single values make no dent in an open type. */
export type Untouched<T, P> = T extends unknown
  ? [Narrow<T, P>] extends [never]
    ? T
    : IsUnit<T> extends true
      ? never
      : false extends IsUnit<Narrow<T, P>>
        ? never
        : T
  : never;
