import type { Primitive, TsSymbol } from "@casewise/compiler";
import type { Key, Value } from "@casewise/engine";

/** A variant of a casewise sum type. */
export interface SumVariant {
  readonly sumType: string;
  readonly tag: string;
}

export interface ValueCase {
  readonly kind: "value";
  readonly value: Value;
  /** The enum member or unique symbol. */
  readonly symbol?: TsSymbol | undefined;
  /** Whether the type lists this value, as opposed to holding it among countless others. */
  readonly listed: boolean;
}

export interface VariantCase extends SumVariant {
  /** Whether it belongs to the runtime's `Option` or `Result`. */
  readonly isBuiltIn: boolean;
  /** Whether it has no payload. */
  readonly isEmpty: boolean;
}

export interface ObjectCase {
  readonly kind: "object";
  readonly isFunction: boolean;
  readonly name?: string | undefined;
  readonly instanceOf?: TsSymbol | undefined;
  readonly variant?: VariantCase | undefined;
  /** Whether only some sets, maps or records of this kind are missing. */
  readonly dependsOnContents?: boolean;
  readonly fields: readonly (readonly [Key, Case])[];
}

export interface ArrayCase {
  readonly kind: "array";
  readonly elements: readonly Case[];
  /** Where any number of further elements may stand. */
  readonly restAt?: number;
  /** Set when this is an example, and other lengths are missing too: how to take them all. */
  readonly widened?: ArrayCase;
}

export interface IntervalCase {
  readonly kind: "interval";
  readonly typeOf: Primitive;
  readonly above: number | bigint | undefined;
  readonly below: number | bigint | undefined;
}

/** A missing case in the terms of the source, but in no dialect yet. */
export type Case =
  | { readonly kind: "any" }
  /** What the arms leave of `unknown`. Nobody wants its kinds listed. */
  | { readonly kind: "other" }
  | { readonly kind: "absent" }
  | ValueCase
  /** A whole primitive, or the part of it that no arm names. */
  | {
      readonly kind: "primitive";
      readonly typeOf: Primitive;
      readonly whole: boolean;
      readonly name?: string | undefined;
    }
  | IntervalCase
  | ObjectCase
  | ArrayCase
  | { readonly kind: "oneOf"; readonly options: readonly Case[] };
