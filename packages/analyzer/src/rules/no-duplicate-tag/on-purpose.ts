import { append, memoize, type Node } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import type { TaggedMember, TaggedUnion } from "./declarations.ts";

/** The members of a union whose author surely knows that others have their tag. */
export const sharersOnPurpose = memoize(({ members }: TaggedUnion): ReadonlySet<TaggedMember> => {
  const byPart = new Map<Node, TaggedMember[]>();
  for (const member of members) for (const part of member.written()) append(byPart, part, member);
  const inUnion = countTags(members);

  return new Set(
    [...byPart].flatMap(([part, own]) => {
      // A typo repeats a tag here or there. To repeat all of several is to give variants in another form.
      const inPart = [...countTags(own)];
      if (inPart.length > 1 && inPart.every(([tag, count]) => count < (inUnion.get(tag) ?? 0))) return own;
      const text = part.getText();
      const picked = text.startsWith("Extract<") ? text.split(/["'`]/) : [];
      return own.filter(({ tag }) => picked.includes(String(tag)));
    }),
  );
});

function countTags(members: readonly TaggedMember[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const { tag } of members) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return counts;
}
