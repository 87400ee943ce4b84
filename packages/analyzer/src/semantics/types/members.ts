import type { Type } from "@casewise/compiler";
import { typeOfValue, type Member, type Space, type Value } from "@casewise/engine";

/** The type that a member stands for. Members of `unknown` and `any` have none. */
export interface TypeInfo {
  readonly type: Type;
  /** The space that holds the member and its siblings. */
  readonly union: Space;
  readonly isTemplate?: boolean;
}

export type TypedMember = Member & { readonly typeInfo?: TypeInfo };

export function typeInfoOf(member: Member): TypeInfo | undefined {
  return (member as TypedMember).typeInfo;
}

export function realMembers(space: Space): Member[] {
  return space.members().filter((member) => !member.phantom);
}

/** The values of a space that has only single values; an absent key reads as `undefined`. */
export function unitValues(space: Space): Value[] | undefined {
  const values: Value[] = [];
  for (const member of realMembers(space)) {
    if (member.kind === "unit") values.push(member.value);
    else if (member.kind === "absent") values.push(undefined);
    else return undefined;
  }
  return values;
}

export function unionOfSpaces(spaces: () => readonly Space[]): Space {
  let members: readonly Member[] | undefined;
  return { members: () => (members ??= spaces().flatMap((space) => space.members())) };
}

/** An array that holds exactly these elements. */
export function tupleMember(elements: readonly Space[], field: () => Space): Member {
  const { length } = elements;
  return {
    kind: "array",
    minLength: length,
    maxLength: length,
    leading: length,
    trailing: 0,
    element: (index) => elements[index] ?? field(),
    field,
  };
}

/** As `typeof`, but `null`, arrays and an absent key are kinds of their own. */
export function kindOf(member: Member): string {
  if (member.kind === "unit") return typeOfValue(member.value);
  return member.kind === "open" || member.kind === "object" ? member.typeOf : member.kind;
}
