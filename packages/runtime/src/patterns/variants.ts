// Tells variants apart, and gives one a narrower payload.
import type { Some } from "../sum/option.js";
import type { Err, Ok } from "../sum/result.js";
import type { IsUnknown } from "../type-helpers.js";
import type { SumPattern } from "./forms.js";

/** What all values of one variant have, whatever their payload. */
export type VariantMark<Tag, Value> = { tag: Tag; "~sumType": Value["~sumType" & keyof Value] };
export type SumValueMark<P> = VariantMark<P["tag" & keyof P], P>;
export type BuiltInMark = SumValueMark<Some<0> | Ok<0> | Err<0>>;

export type NarrowToVariant<T, Tag, Value> =
  T extends VariantMark<Tag, Value>
    ? IsUnknown<T> extends true
      ? Value
      : T
    : Value extends T
      ? Value
      : never;

export type WithPayload<T extends SumPattern, Payload> = [Payload] extends [never]
  ? never
  : [T["value"]] extends [Payload]
    ? T
    : Rebuilt<T, Payload> extends infer Exact extends T
      ? Exact
      : Omit<T, "value"> & { readonly value: Payload } extends infer Exact extends T
        ? Exact
        : T & { readonly value: Payload };

/** The built-in variants keep their names, and their methods see the narrowed payload. */
export type Rebuilt<T, Payload, Other = OtherPayload<T>> = T extends { tag: "Ok" }
  ? Ok<Payload, Other>
  : T extends { tag: "Err" }
    ? Err<Payload, Other>
    : Some<Payload>;
type OtherPayload<T> = T extends { tag: infer Tag; "~payloads": infer Payloads }
  ? Payloads[Exclude<keyof Payloads, Tag>]
  : never;
