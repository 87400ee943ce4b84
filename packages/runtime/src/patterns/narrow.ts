import type { IsUnit, IsUnknown, NoKeys, Primitive } from "../type-helpers.js";
import type { InRange } from "./compare.js";
import type { OptionalKeys } from "./covers.js";
import type {
  ArrayPattern,
  ConstructorPattern,
  MatcherPattern,
  SchemaPattern,
  SpecialPattern,
  SumPattern,
} from "./forms.js";
import type { MatchersIn } from "./names.js";
import type { SchemaAccepts } from "./schema.js";
import type { FieldSpellings, LiteralFields } from "./sieve.js";
import type { BuiltInMark, NarrowToVariant, Rebuilt, SumValueMark, WithPayload } from "./variants.js";

/** The values of `T` that the pattern `P` may take. */
export type Narrow<T, P> = P extends Primitive
  ? NarrowToValue<T, P>
  : P extends SpecialPattern
    ? IsUnknown<P> extends true
      ? T
      : NarrowBySpecial<T, P>
    : NarrowObjects<T, P, LiteralFields<P>>;

type NarrowBySpecial<T, P> = P extends MatcherPattern
  ? NarrowByMatcher<T, P>
  : P extends ArrayPattern
    ? NarrowTuple<Arrays<T>, P>
    : P extends ConstructorPattern
      ? NarrowToVariant<T, P["~variant"], P["prototype"]>
      : P extends SchemaPattern
        ? Overlap<T, SchemaAccepts<P>>
        : P extends SumPattern
          ? NarrowToSumValue<T, P>
          : Overlap<T, string>;

// Each helper distributes over `T` before anything else. For a generic subject, the compiler then works
// it out for the constraint.

// The compiler lets `number` pass for a member of a numeric enum, so it is not asked that way round.
type NarrowToValue<T, P> = T extends unknown
  ? IsUnit<T> extends true
    ? Overlap<T, P>
    : Overlap<P, T>
  : never;

type NarrowByMatcher<T, P> = P extends { "~fits": infer Fits; "~covers": infer Covered }
  ? unknown extends Fits
    ? T
    : [Covered] extends [Fits]
      ? Overlap<T, Fits>
      : // A read-only collection is covered, though it is no `Fits`.
        Extract<T, Covered> | Overlap<Exclude<T, Covered>, Fits>
  : P extends { "~or": readonly (infer Alternative)[] }
    ? Narrow<T, Alternative>
    : P extends { "~not": unknown; "~takes": unknown }
      ? (P & { "~subject": T })["~takes"]
      : P extends { "~optional": infer Inner }
        ? Narrow<T, Inner | undefined>
        : P extends { "~array": infer Element }
          ? NarrowElements<Arrays<T>, Element>
          : P extends { "~range": [infer Low, infer High, infer Open] }
            ? NarrowToRange<Overlap<T, Numeric<Low | High>>, Low, High, Open>
            : P extends { "~pattern": infer Inner }
              ? Narrow<T, Inner>
              : P extends { "~constructor": infer Constructor; "~payload": infer Payload }
                ? NarrowPayload<Narrow<T, Constructor>, Payload>
                : never;

export type Numeric<Bound> = Bound extends number ? number : bigint;

/** The values that have both types. As with `in`, an object type is taken to lack the keys it does not name. */
export type Overlap<T, U> = T extends unknown ? (IsUnknown<T> extends true ? U : MemberOverlap<T, U>) : never;
type MemberOverlap<T, U> = T extends U
  ? T
  : U extends T
    ? U
    : T extends Primitive
      ? U extends Primitive
        ? T & U
        : never
      : U extends Primitive
        ? never
        : NoKeys extends U
          ? T & U
          : Record<keyof T, never> extends U
            ? T & U
            : never;

type NarrowToSumValue<T, P extends SumPattern> = T extends unknown
  ? IsUnknown<T> extends true
    ? AnyOfVariant<P>
    : T extends SumValueMark<P>
      ? NarrowPayload<T, P["value"]>
      : P extends T
        ? AnyOfVariant<P>
        : never
  : never;

/** Where the subject says nothing, the pattern has to. Without matchers, its own type is that of what it takes. */
type AnyOfVariant<P extends SumPattern> = P extends BuiltInMark
  ? Rebuilt<P, Narrow<unknown, P["value"]>, unknown>
  : [MatchersIn<P["value"]>] extends [never]
    ? P
    : SumValueMark<P> & { readonly value: Narrow<unknown, P["value"]> };

type NarrowPayload<T, P> = T extends SumPattern
  ? true extends IsWildcard<P> | IsUnknown<P>
    ? T
    : [T["value"]] extends [P]
      ? T
      : WithPayload<T, Narrow<T["value"], P>>
  : never;

