import { lazy, type Compiler } from "@casewise/compiler";
import { typeOfValue, type Member, type Space } from "@casewise/engine";
import { variantOf } from "../../../semantics/types/classes.ts";
import { typeInfoOf } from "../../../semantics/types/members.ts";
import { ANY_KEY } from "../../forms/keyed/key-space.ts";

function builtInKind(member: Member): string {
  if (member.kind === "array") return "Array";
  const kind =
    member.kind === "absent"
      ? "undefined"
      : member.kind === "unit"
        ? typeOfValue(member.value)
        : member.typeOf;
  return kind === "bigint" ? "BigInt" : kind.charAt(0).toUpperCase() + kind.slice(1);
}

/** The keys of `matchType` for the values of a space. */
export function kindSpace(compiler: Compiler, space: Space): Space {
  const kindsOf = (member: Member): Member[] => {
    const { phantom } = member;
    const type = member.kind === "object" ? typeInfoOf(member)?.type : undefined;
    const variant = type && variantOf(compiler, type);
    if (variant) return [{ kind: "unit", value: variant.tag, phantom }];
    const own: Member = { kind: "unit", value: builtInKind(member), phantom };
    if (member.kind !== "object" || member.typeOf === "function") return [own];
    // A type that asks nothing of an object lets in any sum value.
    const letsInVariants =
      !type ||
      compiler
        .propertiesOf(type)
        .every((each) => compiler.isOptional(each) || /^(tag|value)$/.test(each.name));
    return [own, ...(member.lookalikes?.() ?? []).flatMap(kindsOf), ...(letsInVariants ? [ANY_KEY] : [])];
  };
  return { members: lazy(() => space.members().flatMap(kindsOf)) };
}
