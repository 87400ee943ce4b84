// Finds the members that no arm covers alone, but several do between them, as `{ kind: "a" }` and
// `{ kind: "b" }` cover `{ kind: "a" | "b" }`. The arms must differ in one place, so no union is multiplied out.
import type { Primitive } from "../type-helpers.js";
import type { SpecialPattern, SumPattern } from "./forms.js";
import type { Takes, TakesField } from "./remaining.js";
import type { SumValueMark, VariantMark } from "./variants.js";

/** The members of `T` that the patterns in the union `P` leave. */
export type Uncovered<T, P> = T extends Primitive
  ? T
  : true extends CoveredInParts<T, OpenedEach<P>>
    ? never
    : T;

type OpenedEach<P> = P extends unknown ? Opened<P> : never;

/** Opens `P.or` and `P.select`, and drops a pattern that is a union: it holds just one of its members. */
type Opened<P, Whole = P> = unknown extends P
  ? never
  : P extends unknown
    ? [Whole] extends [P]
      ? P extends { "~pattern": infer Inner }
        ? Opened<Inner>
        : P extends { "~or": infer Alternatives extends readonly unknown[] }
          ? number extends Alternatives["length"]
            ? never
            : { [I in keyof Alternatives]: Opened<Alternatives[I]> }[number]
          : P
      : never
    : never;

/** Whether the patterns in the union `P` take every member of `T`. */
type Covered<T, P> = [P] extends [never] ? false : false extends MemberCovered<T, P> ? false : true;
type MemberCovered<T, P> = T extends unknown
  ? true extends TakenByOne<T, P> | CoveredInParts<T, P>
    ? true
    : false
  : never;
type TakenByOne<T, P> = P extends unknown ? Takes<T, P> : never;

type CoveredInParts<T, P> = T extends Primitive | readonly unknown[]
  ? false
  : T extends SumPattern
    ? Covered<T["value"], PayloadPatterns<T, P> | FieldPatterns<T, ObjectPatterns<P>, "value">>
    : CoveredAtKey<T, ObjectPatterns<P>, KeysOfEach<ObjectPatterns<P>>>;

type PayloadPatterns<T, P> = P extends SumPattern
  ? T extends SumValueMark<P>
    ? Opened<P["value"]>
    : never
  : P extends { "~constructor": { "~variant": infer Tag; prototype: infer Value }; "~payload": infer Payload }
    ? T extends VariantMark<Tag, Value>
      ? Opened<Payload>
      : never
    : never;

type ObjectPatterns<P> = Exclude<P, Primitive | SpecialPattern>;
type KeysOfEach<P> = P extends unknown ? keyof P : never;

type CoveredAtKey<T, P, Key> = Key extends keyof T
  ? T extends { [K in Key]: unknown }
    ? Covered<T[Key], FieldPatterns<T, P, Key>>
    : false
  : false;

/** What stands at `Key` in those patterns that take all the other fields of `T`. */
type FieldPatterns<T, P, Key> = P extends unknown
  ? Key extends keyof P
    ? false extends TakesEach<T, P, Exclude<keyof P, Key>>
      ? never
      : Opened<P[Key]>
    : never
  : never;
type TakesEach<T, P, Key> = Key extends keyof P ? TakesField<T, Key, P[Key]> : never;
