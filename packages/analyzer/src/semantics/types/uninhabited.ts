import { append, memoizePer, type Compiler, type Node, type TsSymbol, type Type } from "@casewise/compiler";
import { isToken, type Member, type Value } from "@casewise/engine";
import { isInternalName } from "./keys.ts";
import { typeInfoOf } from "./members.ts";
import { declaredSpaces } from "./spaces.ts";
import { discriminantsOf, literalsAt, objectMembers } from "./tags.ts";

const PAYLOAD_NAME = /^(value|payload|data|result|ok|err|error|cause|reason|left|right|success|failure)$/;
const BRAND_NAME = /^[_$ ]|brand|nominal|opaque|phantom|flavou?r|marker/i;

/**
 * Whether an object type has a payload of type `never`, as the `Err` of `Result<number, never>` has.
 * A brand is written with such a field too, but spells the `never` out or says so by its name.
 */
export const isUninhabited = memoizePer((compiler: Compiler, type: Type): boolean => {
  const isFilledIn = (property: TsSymbol): boolean => {
    const [declaration] = compiler.declarationsOf(property) as readonly (Node & { type?: Node })[];
    return declaration?.type !== undefined && declaration.type.getText() !== "never";
  };
  return (
    ["object", "intersection"].includes(compiler.shapeOf(type).kind) &&
    !compiler.elementsOf(type) &&
    compiler
      .propertiesOf(type)
      .some(
        (property) =>
          !isInternalName(property.name) &&
          !BRAND_NAME.test(property.name) &&
          !compiler.isOptional(property) &&
          compiler.shapeOf(compiler.typeOfSymbol(property)).kind === "never" &&
          (PAYLOAD_NAME.test(property.name) || isFilledIn(property)),
      )
  );
});

/** A key of a matcher object spells any tag as a string. */
const membersByTag = memoizePer((compiler: Compiler, union: Type) => {
  const space = declaredSpaces(compiler).of(union);
  const members = objectMembers(space);
  const byTag = new Map<string, Member[]>();
  for (const { key } of members.length > 1 ? discriminantsOf(compiler, space) : [])
    for (const member of members)
      for (const tag of literalsAt(member, key) ?? []) append(byTag, String(tag), member);
  return byTag;
});

/** Whether `tag` belongs to members of a union, and none of them has a value. */
export function isTagOfNothing(compiler: Compiler, union: Type, tag: Value): boolean {
  const holders = isToken(tag) ? [] : (membersByTag(compiler, union).get(String(tag)) ?? []);
  return (
    holders.length > 0 &&
    holders.every((member) => {
      const type = typeInfoOf(member)?.type;
      return type !== undefined && isUninhabited(compiler, type);
    })
  );
}
