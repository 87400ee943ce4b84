import type { Compiler, Node, Type } from "@casewise/compiler";
import {
  isToken,
  UNKNOWN,
  type ArrayPiece,
  type Key,
  type Member,
  type ObjectPiece,
  type Piece,
  type Slot,
  type Witness,
} from "@casewise/engine";
import type { ArrayCase, Case, ObjectCase } from "../model/case.ts";
import type { Source } from "../model/source.ts";
import { holdsNothing, isBuiltInVariant, variantOf, type KnownClass } from "../semantics/types/classes.ts";
import { CONTENTS, ENTRIES } from "../semantics/types/contents.ts";
import { typeInfoOf } from "../semantics/types/members.ts";
import { literalsAt } from "../semantics/types/tags.ts";
import { nameOfType, symbolOfToken, unitOf } from "../semantics/types/units.ts";
import { ANY_CASE, compareCases } from "./case.ts";
import { constructorOf } from "./class-names.ts";
import { differAt, likelyKeysOf, membersAt, ownKeyOf, placeInUnion, siblingsOf } from "./distinguish.ts";

export interface Describer {
  readonly source: Source;
  /** Where the names in a case must resolve. */
  readonly spot: Node;
  /** Whether the arms tell members apart by class. A member that has a tag too is then named by its class. */
  readonly prefersClasses: boolean;
  /** The keys that the arms test, at any depth. */
  readonly testedKeys: ReadonlySet<Key>;
}

interface Context extends Describer {
  /** What other members of the unions further out hold in this place. The case must not pass for one of these. */
  readonly rivals: readonly Member[];
  /** How many fields deep it has gone beyond the witness. */
  readonly depth: number;
}

const DEEPEST = 4;

/** One case for each piece of the subject that the witness covers. */
export function casesOf(describer: Describer, witness: Witness): Case[] {
  return casesIn({ ...describer, rivals: [], depth: 0 }, witness);
}

function casesIn(context: Context, witness: Witness): Case[] {
  const known = witness.pieces.filter(({ member }) => !UNKNOWN.members().includes(member));
  const cases = known.map((piece) => caseOfPiece(context, piece, witness.inner));
  return known.length < witness.pieces.length ? [...cases, { kind: "other" }] : cases;
}

function oneOf(options: Case[]): Case {
  return options.length > 1
    ? { kind: "oneOf", options: options.sort(compareCases) }
    : (options[0] ?? ANY_CASE);
}

function wholeOf(member: Member): Piece {
  const phantom = false;
  if (member.kind === "unit") return { kind: "value", member, value: member.value, phantom };
  if (member.kind === "open") return { kind: "other", member, whole: true, phantom };
  if (member.kind === "array") return { kind: "array", member, phantom };
  return member.kind === "object" ? { kind: "object", member, phantom } : { kind: "absent", member, phantom };
}

/** Picks the fields or elements to show of a member, until it can be told from its rivals. */
class Shown {
  readonly slots = new Map<Slot, Case>();
  rivals: readonly Member[];
  readonly #context: Context;
  readonly #member: Member;
  readonly #inner: Witness["inner"];

  constructor(context: Context, member: Member, inner: Witness["inner"], siblings: readonly Member[]) {
    this.#context = context;
    this.#member = member;
    this.#inner = inner;
    this.rivals = [...siblings, ...context.rivals].filter(({ kind }) => kind === member.kind);
  }

