import type { Key, Value } from "./value.ts";

/** The values of a type. The engine asks for members only where a pattern tests, so recursive types end. */
export interface Space {
  members(): readonly Member[];
}

export type Member = UnitMember | AbsentMember | OpenMember | ObjectMember | ArrayMember;

interface MemberBase {
  /** Values that the type allows without announcing them. They keep an arm alive, but are never missing. */
  readonly phantom?: boolean;
}

export interface UnitMember extends MemberBase {
  readonly kind: "unit";
  readonly value: Value;
}

/** The state of a key that is not there, which differs from holding `undefined`. */
export interface AbsentMember extends MemberBase {
  readonly kind: "absent";
}

/** A primitive with too many values to list. */
export interface OpenMember extends MemberBase {
  readonly kind: "open";
  readonly typeOf: "string" | "number" | "bigint" | "symbol";
  /** Says no to values that are surely outside the member, as a template literal type can. */
  admits?(value: Value): boolean;
}

export interface ObjectMember extends MemberBase {
  readonly kind: "object";
  readonly typeOf: "object" | "function";
  field(key: Key): Space;
  relationTo(target: Class): ClassRelation;
  /** Phantom members of other kinds that have the same shape, as a string has that of `{ length: number }`. */
  lookalikes?(): readonly Member[];
}

export interface ArrayMember extends MemberBase {
  readonly kind: "array";
  readonly minLength: number;
  readonly maxLength: number;
  /** How many elements at each end have a type of their own. Those between share one. */
  readonly leading: number;
  readonly trailing: number;
  element(index: number, length: number): Space;
  /** Any key but `length` and the indices. */
  field(key: Key): Space;
}

/** A class, told from others by identity. */
export interface Class {
  readonly name: string;
  /** True for the class itself and for each of its ancestors. */
  isSubclassOf(other: Class): boolean;
}

/** Which of a member's values are instances of a class. `phantom` is `some`, though the type does not say so. */
export type ClassRelation = "all" | "some" | "phantom" | "none";

export function spaceOf(members: readonly Member[]): Space {
  return { members: () => members };
}

/** Every value. With `phantom`, no value of it is ever missing. */
function everything(phantom: boolean): Space {
  const space: Space = { members: () => members };
  const withAbsent: Space = { members: () => [...members, { kind: "absent", phantom }] };
  const field = (): Space => withAbsent;
  const members: Member[] = [
    ...[true, false, null, undefined].map((value): Member => ({ kind: "unit", value, phantom })),
    ...(["string", "number", "bigint", "symbol"] as const).map((typeOf): Member => ({
      kind: "open",
      typeOf,
      phantom,
    })),
    ...(["object", "function"] as const).map((typeOf): Member => ({
      kind: "object",
      typeOf,
      field,
      relationTo: () => "some",
      phantom,
    })),
    {
      kind: "array",
      minLength: 0,
      maxLength: Infinity,
      leading: 0,
      trailing: 0,
      element: () => space,
      field,
      phantom,
    },
  ];
  return space;
}

/** The space of `unknown`. */
export const UNKNOWN: Space = everything(false);

/** The space of a type that tells us nothing, such as one that did not resolve: it yields no finding. */
export const UNTYPED: Space = everything(true);
