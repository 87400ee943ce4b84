/** The part of Standard Schema (standardschema.dev) that a match needs. */
export interface Schema {
  readonly "~standard": { validate(value: unknown): Outcome | PromiseLike<Outcome> };
}

interface Outcome {
  readonly value?: unknown;
  readonly issues?: unknown;
}

type Types<S> = S extends { readonly "~standard": { readonly types?: infer T } } ? NonNullable<T> : unknown;
export type SchemaInput<S> = Types<S> extends { readonly input: infer Input } ? Input : unknown;
export type SchemaOutput<S> = Types<S> extends { readonly output: infer Output } ? Output : unknown;

/** What a value is known to be once a schema has accepted it. Some schemas accept more than their input type. */
export type SchemaAccepts<S> = S extends { fallback: unknown } | { _zod: { def: { type: "catch" } } }
  ? unknown
  : S extends { _zod: unknown }
    ? SchemaInput<S>
    : S extends { _def: unknown }
      ? Uncoerced<SchemaInput<S>>
      : SchemaInput<S>;

// In zod 3, `z.coerce.number()` has the very type of `z.number()`, and so on.
type Uncoerced<Input> = true extends
  IsCoercible<Input, number | bigint | Date> | (boolean extends Input ? true : false)
  ? unknown
  : Input extends readonly unknown[]
    ? UncoercedElements<Input>
    : Input extends Record<string, unknown>
      ? { [K in keyof Input]: Uncoerced<Input[K]> }
      : Input;
type IsCoercible<Input, Target> = Target extends Input ? true : false;
// Mapping over an array type directly would expand a recursive one without end.
type UncoercedElements<Input extends readonly unknown[]> = number extends Input["length"]
  ? Uncoerced<Input[number]>[]
  : { [I in keyof Input]: Uncoerced<Input[I]> };

export const isSchema = (pattern: object): pattern is Schema =>
  (pattern as Partial<Schema>)["~standard"] !== undefined;

export function validate(schema: Schema, value: unknown): Outcome {
  const outcome = schema["~standard"].validate(value);
  if ("then" in outcome) {
    // Nobody will await it, and an unhandled rejection can end the process.
    outcome.then(undefined, () => {});
    throw new TypeError("An async schema cannot be a pattern. In zod, one that throws turns async.");
  }
  return outcome;
}
