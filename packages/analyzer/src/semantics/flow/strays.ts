import { lazy } from "@casewise/compiler";
import type { Member, Space, Value } from "@casewise/engine";

/** A space in which these values can turn up at every depth, as a defensive programmer expects of `null`. */
export function withStrayValues(space: Space, values: readonly Value[]): Space {
  const strays = values.map((value): Member => ({ kind: "unit", value, phantom: true }));
  const inner = (each: Space): Space => withStrayValues(each, values);
  const loosen = (member: Member): Member => {
    if (member.kind !== "object" && member.kind !== "array") return member;
    const loose = Object.create(member) as typeof member;
    loose.field = (key) => inner(member.field(key));
    if (member.kind === "array" && loose.kind === "array")
      loose.element = (index, length) => inner(member.element(index, length));
    return loose;
  };
  return { members: lazy(() => [...space.members().map(loosen), ...strays]) };
}
