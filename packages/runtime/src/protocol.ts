// Registered symbols, so that values and patterns made by one copy of the package work in another.

/** On the prototype of a sum value: all the tags of its type. */
export const TAGS: unique symbol = /* @__PURE__ */ Symbol.for("casewise.tags");

/** On a matcher or a variant constructor: the function that tests a value. */
export const TEST: unique symbol = /* @__PURE__ */ Symbol.for("casewise.test");

export interface SumValue {
  readonly tag: string;
  readonly value: unknown;
  readonly "~sumType": string;
  readonly [TAGS]: { readonly list: readonly string[]; readonly set: ReadonlySet<string> };
}

export const isSumValue = (value: unknown): value is SumValue =>
  typeof value === "object" && (value as Partial<SumValue> | null)?.[TAGS] !== undefined;
