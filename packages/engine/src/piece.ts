import type { AbsentMember, ArrayMember, Class, ObjectMember, OpenMember, UnitMember } from "./space.ts";
import type { Key, Value } from "./value.ts";

/** A part of a member that is small enough for every test in a column to treat all its values alike. */
export type Piece = ValuePiece | AbsentPiece | OtherPiece | IntervalPiece | ObjectPiece | ArrayPiece;

interface PieceBase {
  readonly phantom: boolean;
}

export interface ValuePiece extends PieceBase {
  readonly kind: "value";
  readonly member: UnitMember | OpenMember;
  readonly value: Value;
}

export interface AbsentPiece extends PieceBase {
  readonly kind: "absent";
  readonly member: AbsentMember;
}

/** The values of an open member that no pattern names. */
export interface OtherPiece extends PieceBase {
  readonly kind: "other";
  readonly member: OpenMember;
  /** No pattern names any value of the member. */
  readonly whole: boolean;
}

/** The numbers strictly between two others. An end that is left out is unbounded. */
export interface IntervalPiece extends PieceBase {
  readonly kind: "interval";
  readonly member: OpenMember;
  readonly above: number | bigint | undefined;
  readonly below: number | bigint | undefined;
}

export interface ObjectPiece extends PieceBase {
  readonly kind: "object";
  readonly member: ObjectMember;
  /** The most derived class of the column that the values belong to, beyond those that the member implies. */
  readonly instanceOf?: Class;
}

export interface ArrayPiece extends PieceBase {
  readonly kind: "array";
  readonly member: ArrayMember;
  /** How many elements are opened. Left out when no pattern looks at the length or the elements. */
  readonly length?: number;
  /** Set when the piece stands for every length from `minLength` up. */
  readonly longer?: LongerLengths;
}

interface LongerLengths {
  readonly minLength: number;
  /** How many elements at each end have a slot of their own. Those between are the middle. */
  readonly leading: number;
  readonly trailing: number;
  /** How many patterns test the middle. */
  readonly testedRests: number;
}

/** The index that a key spells, if it spells one. */
export function indexOfKey(key: Key): number | undefined {
  return typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;
}

export const ABSENT_PIECE: Piece = { kind: "absent", member: { kind: "absent" }, phantom: false };

/** The values of an array piece's `length`. */
export function lengthPiece({ length, longer }: ArrayPiece): Piece {
  const member: OpenMember = { kind: "open", typeOf: "number" };
  if (!longer) return { kind: "value", member, value: length, phantom: false };
  return { kind: "interval", member, above: longer.minLength - 0.5, below: undefined, phantom: false };
}
