import type { NoKeys, Primitive } from "../type-helpers.js";
import type { InRange } from "./compare.js";
import type { OptionalKeys } from "./covers.js";
import type { Remaining } from "./remaining.js";
import type { SchemaInput } from "./schema.js";

/** The values of `T` that the pattern `P` may take. */
export type Narrow<T, P> = P extends Primitive
  ? Overlap<T, P>
  : P extends { "~covers": unknown }
    ? NarrowByMatcher<T, P>
    : P extends { "~variant": infer Tag; prototype: infer Value }
      ? NarrowToVariant<T, Tag, Value>
      : P extends { "~standard": unknown }
        ? Overlap<T, SchemaInput<P>>
        : P extends readonly unknown[]
          ? NarrowTuple<Arrays<T>, P>
          : NarrowObject<unknown extends T ? object : T, P>;

type NarrowByMatcher<T, P> = P extends { "~fits": infer Fits }
  ? unknown extends Fits
    ? T
    : Overlap<T, Fits>
  : P extends { "~or": readonly (infer Alternative)[] }
    ? Narrow<T, Alternative>
    : P extends { "~not": infer Inner }
      ? Remaining<T, Inner>
      : P extends { "~optional": infer Inner }
        ? Narrow<T, Inner | undefined>
        : P extends { "~array": infer Element }
          ? NarrowElements<Arrays<T>, Element>
          : P extends { "~range": [infer Low, infer High, infer Open] }
            ? NarrowToRange<Overlap<T, Numeric<Low | High>>, Low, High, Open>
            : never;

export type Numeric<Bound> = Bound extends number ? number : bigint;

/** The values that have both types. As with `in`, an object type is taken to lack the keys it does not name. */
export type Overlap<T, U> = unknown extends T ? U : MemberOverlap<T, U>;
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

export type VariantMark<Tag, Value> = { tag: Tag; "~sumType": Value["~sumType" & keyof Value] };

type NarrowToVariant<T, Tag, Value> = unknown extends T
  ? Value
  : T extends VariantMark<Tag, Value>
    ? T
    : Value extends T
      ? Value
      : never;

type NarrowToRange<T, Low, High, Open> = T extends unknown
  ? true extends InRange<T, Low, High, Open>
    ? T
    : never
  : never;

/** The members of `T` that may be arrays. */
type Arrays<T> = unknown extends T
  ? unknown[]
  : T extends readonly unknown[]
    ? T
    : T extends Iterable<infer Element> | ArrayLike<infer Element>
      ? Element[] extends T
        ? Element[]
        : never
      : unknown[] extends T
        ? unknown[]
        : never;

/** Keeps the subject's own type, with its name and labels, where the pattern adds nothing to it. */
type Refined<T, Narrowed> = [Narrowed] extends [never]
  ? never
  : T extends Readonly<Narrowed>
    ? T
    : T extends unknown[]
      ? Narrowed
      : Readonly<Narrowed>;

type NarrowElements<T, P> = T extends readonly unknown[] ? Refined<T, Inhabited<EachNarrowed<T, P>>> : never;
type EachNarrowed<T, P> = { -readonly [I in keyof T]: Narrow<T[I], P> };
type Inhabited<Tuple, Others = Tuple> = Others extends [infer Head, ...infer Tail]
  ? [Head] extends [never]
    ? never
    : Inhabited<Tuple, Tail>
  : Tuple;

type NarrowTuple<T, P> = T extends readonly unknown[] ? Refined<T, Elements<[...T], P>> : never;

/** Takes patterns from the front, and from the back once it has met `P.rest`. */
type Elements<T extends unknown[], P> = P extends readonly [infer Head, ...infer Tail]
  ? [Head] extends [{ "~rest": true }]
    ? LastElements<T, Tail>
    : T extends []
      ? never
      : Join<One<Narrow<T[0], Head>>, Elements<WithoutFirst<T>, Tail>>
  : P extends readonly []
    ? [] extends T
      ? []
      : never
    : T;

type LastElements<T extends unknown[], P> = P extends [...infer Front, infer Last]
  ? T extends []
    ? never
    : T extends [...infer Others, infer Element]
      ? Join<LastElements<Others, Front>, One<Narrow<Element, Last>>>
      : Join<LastElements<T[number][], Front>, One<Narrow<T[number], Last>>>
  : T;

type WithoutFirst<T extends unknown[]> = T extends [unknown?, ...infer Tail] ? Tail : T[number][];
type One<T> = [T] extends [never] ? never : [T];
type Join<A, B> = A extends unknown[] ? (B extends unknown[] ? [...A, ...B] : never) : never;

type NarrowObject<T, P> = T extends Primitive
  ? never
  : true extends { [K in keyof P]: IsImpossible<Field<T, K>, P[K]> }[keyof P]
    ? never
    : WithFields<T, NarrowedFields<T, P, OptionalKeys<P>>>;

type IsImpossible<T, P> = P extends { "~optional": unknown }
  ? [T] extends [never]
    ? false
    : IsEmpty<Narrow<T, P>>
  : IsEmpty<Narrow<T, P>>;
type IsEmpty<T> = [T] extends [never] ? true : false;

/** A type without keys, such as `object`, may have any. */
type Field<T, K> = K extends keyof T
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
} & unknown;
