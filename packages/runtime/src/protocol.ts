// Registered symbols, so that values and patterns made by one copy of the package work in another.

/** On the prototype of a sum value: its `VariantInfo`. */
export const VARIANT: unique symbol = /* @__PURE__ */ Symbol.for("casewise.variant");

/** On a matcher or a variant constructor: the function that tests a value. */
export const TEST: unique symbol = /* @__PURE__ */ Symbol.for("casewise.test");

export interface VariantInfo {
  readonly tag: string;
  /** All the tags of the sum type, in the order of its declaration. */
  readonly tags: readonly string[];
  readonly tagSet: ReadonlySet<string>;
}

export interface SumValue {
  readonly tag: string;
  readonly value: unknown;
  readonly "~sumType": string;
  readonly [VARIANT]: VariantInfo;
}

export const isSumValue = (value: unknown): value is SumValue =>
  typeof value === "object" && (value as Partial<SumValue> | null)?.[VARIANT] !== undefined;
