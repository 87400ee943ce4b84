// Registered symbols, so that values and patterns made by one copy of the package work in another.

/** On the prototype of a sum value: its `VariantInfo`. */
export const VARIANT: unique symbol = /* @__PURE__ */ Symbol.for("casewise.variant");

/** On a matcher or a variant constructor: the function that tests a value. */
export const TEST: unique symbol = /* @__PURE__ */ Symbol.for("casewise.test");

/** The name of a selection. An anonymous one has none. */
export type Name = string | undefined;
export type Selection = readonly [name: Name, value: unknown];

/** Whether a pattern took a value. If it did and selects anything, its selections. */
export type Outcome = boolean | readonly Selection[];

/** A member of `P`, as it is at run time. */
export interface Test {
  readonly [TEST]: (value: unknown) => Outcome;
  /** Set on the matchers that an enclosing pattern treats specially. */
  readonly role?: "optional" | "rest" | "select" | undefined;
  /** The patterns inside it whose selections count. */
  readonly parts?: readonly unknown[] | undefined;
  readonly name?: Name;
}

export interface VariantInfo {
  readonly tag: string;
  /** All the tags of the sum type, in the order of its declaration. */
  readonly tags: readonly string[];
  readonly tagSet: ReadonlySet<string>;
  /** Tells it from parsed JSON, which has no cycles. */
  self?: VariantInfo;
}

/** A sum value, as the compiler sees it. */
export interface AnyVariant {
  readonly tag: PropertyKey;
  readonly "~sumType": string;
  readonly "~payloads": unknown;
}

export interface SumValue {
  readonly tag: string;
  readonly value: unknown;
  readonly "~sumType": string;
  readonly [VARIANT]: VariantInfo;
  /** The same under a name, which engines read faster. A value made by an older copy of the package lacks it. */
  readonly "~info"?: VariantInfo;
}

export const isSumValue = (value: unknown): value is SumValue =>
  typeof value === "object" && (value as Partial<SumValue> | null)?.[VARIANT] !== undefined;
