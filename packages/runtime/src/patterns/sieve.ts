// A quick test that comes before the exact one. An object pattern can take a `T` only if
// `LiteralFields<P> extends FieldSpellings<T>`. The compiler caches both sides.
import type { Spelling } from "../type-helpers.js";
import type { Covers } from "./covers.js";

// Neither side remaps its keys with `as`, which the compiler would evaluate anew at each comparison.
export type LiteralFields<P> = FieldsAt<P, LiteralKeys<P, keyof P>>;
type FieldsAt<P, Keys extends keyof P> = { [K in Keys]: Spelling<P[K]> };
type LiteralKeys<P, Key extends keyof P> = Key extends unknown
  ? IsLiteral<P[Key]> extends true
    ? Key
    : never
  : never;

type IsLiteral<P> = unknown extends Spelling<P> ? false : [Covers<P>] extends [never] ? false : true;

export type FieldSpellings<T> = T extends unknown ? SpellingsAt<T, keyof T> : never;
// The second parameter keeps arrays from being mapped as arrays.
type SpellingsAt<T, Keys extends keyof T> = { [K in Keys]?: Spelling<T[K]> };
