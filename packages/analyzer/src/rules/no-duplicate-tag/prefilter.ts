import type { Compiler, Nodes } from "@casewise/compiler";
import { customaryRank } from "../../semantics/types/tags.ts";
import { partsOf, propertyType, unitOf } from "../../semantics/types/units.ts";
import { declaredIn, type Declaration } from "./declared-types.ts";

type Alias = Nodes["TypeAliasDeclaration"];

const STRING_FIELD = /^(?:readonly\s+)?([\w$]+)\s*:\s*["']([\w .:/-]*)["'][,;]?$/;

/**
 * Whether the text shows a key at which each part of a union has a string of its own. No two can clash then,
 * and most unions are like that, so they cost no type.
 */
export function areWrittenDistinct(compiler: Compiler, alias: Alias, parts: readonly Declaration[]): boolean {
  const parameters = alias.typeParameters?.map(({ name }) => name.text) ?? [];
  const stringsByKey = new Map<string, Set<string>>();
  for (const part of parts) {
    const name = compiler.is(part, "TypeReference") ? part.typeName.getText() : undefined;
    const body =
      name === undefined ? part : parameters.includes(name) ? undefined : declaredIn(alias.parent).get(name);
    if (!body?.members) return false;
    for (const member of body.members) {
      const [, key, text] = STRING_FIELD.exec(member.getText()) ?? [];
      if (key !== undefined && text !== undefined)
        stringsByKey.set(key, (stringsByKey.get(key) ?? new Set<string>()).add(text));
    }
  }
  return [...stringsByKey.values()].some(({ size }) => size === parts.length);
}

/** The same by the types, for the likeliest key alone. That is far cheaper than finding every discriminant. */
export function areTypedDistinct(compiler: Compiler, alias: Alias): boolean {
  const type = compiler.typeAt(alias.type);
  const shape = compiler.shapeOf(type);
  const objects = (shape.kind === "union" ? shape.parts : [type])
    .filter((part) => !["literal", "primitive", "token"].includes(compiler.shapeOf(part).kind))
    .flatMap((part) => partsOf(compiler, part));
  const [first, second] = objects;
  if (!first || !second) return true;
  const [key] = compiler
    .propertiesOf(first)
    .map(({ name }) => name)
    .filter((name) => customaryRank(name) < Infinity);
  const tags = new Set<unknown>();
  return (
    key !== undefined &&
    objects.every((object) => {
      const field = propertyType(compiler, object, key);
      const tag = field && unitOf(compiler, field);
      return tag !== undefined && !tags.has(tag.value) && tags.add(tag.value);
    })
  );
}
