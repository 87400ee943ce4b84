// The types of the members of `P`. All their properties are for the compiler and the checker only.
import type { AnyVariant } from "../protocol.js";
import type { IsAny, Primitive } from "../type-helpers.js";
import type { Covers } from "./covers.js";
import type { Remaining } from "./remaining.js";

/**
 * Stands beside the type parameter of a pattern for a `T`, and rejects nothing. It guides completion, and
 * hands `T` to a matcher written in that place. It is no constraint, since the compiler would then apply
 * `Narrow` to it, without end on a recursive subject.
 */
export type Hint<T> = NoInfer<Slot<T>> | NoInfer<Parts<T>>;

type Slot<T> = { readonly "~input": T };

// Mapping over an array type directly would expand a recursive one, such as JSON, without end.
type Parts<T> =
  | Slot<T>
  | (T extends readonly unknown[]
      ? number extends T["length"]
        ? readonly Parts<T[number]>[] | readonly []
        : { readonly [I in keyof T & `${number}`]?: Parts<T[I]> }
      : T extends AnyVariant
        ? VariantParts<T>
        : T extends object
          ? { readonly [K in keyof T]?: Parts<T[K]> }
          : T extends Primitive
            ? IsAny<T> extends true
              ? never
              : T
            : AnyPayloads);

/** Where the subject says nothing, it still keeps literals and tuples in a call such as `Ok(…)` from being widened. */
type AnyParts =
  | Slot<unknown>
  | ""
  | 0
  | true
  | readonly []
  | readonly AnyParts[]
  | { readonly [key: string]: AnyParts }
  | AnyPayloads;
type AnyPayloads = { readonly "~payloads": { Ok: AnyParts; Err: AnyParts; Some: AnyParts } };

// A constructor call, such as `Ok(…)`, infers the hint for its argument from the first member. The second is
// for `{ tag, value }`: its required key keeps that inference from also reading another variant's `value`.
type VariantParts<T extends AnyVariant> =
  | PayloadParts<T["~payloads"]>
  | ({ readonly [K in keyof T as Exclude<K, `~${string}`>]?: Parts<T[K]> } & Slot<never>);

// The compiler widens `true` and `false` where it expects both, and keeps either where it expects one.
type PayloadParts<Payloads> = {
  readonly "~payloads": {
    [Tag in keyof Payloads]: unknown extends Payloads[Tag] ? AnyParts : Exclude<Parts<Payloads[Tag]>, false>;
  };
};

/** A matcher that may take values of type `Fits`, and is sure to take all of type `Covered`. */
export interface Matcher<Fits = unknown, Covered = never, Input = unknown> {
  readonly "~fits": Fits;
  readonly "~covers": Covered;
  /** The type at the matcher's place in the subject. */
  readonly "~input": Input;
}

/** The type of `P.or(…)`. */
export interface Or<Patterns extends readonly unknown[], Input = unknown> {
  readonly "~or": Patterns;
  readonly "~covers": number extends Patterns["length"]
    ? never
    : { [I in keyof Patterns]: Covers<Patterns[I]> }[number];
  readonly "~input": Input;
}

/** The type of `P.not(…)`. */
export interface Not<P, Input = unknown> {
  readonly "~not": P;
  /** `Narrow` fills this in and reads `"~takes"`. It cannot name `Remaining`, which is built on it. */
  readonly "~subject": unknown;
  readonly "~takes": Remaining<this["~subject"], P>;
  readonly "~covers": never;
  readonly "~input": Input;
}

/** The type of `P.optional(…)`. */
export interface Optional<P, Input = unknown> {
  readonly "~optional": P;
  readonly "~covers": Covers<P> | undefined;
  readonly "~input": Input;
}

/** The type of `P.array(…)`. */
export interface ArrayOf<P, Input = unknown> {
  readonly "~array": P;
  readonly "~covers": readonly Covers<P>[];
  readonly "~input": Input;
}

/** The type of `P.select(…)`. `Name` is `undefined` for an anonymous selection. */
export interface Select<Name, P, Input = unknown> {
  readonly "~select": Name;
  readonly "~pattern": P;
  readonly "~covers": Covers<P>;
  readonly "~input": Input;
}

/** The type of `P.variant(…)`. */
export interface VariantOf<Constructor, P, Input = unknown> {
  readonly "~constructor": Constructor;
  readonly "~payload": P;
  readonly "~covers": never;
  readonly "~input": Input;
}

/** The type of `P.range(…)` and the comparisons. `Open` names a bound that lies outside: "low" or "high". */
export interface Range<Low, High, Open = never> {
  readonly "~range": [Low, High, Open];
  readonly "~covers": never;
}

/** The type of `P.rest`. */
export interface Rest {
  readonly "~rest": true;
  readonly "~covers": never;
}
