// The types of the members of `P`. All their properties are for the compiler and the checker only.
import type { Covers } from "./covers.js";

/**
 * A pattern for values of type `T`. It guides completion and types the parameter of `P.when`, but admits
 * any pattern: the checker reports those that fit no value.
 *
 * @example
 * const admin = { role: "admin" } as const satisfies P.Pattern<User>;
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Pattern<T = unknown> = { readonly "~input": T } | Hint<T> | {} | null | undefined;

type Hint<T> = T extends readonly unknown[]
  ? { readonly [I in keyof T]: Pattern<T[I]> }
  : T extends object
    ? { readonly [K in keyof T]?: Pattern<T[K]> }
    : T;

/**
 * Stands beside a pattern's type parameter, to hand `T` to a matcher written in that place. The type
 * parameter's constraint cannot do that.
 */
export type Slot<T> = { readonly "~input": NoInfer<T> };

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
