import {
  UNKNOWN,
  type ArrayPiece,
  type Member,
  type ObjectPiece,
  type Piece,
  type Witness,
} from "@casewise/engine";
import type { Compiler } from "../compiler/compiler.ts";
import { lineageOf, variantOf, type KnownClass } from "../types/classes.ts";
import { originOf } from "../types/members.ts";
import { nameOfType, unitOf } from "../types/units.ts";
import { ANY_CASE, compareCases, type ArrayCase, type Case, type ObjectCase } from "./case.ts";
import { distinguishingKeys, type Distinction } from "./distinguish.ts";

export interface Describer {
  readonly compiler: Compiler;
  /** Whether the arms tell members apart by class. A member that has a tag too is then named by its class. */
  readonly prefersClasses: boolean;
}

/** One case for each piece of the subject that the witness covers. */
export function casesOf(describer: Describer, witness: Witness): Case[] {
  const known = witness.pieces.filter(({ member }) => !UNKNOWN.members().includes(member));
  const cases = known.map((piece) => caseOfPiece(describer, piece, witness.inner));
  return known.length < witness.pieces.length ? [...cases, { kind: "other" }] : cases;
}

function innerCase(describer: Describer, witness: Witness | undefined): Case {
  return oneOf(witness ? casesOf(describer, witness) : []);
}

function oneOf(options: Case[]): Case {
  return options.length > 1
    ? { kind: "oneOf", options: options.sort(compareCases) }
    : (options[0] ?? ANY_CASE);
}

function caseOfUnit(compiler: Compiler, member: Extract<Member, { kind: "unit" }>): Case {
  const whole = originOf(member)?.type;
  const branded = whole && compiler.shapeOf(whole);
  const type =
    branded?.kind === "intersection" ? branded.parts.find((part) => unitOf(compiler, part)) : whole;
  const shape = type && compiler.shapeOf(type);
  const isNamed = shape?.kind === "token" || (shape?.kind === "literal" && shape.isEnumMember);
  return {
    kind: "value",
    value: member.value,
    entity: type && isNamed ? compiler.entityOf(type) : undefined,
    listed: true,
  };
}

function caseOfPiece(describer: Describer, piece: Piece, inner: Witness["inner"]): Case {
  const { compiler } = describer;
  switch (piece.kind) {
    case "absent":
      return { kind: "absent" };
    case "value":
      return piece.member.kind === "unit"
        ? caseOfUnit(compiler, piece.member)
        : { kind: "value", value: piece.value, listed: false };
    case "other": {
      const type = originOf(piece.member)?.type;
      const name = type && nameOfType(compiler, type);
      return { kind: "primitive", typeOf: piece.member.typeOf, whole: piece.whole, name };
    }
    case "interval":
      return { kind: "interval", typeOf: piece.member.typeOf, above: piece.above, below: piece.below };
    case "object":
      return objectCase(describer, piece, inner);
    case "array":
      return arrayCase(describer, piece, inner);
  }
}

function objectCase(
  describer: Describer,
  { member, instanceOf }: ObjectPiece,
  inner: Witness["inner"],
): ObjectCase {
  const type = originOf(member)?.type;
  const { compiler, prefersClasses } = describer;
  const [declaredClass] = type ? lineageOf(compiler, type) : [];
  const { tags, ownKey }: Distinction =
    declaredClass && prefersClasses ? { tags: [] } : distinguishingKeys(compiler, member);
  const fields = new Map<string, Case>();
  for (const key of tags) {
    const units = member
      .field(key)
      .members()
      .filter((each) => !each.phantom);
    fields.set(
      key,
      oneOf(units.map((each) => (each.kind === "unit" ? caseOfUnit(compiler, each) : { kind: "absent" }))),
    );
  }
  for (const [key, witness] of inner) {
    if (typeof key === "string" && witness.pieces.length > 0) fields.set(key, innerCase(describer, witness));
  }
  const ownClass = tags.length === 0 ? declaredClass : undefined;
  if (ownKey !== undefined && !ownClass && !fields.has(ownKey)) fields.set(ownKey, ANY_CASE);
  return {
    kind: "object",
    isFunction: member.typeOf === "function",
    name: type && nameOfType(compiler, type),
    instanceOf: (instanceOf as KnownClass | undefined)?.entity ?? ownClass,
    variant: type && variantOf(compiler, type),
    fields: [...fields],
  };
}

function arrayCase(
  describer: Describer,
  { member, length, longer }: ArrayPiece,
  inner: Witness["inner"],
): ArrayCase {
  const free = (count: number): Case[] => Array<Case>(count).fill(ANY_CASE);
  if (length === undefined) {
    const restAt = member.maxLength > member.minLength ? member.minLength : undefined;
    return { kind: "array", elements: free(member.minLength), restAt };
  }
  const elements = free(length).map((_, index) => innerCase(describer, inner.get(index)));
  if (!longer) return { kind: "array", elements };
  const { leading, trailing, minLength } = longer;
  const widened: ArrayCase = {
    kind: "array",
    elements: [
      ...elements.slice(0, leading),
      ...free(minLength - leading - trailing),
      ...elements.slice(length - trailing),
    ],
    restAt: minLength - trailing,
  };
  const isExample = elements.slice(leading, length - trailing).some((element) => element.kind !== "any");
  return isExample ? { kind: "array", elements, widened } : widened;
}
