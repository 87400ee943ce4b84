import type { Pattern } from "@casewise/engine";
import type { Fields } from "../../patterns/grammar.ts";

export interface ObjectSchema {
  readonly fields: Fields;
  /** The schema for every other key. Without it, they are let through and left out of the output. */
  readonly others?: Pattern | undefined;
  /** Whether `others` is a `catchall` of zod 3's, which outlasts `strict` and `passthrough`. */
  readonly isCatchallFixed?: boolean;
}

/** The `same` output is the input itself. A `similar` one is a copy or a tidied value, and so no new `null` or `undefined`. */
export type Output = "same" | "similar" | undefined;

/**
 * What the schemas around a schema need to know of it. A fact that is missing is unknown, and what depends on it becomes
 * a maybe. A wrapper passes on only the facts that it names, so a combination that nobody thought of is not guessed at.
 */
export interface Facts {
  /** Whether it lets its key be absent from an object. Zod 3 has no such notion. */
  readonly key?: "required" | "optional" | undefined;
  readonly output?: Output;
  readonly shape?: ObjectSchema;
  /** Set if all that it takes goes through one of these, and nothing changes the output afterwards. */
  readonly objects?: readonly ObjectSchema[] | undefined;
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

/** A schema that only tests its input. */
export const testing = (pattern: Pattern, facts?: Facts): Schema =>
  withFacts(pattern, { key: "required", output: "same", ...facts });

/** A schema that gives a copy of its input. */
export const copying = (pattern: Pattern, facts?: Facts): Schema =>
  withFacts(pattern, { key: "required", output: "similar", ...facts });

/** The most that is true of all these outputs. */
export function weakest(outputs: readonly Output[]): Output {
  if (outputs.includes(undefined)) return undefined;
  return outputs.includes("similar") ? "similar" : "same";
}

/** A schema of zod's that does just what the one inside it does. */
export function layerOver(inner: Pattern, by: string): Pattern {
  const { key, output, objects } = factsOf(inner);
  return withFacts(inner, { key, output, objects, wraps: { inner, by } });
}
