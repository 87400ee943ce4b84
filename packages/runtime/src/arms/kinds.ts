// The types of `matchType`.
import type { AnyVariant } from "../protocol.js";
import type { Inhabited } from "../sum/inhabited.js";
import type { IfGeneric, NoKeys, OrElse, Primitive } from "../type-helpers.js";
import type { AllTags, Arm, Complete, Covered } from "./types.js";

interface Kinds {
  Array: unknown[];
  BigInt: bigint;
  Boolean: boolean;
  Function: (...args: unknown[]) => unknown;
  Null: null;
  Number: number;
  Object: object;
  String: string;
  Symbol: symbol;
  Undefined: undefined;
}

/** The kinds that the values of a type may have. */
type KindOf<T> = unknown extends T
  ? keyof Kinds
  : T extends AnyVariant
    ? T["tag"]
    : T extends Primitive
      ? T extends void
        ? "Undefined"
        : { [K in keyof Kinds]: T extends Kinds[K] & Primitive ? K : never }[keyof Kinds]
      : T extends readonly unknown[]
        ? "Array"
        : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes are functions too
          T extends Function
          ? "Function"
          : [keyof T] extends [never]
            ? { [K in keyof Kinds]: Kinds[K] extends T ? K : never }[keyof Kinds]
            : "Object";

/** Whether a type says so little that a value of it may be any sum value. */
type IsOpen<T> = T extends unknown
  ? NoKeys extends Required<T>
    ? AnyVariant extends T
      ? true
      : never
    : never
  : never;

type OfKind<T, Kind extends keyof Kinds> = T extends AnyVariant
  ? Payload<T, Kind>
  : Kind extends KindOf<T>
    ? KindOf<T> extends Kind
      ? T
      : Kinds[Kind]
    : never;

type Input<T, Key> = Key extends keyof Kinds
  ? OrElse<OfKind<T, Key>, Kinds[Key]> & IfGeneric<T, { then: Kinds[Key] }>
  : Payload<T, Key>;

type Payload<T, Key> = T extends AnyVariant
  ? T["~payloads"][Key & keyof T["~payloads"]]
  : true extends IsOpen<T>
    ? unknown
    : never;

type Stray<T, Key> = true extends IsOpen<T> ? never : Exclude<Key, keyof Kinds | AllTags<T>>;

type Unnamed<T, Names> = T extends unknown
  ? KindOf<T> extends Names
    ? true extends IsOpen<T>
      ? T
      : never
    : T
  : never;

type Needed<T> = T extends unknown ? KindOf<T> & string : never;

export type KindArms<T, Keys extends PropertyKey, Given, Wanted> = {
  [K in Keys]?:
    | (K extends "_" ? Arm<Unnamed<T, Covered<Keys, Given>>, Wanted> : Arm<Input<T, K>, Wanted, Stray<T, K>>)
    | undefined;
} & Complete<Needed<Inhabited<T>>, Keys, Given, Wanted>;
