// Words the compile errors of a chain. Each is a sentence that a method demands of its chain as a key, and that
// the compiler then quotes as missing.
import type { Misuse, Style } from "../patterns/names.js";
import type { AnyVariant } from "../protocol.js";
import type { IsAny, IsUnit } from "../type-helpers.js";

/** What `.parse()` asks of its chain. The sentence is rough about objects, so the exact types stand beside it. */
export type NoGap<Missing, Tried> = [Tried] extends [unknown] // Errors then show the fields, not this alias.
  ? Refusal<{ "Unhandled cases"?: Tags<Missing>; reason: Gap<Missing, Tried> }, Check<Missing>>
  : never;

/** What `.case` asks of its chain. */
export type NoMisuse<P> = Demands<P>[Style<P>];

interface Demands<in out P> {
  unknown: unknown;
  plain: unknown;
  selecting: Refusal<{ reason: Misuse<P> }, Check<Misuse<P>>>;
}

/** A key that every chain has, or else `any`. As with `Verdict`, the compiler ignores `any` for a type parameter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Check<Faults> = [Faults] extends [never] ? "parse" : any;

// The box keeps the sentence lazy.
type Refusal<Box extends { reason: unknown }, Key> = { [K in Demanded<Key, Box>]: unknown };
type Demanded<Key, Box extends { reason: unknown }> = Key extends string
  ? IsAny<Key> extends true
    ? Box["reason"] & string
    : Key
  : never;

type Gap<Missing, Tried> = `This match is not exhaustive: missing ${List<Case<Missing, TestedKeys<Tried>>>}.`;

type Tags<T> = T extends AnyVariant ? T["tag"] : T;

type TestedKeys<Tried> = Tried extends object ? keyof Tried : never;

type Case<T, Keys> = unknown extends T
  ? "a default"
  : T extends AnyVariant
    ? T["tag"]
    : IsUnit<T> extends true
      ? Literal<T>
      : T extends string | number | bigint | symbol
        ? `any other ${T extends string ? "string" : T extends number ? "number" : T extends bigint ? "bigint" : "symbol"}`
        : T extends readonly unknown[]
          ? "an array"
          : ObjectCase<TagFields<T, Keys>>;

type Literal<T> = T extends string
  ? `'${T}'`
  : T extends number | boolean | null
    ? `${T}`
    : T extends bigint
      ? `${T}n`
      : T extends symbol
        ? "a symbol"
        : "undefined";

/** The literal fields that the arms test. */
type TagFields<T, Key> = Key extends keyof T & string
  ? false extends IsUnit<T[Key]>
    ? never
    : `${Key}: ${List<Literal<T[Key]>, " | ">}`
  : never;
type ObjectCase<Fields> = [Fields] extends [never] ? "an object" : `{ ${List<Fields>} }`;

/** Joins a union of texts. It names at most eight. */
type List<Texts, Separator extends string = ", ", Count extends 0[] = [], Last = LastOf<Texts>> = [
  Exclude<Texts, Last>,
] extends [never]
  ? Last & string
  : Count["length"] extends 7
    ? `…${Separator}${Last & string}`
    : `${List<Exclude<Texts, Last>, Separator, [...Count, 0]>}${Separator}${Last & string}`;

// Of an intersection of signatures, inference reads the last.
type LastOf<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends (
  all: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