type NarrowToRange<T, Low, High, Open> = T extends unknown
  ? true extends InRange<T, Low, High, Open>
    ? T
    : never
  : never;

/** The members of `T` that may be arrays. */
export type Arrays<T> = T extends readonly unknown[]
  ? IsUnknown<T> extends true
    ? unknown[]
    : T
  : unknown[] extends T
    ? unknown[]
    : T extends Iterable<infer Element> | ArrayLike<infer Element>
      ? Element[] extends T
        ? Element[]
        : never
      : never;

/** Keeps the subject's own type, with its name and labels, where the pattern adds nothing to it. */
type Refined<T, Narrowed> = [Narrowed] extends [never]
  ? never
  : T extends Readonly<Narrowed>
    ? T
    : T extends unknown[]
      ? Narrowed
      : Readonly<Narrowed>;

type NarrowElements<T, P> = T extends readonly unknown[]
  ? Refined<T, UnlessImpossible<EachNarrowed<T, P>>>
  : never;
type EachNarrowed<T, P> = { -readonly [I in keyof T]: Narrow<T[I], P> };
type UnlessImpossible<Tuple, Others = Tuple> = Others extends [infer Head, ...infer Tail]
  ? [Head] extends [never]
    ? never
    : UnlessImpossible<Tuple, Tail>
  : Tuple;

type NarrowTuple<T, P> = T extends readonly unknown[] ? Refined<T, Elements<[...T], P>> : never;

/** Takes patterns from the front, and from the back once it has met `P.rest`. */
type Elements<T extends unknown[], P> = P extends readonly [infer Head, ...infer Tail]
  ? [Head] extends [{ "~rest": true }]
    ? LastElements<T, Tail>
    : T extends []
      ? never
      : Join<One<T[0], Head>, Elements<WithoutFirst<T>, Tail>>
  : P extends readonly []
    ? [] extends T
      ? []
      : never
    : T;

type LastElements<T extends unknown[], P> = P extends [...infer Front, infer Last]
  ? T extends []
    ? never
    : T extends [...infer Others, infer Element]
      ? Join<LastElements<Others, Front>, One<Element, Last>>
      : Join<LastElements<T[number][], Front>, One<T[number], Last>>
  : T;

type WithoutFirst<T extends unknown[]> = T extends [unknown?, ...infer Tail] ? Tail : T[number][];
type One<T, P> = IsEmpty<T, P> extends true ? never : [Narrow<T, P>];
type Join<A, B> = A extends unknown[] ? (B extends unknown[] ? [...A, ...B] : never) : never;

type NarrowObjects<T, P, Literals> = T extends unknown
  ? Literals extends FieldSpellings<T>
    ? NarrowObject<IsUnknown<T> extends true ? object : T, P>
    : never
  : never;

type NarrowObject<T, P> = T extends Primitive
  ? never
  : T extends P
    ? T
    : true extends { [K in keyof P]: IsImpossible<T, K, P[K]> }[keyof P]
      ? never
      : WithFields<T, NarrowedFields<T, P, OptionalKeys<P>>>;

type IsImpossible<T, K, P> =
  HasKey<T, K> extends true ? IsEmpty<Field<T, K>, P> : P extends { "~optional": unknown } ? false : true;

// A wildcard is answered without looking at `T`, which may be a type parameter.
export type IsEmpty<T, P> = IsWildcard<P> extends true ? false : IsNever<Narrow<T, P>>;

/** Whether a pattern may take a value of any type, and so narrows none. */
type IsWildcard<P> = [P] extends [{ "~fits": infer Fits }]
  ? IsUnknown<Fits>
  : [P] extends [{ "~pattern": infer Inner }]
    ? IsWildcard<Inner>
    : false;

type IsNever<T> = [T] extends [never] ? true : false;

type HasKey<T, K> = K extends keyof T ? true : IsNever<Field<T, K>> extends true ? false : true;

/** A type without keys, such as `object`, may have any. */
export type Field<T, K> = K extends keyof T
  ? T[K]
  : [keyof T] extends [never]
    ? unknown
    : K extends `${infer Index extends number & keyof T}`
      ? T[Index]
      : never;

type NarrowedFields<T, P, Optional extends keyof P> = {
  [K in Exclude<keyof P, Optional>]: Narrow<Field<T, K>, P[K]>;
} & { [K in Optional]?: Narrow<Field<T, K>, P[K]> };

type WithFields<T, Fields> = T extends Fields ? T : Flat<T, Fields> extends T ? Flat<T, Fields> : T & Fields;

// The `& unknown` makes editors show the fields rather than this alias.
type Flat<T, Fields> = {
  [K in keyof (T & Fields)]: K extends keyof Fields ? Fields[K] : T[K & keyof T];
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents
} & unknown;
