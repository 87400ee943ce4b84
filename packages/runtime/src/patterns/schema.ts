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
