// The forms that a pattern can have. Named here, they cost the compiler less than written in place, where it
// would make each anew for every pattern.
import type { AnyFunction } from "../type-helpers.js";

export type MatcherPattern = { readonly "~covers": unknown };
export type SchemaPattern = { readonly "~standard": unknown };
export type ConstructorPattern = { readonly "~variant": unknown; readonly prototype: unknown };
export type ArrayPattern = readonly unknown[];
export type RegExpPattern = { readonly lastIndex: number; readonly exec: AnyFunction };

/** A sum value. As a pattern, it stands for its variant, and its payload is a pattern too. */
export type SumPattern = { readonly "~sumType": string; readonly value: unknown };

/** Any form but a primitive and an object of patterns. */
export type SpecialPattern =
  MatcherPattern | SchemaPattern | ConstructorPattern | ArrayPattern | RegExpPattern | SumPattern;
