import type { ObjectMember, Space, Value } from "@casewise/engine";
import type { Compiler } from "../compiler/compiler.ts";
import { append } from "../collections.ts";
import { memoizePer } from "../memo.ts";
import { originOf, realMembers, unitValues } from "../types/members.ts";
import { customaryRank, discriminantsOf, keysOf, literalsAt, objectMembers } from "../types/tags.ts";

export interface Distinction {
  /** The keys whose literals tell the member from its siblings. */
  readonly tags: readonly string[];
  /** Where those are not enough, a key that only this member has. */
  readonly ownKey?: string | undefined;
}

const membersByTag = memoizePer((compiler: Compiler, union: Space) => {
  const [tag] = discriminantsOf(compiler, union);
  const members = objectMembers(union);
  if (!tag || (tag.values.size < 2 && customaryRank(tag.key) === Infinity)) return { members };
  const byValue = new Map<Value, ObjectMember[]>();
  for (const member of members) {
    for (const value of literalsAt(member, tag.key) ?? []) append(byValue, value, member);
  }
  // A lone object is not told from anything by a field that merely has a few values.
  const isTag = members.length > 1 || tag.values.size === 1;
  return isTag ? { members, key: tag.key, byValue } : { members };
});

/** Comparing each member with each rival takes quadratic time. */
const MOST_RIVALS = 100;

const holdersByKey = memoizePer((compiler: Compiler, union: Space) => {
  const holders = new Map<string, number>();
  for (const key of objectMembers(union).flatMap((member) => keysOf(compiler, member)))
    holders.set(key, (holders.get(key) ?? 0) + 1);
  return holders;
});

/** What a pattern must say to take this member and not the other objects of its union. */
export function distinguishingKeys(compiler: Compiler, member: ObjectMember): Distinction {
  const union = originOf(member)?.union;
  if (!union) return { tags: [] };
  const { members, key: tagKey, byValue } = membersByTag(compiler, union);
  const tags = tagKey === undefined ? [] : [tagKey];
  const sameTag =
    tagKey === undefined ? members : (literalsAt(member, tagKey) ?? []).flatMap((v) => byValue?.get(v) ?? []);
  const isRequired = (key: string): boolean =>
    realMembers(member.field(key)).every(({ kind }) => kind !== "absent");
  if (sameTag.length > MOST_RIVALS) {
    const holders = holdersByKey(compiler, union);
    return {
      tags,
      ownKey: keysOf(compiler, member).find((key) => holders.get(key) === 1 && isRequired(key)),
    };
  }
  let rivals = sameTag.filter((rival) => rival !== member);
  if (rivals.length === 0) return { tags };

  const keys = keysOf(compiler, member).sort((a, b) => customaryRank(a) - customaryRank(b) || 0);
  const lacks = (rival: ObjectMember, key: string): boolean =>
    realMembers(rival.field(key)).every(({ kind }) => kind === "absent");
  for (const key of keys) {
    const own = literalsAt(member, key);
    if (own?.length !== 1) continue;
    const alike = rivals.filter((rival) => unitValues(rival.field(key))?.includes(own[0]) ?? true);
    if (alike.length < rivals.length) tags.push(key);
    rivals = alike;
  }
  if (rivals.length === 0) return { tags };
  return { tags, ownKey: keys.find((key) => isRequired(key) && rivals.every((rival) => lacks(rival, key))) };
}
