import type { IsUnit, Primitive } from "../type-helpers.js";
import type { ArrayPattern, RegExpPattern, SchemaPattern, SumPattern } from "./forms.js";

/** The type that a pattern is sure to take wholly, whatever the subject. */
export type Covers<P, Whole = P> = P extends unknown
  ? // A variable of a union type holds just one of its members.
    [Whole] extends [P]
    ? CoversOne<P>
    : never
  : never;

type CoversOne<P> = P extends Primitive
  ? IsUnit<P> extends true
    ? P
    : never
  : P extends { "~covers": infer Covered } | { "~variant": unknown; prototype: infer Covered }
    ? Covered
    : // A refined schema has the same type as a plain one.
      P extends SchemaPattern | SumPattern | RegExpPattern
      ? never
      : P extends ArrayPattern
        ? CoversTuple<P>
        : CoversObject<P, OptionalKeys<P>>;

type CoversTuple<P> = P extends readonly [infer Head, ...infer Tail]
  ? Head extends { "~rest": true }
    ? readonly [...unknown[], ...CoversTuple<Tail>]
    : readonly [Covers<P[0]>, ...CoversTuple<Tail>]
  : P extends readonly []
    ? readonly []
    : never;

type CoversObject<P, Optional extends keyof P> = object & {
  [K in Exclude<keyof P, Optional>]: Covers<P[K]>;
} & { [K in Optional]?: Covers<P[K]> };

export type OptionalKeys<P> = {
  [K in keyof P]-?: P[K] extends { "~optional": unknown } ? K : never;
}[keyof P];
