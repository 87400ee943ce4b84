import type { AnyVariant } from "../protocol.js";
import type { NoKeys } from "../type-helpers.js";

/** `T` without the variants that no value can have, such as the `Err` of a `Result<number, never>`. */
export type Inhabited<T> = T extends AnyVariant
  ? // This test always passes, and finds the mark on a type parameter, for which the next would stay unresolved.
    MarkedPayload<T> extends { value: { mark: infer Mark } } | NoKeys
    ? unknown extends Mark
      ? T extends { value: never }
        ? never
        : T
      : T
    : never
  : T;

type MarkedPayload<T> = { [K in keyof T & "value"]: T[K] & { mark: 0 } };
