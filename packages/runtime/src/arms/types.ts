// The types of matcher objects. `Keys` is inferred apart from the handlers and before them, which lets
// the parameter of `_` depend on the other keys.
import type { AnyVariant } from "../protocol.js";
import type { Inhabited } from "../sum/inhabited.js";
import type { IsAny, IsUnit, NoKeys, Spelling, Verdict } from "../type-helpers.js";

type Literal = string | number | boolean;

export type Subject = AnyVariant | Literal;

/** Infers the keys of a matcher object as `Keys`, and which of them are optional as `Given`. */
export type KeysOf<Keys extends PropertyKey, Given> = { [K in Keys]?: unknown } & {
  [K in keyof Given]: unknown;
};

/** The union of what the arms return. The first branch only lets `Wanted` be inferred from the call's context. */
export type Results<Arms, Wanted> = [Arms] extends [never] ? Wanted : Returned<Arms[keyof Arms]>;
type Returned<Arm> = Arm extends (...args: never) => infer R ? R : never;

/** Keys compare as strings, whether they are written as numbers or as enum members. */
export type Name<T> = T extends Literal ? `${T}` : never;

/** The names of the arms that are sure to be there. */
export type Covered<Keys, Given> = Name<
  Exclude<Keys, { [K in keyof Given]-?: NoKeys extends Pick<Given, K> ? K : never }[keyof Given]>
>;

/** It may return anything: `Wanted` only keeps the literals and tuples in its result from being widened. */
type Handler<Input, Wanted> = (value: Input) => Wanted | NoKeys | null | undefined | void;

/** No function fits if its key is `Unknown`. */
export type Arm<Input, Wanted, Unknown = never> = Handler<Input, Wanted> & UnknownKey<Unknown>;
type UnknownKey<Key> = { [K in Verdict<Key>]: unknown };

/** Requires `Needed`, unless there is a `_`. */
export type Complete<Needed extends PropertyKey, Keys, Given, Wanted> = {
  [K in "_" extends Covered<Keys, Given> ? "_" : Needed]: Handler<never, Wanted>;
};

/** The key that each tag needs. Only `_` completes an open type. */
type Needed<Tag> = Tag extends Literal ? (IsUnit<Tag> extends true ? `${Tag}` : "_") : "_";

type AllNeeded<Tag> = Tag extends unknown ? (IsAny<Tag> extends true ? never : Needed<Tag>) : never;

/** The part of `Tag` that an arm's key takes. */
type Named<Tag, Key> = Key extends Tag & string ? Key : NamedMember<Tag, Name<Key>>;
type NamedMember<Tag, Key> = Tag extends Literal
  ? IsUnit<Tag> extends true
    ? Key extends `${Tag}`
      ? Tag
      : never
    : Tag extends number
      ? Key extends `${number}`
        ? Tag
        : never
      : Tag & Key
  : unknown extends Tag
    ? Tag
    : never;

/** `Key`, if it names no part of `Tag`. */
type Stray<Tag, Key> = [Named<Tag, Key>] extends [never] ? Key : never;

type TagOf<T> = T extends AnyVariant ? T["tag"] : T;

/** Tags of the whole sum type, which a narrowed subject still accepts as keys. */
export type AllTags<T> = T extends AnyVariant ? keyof T["~payloads"] : never;

// Variants share their payloads, so they collapse into one source, and a key costs one look-up.
type Sources<T> = T extends AnyVariant ? [T["~payloads"]] : T;
type InputFrom<Source, Key> = Source extends [infer Payloads]
  ? Key extends keyof Payloads
    ? Payloads[Key]
    : never
  : NamedMember<Source, Name<Key>>;

/** `Key`, if some sum type in the subject lacks it: a value of that type would throw. */
type Foreign<Source, Key> = Source extends [infer Payloads]
  ? Name<Key> extends (unknown extends Payloads ? string : Name<keyof Payloads>)
    ? never
    : Key
  : never;

// The first branch spares a search. It is empty for a generic sum value, where both branches count.
type Input<T, Key> = Key extends LiteralsOrNull<T> ? Key & LiteralsOrNull<T> : InputFrom<Sources<T>, Key>;

type LiteralsOrNull<T> = T extends AnyVariant ? null : T;

type Unnamed<T, Names> = T extends unknown
  ? Needed<TagOf<T>> extends Exclude<Names, "_">
    ? never
    : T
  : never;

export type ValueArms<T, Keys extends PropertyKey, Given, Wanted> = {
  [K in Keys]?:
    | (K extends "_"
        ? Arm<Unnamed<T, Covered<Keys, Given>>, Wanted>
        : Arm<
            Input<T, K>,
            Wanted,
            | Foreign<Sources<T>, K>
            | (Name<K> extends Name<AllTags<T>> ? never : Stray<Exclude<T, AnyVariant>, K>)
          >)
    | undefined;
} & Complete<AllNeeded<TagOf<Inhabited<T>>>, Keys, Given, Wanted>;

type WithTag<T, Field extends keyof T, Key, Text = Name<Key>> = T extends unknown
  ? [Text] extends [Spelling<T[Field]>]
    ? Retagged<T, Field, Named<T[Field], Key>>
    : never
  : never;

type Retagged<T, Field extends keyof T, Tag> = [Tag] extends [never]
  ? never
  : [T[Field]] extends [Tag]
    ? T
    : T & Record<Field, Tag>;

type WithoutTags<T, Field extends keyof T, Names> = T extends unknown
  ? Needed<T[Field]> extends Exclude<Names, "_">
    ? never
    : T
  : never;

export type FieldArms<T, Field extends keyof T, Keys extends PropertyKey, Given, Wanted> = {
  [K in Keys]?:
    | (K extends "_"
        ? Arm<WithoutTags<T, Field, Covered<Keys, Given>>, Wanted>
        : Arm<WithTag<T, Field, K>, Wanted, Stray<T[Field], K>>)
    | undefined;
} & Complete<AllNeeded<T[Field]>, Keys, Given, Wanted>;