  /** Shows what the witness says of a slot, or else all that the slot can hold. */
  show(slot: Slot): void {
    if (this.slots.has(slot)) return;
    const told = this.#toldApartBy(slot);
    const known = this.#inner.get(slot);
    const witness = known?.pieces.length
      ? known
      : { pieces: membersAt(this.#member, slot).map(wholeOf), inner: new Map() };
    const rivals = told.flatMap((rival) => membersAt(rival, slot));
    const depth = this.#context.depth + (witness === known ? 0 : 1);
    this.slots.set(slot, oneOf(casesIn({ ...this.#context, rivals, depth }, witness)));
    this.rivals = this.rivals.filter((rival) => !told.includes(rival));
  }

  showIfTelling(slots: readonly Slot[]): void {
    if (this.#context.depth >= DEEPEST) return;
    for (const slot of slots) if (this.#toldApartBy(slot).length > 0) this.show(slot);
  }

  #toldApartBy(slot: Slot): Member[] {
    return this.rivals.filter((rival) => differAt(this.#member, rival, slot, this.#context.testedKeys));
  }
}

function caseOfUnit(compiler: Compiler, member: Extract<Member, { kind: "unit" }>): Case {
  const whole = typeInfoOf(member)?.type;
  const branded = whole && compiler.shapeOf(whole);
  const type =
    branded?.kind === "intersection" ? branded.parts.find((part) => unitOf(compiler, part)) : whole;
  const shape = type && compiler.shapeOf(type);
  const isNamed = shape?.kind === "token" || (shape?.kind === "literal" && shape.isEnumMember);
  return {
    kind: "value",
    value: member.value,
    symbol: type && isNamed ? compiler.symbolOf(type) : undefined,
    listed: true,
  };
}

function caseOfPiece(context: Context, piece: Piece, inner: Witness["inner"]): Case {
  const { compiler } = context.source;
  switch (piece.kind) {
    case "absent":
      return { kind: "absent" };
    case "value":
      return piece.member.kind === "unit"
        ? caseOfUnit(compiler, piece.member)
        : { kind: "value", value: piece.value, listed: false };
    case "other": {
      const type = typeInfoOf(piece.member)?.type;
      const name = type && nameOfType(compiler, type);
      return { kind: "primitive", typeOf: piece.member.typeOf, whole: piece.whole, name };
    }
    case "interval":
      return { kind: "interval", typeOf: piece.member.typeOf, above: piece.above, below: piece.below };
    case "object":
      return objectCase(context, piece, inner);
    case "array":
      return arrayCase(context, piece, inner);
  }
}

/** The slots that the witness says something of, less those that stand for a collection's contents. */
function knownSlots(inner: Witness["inner"]): Slot[] {
  const isWritable = (slot: Slot): boolean => !isToken(slot) || symbolOfToken(slot) !== undefined;
  return [...inner].flatMap(([slot, { pieces }]) => (pieces.length > 0 && isWritable(slot) ? slot : []));
}

function objectCase(
  context: Context,
  { member, instanceOf }: ObjectPiece,
  inner: Witness["inner"],
): ObjectCase {
  const { source, spot, prefersClasses, testedKeys } = context;
  const { compiler } = source;
  const type = typeInfoOf(member)?.type;
  const declaredClass = type && constructorOf(source, type, spot);
  const variant = type && variantCase(compiler, type);
  const isByClass = declaredClass !== undefined && prefersClasses;
  const { tag, isAlone, rivals } = isByClass
    ? { isAlone: true, rivals: [] }
    : placeInUnion(compiler, member, variant ? new Set(["tag"]) : testedKeys);
  const shown = new Shown(isByClass ? { ...context, rivals: [] } : context, member, inner, rivals ?? []);
  const known = knownSlots(inner);
  const isTagNeeded =
    tag !== undefined && (!isAlone || variant !== undefined || testedKeys.has(tag) || known.length === 0);
  if (isTagNeeded) shown.show(tag);
  for (const slot of known) shown.show(slot);

  const isTold = (): boolean => rivals !== undefined && shown.rivals.length === 0;
  const keys = isTold() ? [] : likelyKeysOf(compiler, member, testedKeys);
  const symbols = [...testedKeys].filter((key) => isToken(key) && symbolOfToken(key));
  const shownBefore = shown.slots.size;
  shown.showIfTelling([
    ...symbols,
    ...keys.filter((key) => testedKeys.has(key) || literalsAt(member, key)?.length === 1),
  ]);
  const ownClass = isTagNeeded || shown.slots.size > shownBefore ? undefined : declaredClass;
  const ownKey = isTold() || ownClass ? undefined : ownKeyOf(compiler, member, keys, rivals && shown.rivals);
  if (ownKey !== undefined && !shown.slots.has(ownKey)) shown.slots.set(ownKey, ANY_CASE);
  const derived = (instanceOf as KnownClass | undefined)?.symbol && (instanceOf as KnownClass).instanceType;
  return {
    kind: "object",
    isFunction: member.typeOf === "function",
    name: type && nameOfType(compiler, type),
    instanceOf: (derived && constructorOf(source, derived, spot)) ?? ownClass,
    variant,
    dependsOnContents: [CONTENTS, ENTRIES].some((slot) => inner.get(slot)?.pieces.length),
    fields: [...shown.slots] as [Key, Case][],
  };
}

function variantCase(compiler: Compiler, type: Type): ObjectCase["variant"] {
  const variant = variantOf(compiler, type);
  return (
    variant && {
      ...variant,
      isBuiltIn: isBuiltInVariant(compiler, type),
      isEmpty: holdsNothing(compiler, type),
    }
  );
}

function arrayCase(
  context: Context,
  { member, length, longer }: ArrayPiece,
  inner: Witness["inner"],
): ArrayCase {
  const count = length ?? member.minLength;
  const isEndless = length === undefined ? member.maxLength > count : longer !== undefined;
  const shown = new Shown(context, member, inner, siblingsOf(member));
  // The length tells it from the others.
  shown.rivals = shown.rivals.filter(
    (rival) => rival.kind === "array" && rival.maxLength >= count && (isEndless || rival.minLength <= count),
  );
  for (const slot of knownSlots(inner)) if (typeof slot === "number") shown.show(slot);
  shown.showIfTelling([...Array(Math.min(member.leading, count)).keys()]);

  const elements = Array.from({ length: count }, (_, index) => shown.slots.get(index) ?? ANY_CASE);
  if (!longer) return { kind: "array", elements, restAt: isEndless ? count : undefined };
  const { leading, trailing, minLength } = longer;
  const widened: ArrayCase = {
    kind: "array",
    elements: [
      ...elements.slice(0, leading),
      ...Array<Case>(minLength - leading - trailing).fill(ANY_CASE),
      ...elements.slice(count - trailing),
    ],
    restAt: minLength - trailing,
  };
  const isExample = elements.slice(leading, count - trailing).some((element) => element.kind !== "any");
  return isExample ? { kind: "array", elements, widened } : widened;
}
