import { append, memoize, memoizePer, type Compiler } from "@casewise/compiler";
import type { ArrayMember, Key, Member, ObjectMember, Slot, Space, Value } from "@casewise/engine";
import { kindOf, realMembers, typeInfoOf } from "../semantics/types/members.ts";
import {
  customaryRank,
  discriminantsOf,
  keysOf,
  literalsAt,
  objectMembers,
  type Discriminant,
} from "../semantics/types/tags.ts";

/** Comparing each member with each rival takes quadratic time. */
const MOST_RIVALS = 100;
/** How many fields deep two members are compared. */
const DEEPEST = 3;

const objectsOf = memoize(objectMembers);

const membersByTag = memoizePer((union: Space, { key }: Discriminant) => {
  const byValue = new Map<Value, ObjectMember[]>();
  for (const member of objectMembers(union))
    for (const value of literalsAt(member, key) ?? []) append(byValue, value, member);
  return byValue;
});

const holdersByKey = memoizePer((compiler: Compiler, union: Space) => {
  const holders = new Map<string, number>();
  for (const key of objectMembers(union).flatMap((member) => keysOf(compiler, member)))
    holders.set(key, (holders.get(key) ?? 0) + 1);
  return holders;
});

export interface PlaceInUnion {
  /** The key that names the member. Of those that do so equally well, it is one that the arms test. */
  readonly tag?: string | undefined;
  /** Whether its union has no other object. */
  readonly isAlone: boolean;
  /** The objects of its union that the tag does not tell it from; undefined if they are too many to compare. */
  readonly rivals: readonly Member[] | undefined;
}

export function placeInUnion(
  compiler: Compiler,
  member: ObjectMember,
  tested: ReadonlySet<Key>,
): PlaceInUnion {
  const union = typeInfoOf(member)?.union;
  if (!union) return { isAlone: true, rivals: [] };
  const members = objectsOf(union);
  const isAlone = members.length < 2;
  const discriminants = discriminantsOf(compiler, union);
  const [best] = discriminants;
  const tag = discriminants.find(({ key, kinds }) => tested.has(key) && kinds === best?.kinds) ?? best;
  // A lone object is not told from anything by a field that merely has a few values.
  const isTag = tag && (tag.values.size > 1 ? !isAlone : customaryRank(tag.key) < Infinity);
  const alike = isTag
    ? [
        ...new Set(
          (literalsAt(member, tag.key) ?? []).flatMap((value) => membersByTag(union, tag).get(value) ?? []),
        ),
      ]
    : members;
  const type = typeInfoOf(member)?.type;
  const rivals =
    alike.length > MOST_RIVALS ? undefined : alike.filter((rival) => typeInfoOf(rival)?.type !== type);
  return { tag: isTag ? tag.key : undefined, isAlone, rivals };
}

/** The other arrays of an array's union. */
export function siblingsOf(member: ArrayMember): Member[] {
  const { union, type } = typeInfoOf(member) ?? {};
  const siblings = union
    ? realMembers(union).filter((each) => each.kind === "array" && typeInfoOf(each)?.type !== type)
    : [];
  return siblings.length > MOST_RIVALS ? [] : siblings;
}

/** A member's keys, those that the arms test first. */
export function likelyKeysOf(compiler: Compiler, member: ObjectMember, tested: ReadonlySet<Key>): string[] {
  return keysOf(compiler, member).sort(
    (a, b) => Number(tested.has(b)) - Number(tested.has(a)) || customaryRank(a) - customaryRank(b) || 0,
  );
}

/** A key that the member always has, and no rival does. */
export function ownKeyOf(
  compiler: Compiler,
  member: ObjectMember,
  keys: readonly string[],
  rivals: readonly Member[] | undefined,
): string | undefined {
  const union = typeInfoOf(member)?.union;
  const isOwn = (key: string): boolean =>
    rivals
      ? rivals.every((rival) => membersAt(rival, key).every(({ kind }) => kind === "absent"))
      : union !== undefined && holdersByKey(compiler, union).get(key) === 1;
  return keys.find((key) => isOwn(key) && membersAt(member, key).every(({ kind }) => kind !== "absent"));
}

/** What a field or an element can hold. */
export function membersAt(member: Member, slot: Slot): Member[] {
  if (typeof slot !== "number") return member.kind === "object" ? realMembers(member.field(slot)) : [];
  return member.kind === "array" && slot < member.maxLength
    ? realMembers(member.element(slot, Math.max(member.minLength, slot + 1)))
    : [];
}

/** Whether both have a field or an element, and no value of it in common. Inside it, only tested keys are compared. */
export function differAt(a: Member, b: Member, slot: Slot, tested: ReadonlySet<Key>, depth = 0): boolean {
  const [own, other] = [membersAt(a, slot), membersAt(b, slot)];
  return (
    [own, other].every((members) => members.some(({ kind }) => kind !== "absent")) &&
    own.length * other.length <= MOST_RIVALS * MOST_RIVALS &&
    own.every((x) => other.every((y) => areDisjoint(x, y, tested, depth)))
  );
}

function areDisjoint(a: Member, b: Member, tested: ReadonlySet<Key>, depth: number): boolean {
  if (a.kind === "unit" && b.kind === "unit") return a.value !== b.value;
  if (kindOf(a) !== kindOf(b)) return true;
  if (depth >= DEEPEST || typeInfoOf(a)?.type === typeInfoOf(b)?.type) return false;
  const slots: readonly Slot[] =
    a.kind === "array" ? [...Array(a.leading).keys()] : a.kind === "object" ? [...tested] : [];
  return slots.some((slot) => differAt(a, b, slot, tested, depth + 1));
}
