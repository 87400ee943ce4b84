import { lazy } from "@casewise/compiler";
import type { Member, Space } from "@casewise/engine";
import { kindOf } from "../types/members.ts";

function typeofMember(member: Member): string {
  const kind = kindOf(member);
  return kind === "absent" ? "undefined" : kind === "null" || kind === "array" ? "object" : kind;
}

/** The strings that `typeof` can give for the values of a space. */
export function typeofSpace(space: Space): Space {
  const members = lazy(() => {
    const phantoms = new Set<string>();
    const real = new Set<string>();
    for (const member of space.members()) {
      (member.phantom ? phantoms : real).add(typeofMember(member));
      if (member.kind !== "object") continue;
      // Any object type can be met by a function with the right properties.
      phantoms.add("function");
      for (const lookalike of member.lookalikes?.() ?? []) phantoms.add(typeofMember(lookalike));
    }
    return [...new Set([...real, ...phantoms])].map((value): Member => ({
      kind: "unit",
      value,
      phantom: !real.has(value),
    }));
  });
  return { members };
}
