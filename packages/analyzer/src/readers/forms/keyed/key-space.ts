import { lazy } from "@casewise/compiler";
import { isToken, spaceOf, type Member, type Space } from "@casewise/engine";
import { typeInfoOf, unionOfSpaces, type TypedMember } from "../../../semantics/types/members.ts";

/** Any key could be right, and none is missed. */
export const ANY_KEY: Member = { kind: "open", typeOf: "string", phantom: true };

/** The keys that the values of a space are looked up by. `null`, `undefined` and objects have none, and stay as they are. */
export function keySpace(space: Space): Space {
  const asKey = (member: Member): TypedMember => {
    const { phantom } = member;
    if (member.kind === "absent") return { kind: "unit", value: undefined, phantom };
    if (member.kind === "open") {
      const isNumeric = member.typeOf === "number" || member.typeOf === "bigint";
      return {
        ...member,
        typeOf: "string",
        ...(isNumeric && { admits: (key) => String(Number(key)) === key }),
      };
    }
    if (member.kind !== "unit" || member.value === null || member.value === undefined) return member;
    return isToken(member.value)
      ? ANY_KEY
      : { kind: "unit", value: String(member.value), phantom, typeInfo: typeInfoOf(member) };
  };
  return { members: lazy(() => space.members().map(asKey)) };
}

/** What the objects of a space hold at `key`. What is no object stays as it is. */
export function fieldSpace(space: Space, key: string): Space {
  return unionOfSpaces(() =>
    space.members().map((member) => {
      if (member.kind === "object" || member.kind === "array")
        return member.phantom ? spaceOf([ANY_KEY]) : member.field(key);
      return spaceOf([member]);
    }),
  );
}
