// A quick test that comes before the exact one. An object pattern can take a `T` only if
// `LiteralFields<P> extends FieldSpellings<T>`. The compiler caches both sides.
import type { Spelling } from "../type-helpers.js";
import type { Covers } from "./covers.js";

export type LiteralFields<P> = {
  [K in keyof P as IsLiteral<P[K]> extends true ? K : never]: Spelling<P[K]>;
};

type IsLiteral<P> = unknown extends Spelling<P> ? false : [Covers<P>] extends [never] ? false : true;

// The `as` keeps arrays from being mapped as arrays.
export type FieldSpellings<T> = { [K in keyof T as K]?: Spelling<T[K]> };
