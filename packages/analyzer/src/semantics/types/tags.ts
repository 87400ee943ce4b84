import { memoizePer, type Compiler } from "@casewise/compiler";
import type { Member, ObjectMember, Space, Value } from "@casewise/engine";
import { isInternalName } from "./keys.ts";
import { realMembers, typeInfoOf, unitValues } from "./members.ts";
import { partsOf, propertyType, unitOf } from "./units.ts";

/** Keys that are tags by custom, the likeliest first. */
const CUSTOMARY_TAGS = [
  "_tag",
  "tag",
  "kind",
  "type",
  "__typename",
  "_type",
  "$type",
  "_kind",
  "variant",
  "op",
];

export function customaryRank(key: string): number {
  const rank = CUSTOMARY_TAGS.indexOf(key);
  return rank < 0 ? Infinity : rank;
}

export function objectMembers(space: Space): ObjectMember[] {
  return realMembers(space).filter((member) => member.kind === "object");
}

/** The names of a member's properties, in an order that is the same for every compiler. */
export function keysOf(compiler: Compiler, member: Member): string[] {
  const type = typeInfoOf(member)?.type;
  const names = type ? compiler.propertiesOf(type).map(({ name }) => name) : [];
  return names.filter((name) => !isInternalName(name)).sort();
}

/** The values of a field that always holds one of a few literals. */
export function literalsAt(member: ObjectMember, key: string): Value[] | undefined {
  const values = unitValues(member.field(key));
  return values?.length && values.every((value) => value !== undefined && value !== null)
    ? values
    : undefined;
}

/** Rules a key out by the type alone, which is far cheaper than opening the objects that it holds. */
function holdsNonLiteral(compiler: Compiler, member: Member, key: string): boolean {
  const owner = typeInfoOf(member)?.type;
  const type = owner && propertyType(compiler, owner, key);
  return type !== undefined && partsOf(compiler, type).some((part) => !unitOf(compiler, part));
}

export interface Discriminant {
  readonly key: string;
  readonly values: ReadonlySet<Value>;
  /** How many members it tells apart. */
  readonly kinds: number;
}

/** The keys at which every object in a space holds literals. The one that tells the most members apart is first. */
export const discriminantsOf = memoizePer((compiler: Compiler, space: Space): readonly Discriminant[] => {
  const members = objectMembers(space);
  const found: Discriminant[] = [];
  for (const key of members[0] ? keysOf(compiler, members[0]) : []) {
    if (members.some((member) => holdsNonLiteral(compiler, member, key))) continue;
    if (!members.every((member) => literalsAt(member, key))) continue;
    const each = members.map((member) => literalsAt(member, key) ?? []);
    const singles = each.filter((values) => values.length === 1);
    found.push({ key, values: new Set(each.flat()), kinds: new Set(singles.flat()).size });
  }
  return found.sort((a, b) => b.kinds - a.kinds || customaryRank(a.key) - customaryRank(b.key) || 0);
});
