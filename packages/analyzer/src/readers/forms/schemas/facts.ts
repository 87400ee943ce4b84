import type { Pattern } from "@casewise/engine";
import type { Fields } from "../../patterns/grammar.ts";

export interface ObjectSchema {
  readonly fields: Fields;
  /** The schema for every other key. Without it, they are let through. */
  readonly others?: Pattern | undefined;
}

/** What the schemas that are derived from a schema need to know of it. */
export interface Facts {
  /** Whether its key may be absent from an object. */
  readonly isOptional?: boolean | undefined;
  /** Whether it puts another value in the place of `undefined`. */
  readonly hasDefault?: boolean | undefined;
  readonly shape?: ObjectSchema;
  /** The values of an enum, by name. */
  readonly members?: Fields;
  /** The options of a union. */
  readonly options?: readonly Pattern[];
  /** The fixed elements of a tuple. */
  readonly items?: readonly Pattern[];
  /** The schema inside, and the name of what is around it. */
  readonly wraps?: { readonly inner: Pattern; readonly by: string };
}

type Schema = Pattern & { readonly facts?: Facts };

export const factsOf = (schema: Schema): Facts => schema.facts ?? {};

export const withFacts = (pattern: Pattern, facts: Facts): Schema => ({ ...pattern, facts });

/** `outer`, which stands for an absent key as `inner` does. */
export function keepingOptional(inner: Pattern, outer: Pattern, facts?: Facts): Pattern {
  const { isOptional, hasDefault } = factsOf(inner);
  return withFacts(outer, { isOptional, hasDefault, ...facts });
}
