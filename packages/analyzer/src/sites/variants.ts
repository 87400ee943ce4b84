import { memoizePer, type Compiler, type TsSymbol, type Type } from "@casewise/compiler";
import type { Member, ObjectMember, Space } from "@casewise/engine";
import type { Variant } from "../model/site.ts";
import { lineageOf, variantOf } from "../semantics/types/classes.ts";
import { realMembers, typeInfoOf } from "../semantics/types/members.ts";
import { declaredSpaces } from "../semantics/types/spaces.ts";
import { discriminantsOf, keysOf, objectMembers } from "../semantics/types/tags.ts";
import { nameOfType, unitOf } from "../semantics/types/units.ts";
import { printable, valueText } from "../wording/escape.ts";
import { declarationOfObject, declarationOfUnit } from "./declarations.ts";

/** A variant, and the members of a space that belong to it. */
export interface VariantMembers extends Omit<Variant, "declaredAt"> {
  readonly members: Member[];
  /** For an object, the member of its tag's type that it goes by. */
  readonly tag?: Member | undefined;
}

export interface Variants {
  /** The key that tells the objects among them apart. */
  readonly tagKey: string | undefined;
  readonly list: readonly VariantMembers[];
}

function labelOfUnit(compiler: Compiler, member: Extract<Member, { kind: "unit" }>): string {
  const type = typeInfoOf(member)?.type;
  // The keys of a matcher object are all strings, so the type tells what the value is.
  const { value } = (type && unitOf(compiler, type)) ?? member;
  const shape = type && compiler.shapeOf(type);
  const isNamed = shape?.kind === "token" || (shape?.kind === "literal" && shape.isEnumMember);
  const symbol = type && isNamed ? compiler.symbolOf(type) : undefined;
  if (!symbol) return valueText(value);
  const owner = compiler.declarationsOf(symbol)[0]?.parent;
  return printable(compiler.is(owner, "EnumDeclaration") ? `${owner.name.text}.${symbol.name}` : symbol.name);
}

/** Booleans never gain a sibling, and absence is no variant. */
function isVariant(compiler: Compiler, member: Member): boolean {
  if (member.kind !== "unit") return member.kind !== "absent";
  const type = typeInfoOf(member)?.type;
  const { value } = (type && unitOf(compiler, type)) ?? member;
  return value != null && typeof value !== "boolean";
}

/** It is chosen by the whole union, so that a narrowed part of it has the same. */
function tagKeyOf(compiler: Compiler, object: ObjectMember): string | undefined {
  const union = typeInfoOf(object)?.union;
  const [best] = union ? discriminantsOf(compiler, union) : [];
  return best && [...best.values].filter((value) => typeof value !== "boolean").length > 1
    ? best.key
    : undefined;
}

export const variantsIn = memoizePer((compiler: Compiler, space: Space): Variants => {
  const all = realMembers(space).filter((member) => isVariant(compiler, member));
  // What `unknown` can be is no union of the author's.
  const members = all.every((member) => member.kind === "unit" || typeInfoOf(member)) ? all : [];
  const objects = members.length > 1 ? objectMembers({ members: () => members }) : [];
  const tagKey = objects[0] && tagKeyOf(compiler, objects[0]);
  const byKey = new Map<string, VariantMembers>();
  const add = (member: Member, key: string, label = key, tag?: Member): void => {
    const variant = byKey.get(key) ?? { key, label, members: [], tag };
    variant.members.push(member);
    byKey.set(key, variant);
  };
  for (const member of members.length > 1 ? members : []) {
    const type = typeInfoOf(member)?.type as Type;
    if (member.kind === "unit") add(member, labelOfUnit(compiler, member));
    else if (member.kind === "open") add(member, nameOfType(compiler, type) ?? member.typeOf);
    else if (member.kind !== "object") add(member, nameOfType(compiler, type) ?? "array");
    else if (tagKey === undefined) add(member, nameOfObject(compiler, member, type));
    else
      for (const tag of realMembers(member.field(tagKey)))
        if (tag.kind === "unit") add(member, labelOfUnit(compiler, tag), variantOf(compiler, type)?.tag, tag);
  }
  return { tagKey, list: [...byKey.values()].sort((a, b) => (a.key < b.key ? -1 : 1)) };
});

function nameOfObject(compiler: Compiler, member: ObjectMember, type: Type): string {
  const name = lineageOf(compiler, type)[0]?.name ?? nameOfType(compiler, type);
  return printable(
    name ?? (member.typeOf === "function" ? "function" : `{ ${keysOf(compiler, member).join(", ")} }`),
  );
}

/** `holders` are the names whose declarations may spell it out. */
export function described(
  compiler: Compiler,
  variant: VariantMembers,
  tagKey: string | undefined,
  holders: readonly TsSymbol[],
): Variant {
  const {
    key,
    label,
    members: [member],
  } = variant;
  const declaredAt =
    member?.kind === "unit"
      ? declarationOfUnit(compiler, member, holders)
      : member && declarationOfObject(compiler, member, tagKey, holders);
  return { key, label, declaredAt };
}

/** The variants of a whole type, with the keys that its sites give them. Empty if it is no union. */
export function variantsOfType(compiler: Compiler, type: Type, name: TsSymbol): Variant[] {
  const { tagKey, list } = variantsIn(compiler, declaredSpaces(compiler).of(type));
  return list.map((variant) => described(compiler, variant, tagKey, [name]));
}
