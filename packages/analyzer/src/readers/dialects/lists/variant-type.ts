import {
  findAll,
  memoize,
  memoizePer,
  type Compiler,
  type Node,
  type SourceFile,
  type Type,
} from "@casewise/compiler";
import { spaceOf, type Space, type UnitMember, type Value } from "@casewise/engine";
import type { Subject } from "../../../model/match.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import type { Marker } from "../../../semantics/syntax/markers.ts";
import { isUnionDeclaration, symbolNamed, unionDeclaredBy } from "../../../semantics/syntax/named-type.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { discriminantsOf } from "../../../semantics/types/tags.ts";
import { nameOfType, propertyType } from "../../../semantics/types/units.ts";
import { printable } from "../../../wording/escape.ts";
import { fieldSpace } from "../../forms/keyed/key-space.ts";
import { nameOfNode } from "../../forms/subject.ts";

/** The union whose variants a list, a table or a schema names. */
export interface VariantType {
  readonly type: Type;
  /** Its single values, or its tags, less `null`, `undefined` and booleans. */
  readonly units: readonly UnitMember[];
  /** As in `Subject`. */
  readonly declaredBy?: Node | undefined;
}

export function unitsIn(space: Space): UnitMember[] {
  const units = realMembers(space).flatMap((member) =>
    member.kind === "unit" && member.value != null && typeof member.value !== "boolean" ? member : [],
  );
  return [...new Map(units.map((unit) => [unit.value, unit])).values()];
}

export function unitsOf(compiler: Compiler, type: Type, key?: string): UnitMember[] {
  const space = declaredSpaces(compiler).of(type);
  return unitsIn(key === undefined ? space : fieldSpace(space, key));
}

export function tagKeyOf(compiler: Compiler, type: Type): string | undefined {
  const [best] = discriminantsOf(compiler, declaredSpaces(compiler).of(type));
  return best && best.kinds > 1 ? best.key : undefined;
}

export const valuesOf = (units: readonly UnitMember[]): Set<Value> =>
  new Set(units.map(({ value }) => value));

/** Undefined if it has fewer than two variants. `key` is where its objects hold them. */
export function variantTypeOf(compiler: Compiler, type: Type, key?: string): VariantType | undefined {
  const units = unitsOf(compiler, type, key);
  return units.length > 1 ? { type, units } : undefined;
}

/** Adds the name by which an annotation calls it. Some aliases leave no trace in their type, and a tag has none. */
export function asWrittenIn(
  compiler: Compiler,
  annotation: Node | undefined,
  found: VariantType,
): VariantType {
  const values = valuesOf(found.units);
  const isSame = (units: readonly UnitMember[]): boolean =>
    units.length === values.size && units.every(({ value }) => values.has(value));
  for (const reference of annotation
    ? findAll(annotation, (node) => compiler.is(node, "TypeReference"))
    : []) {
    const declaredBy = reference.typeArguments
      ? undefined
      : unionDeclaredBy(compiler, compiler.symbolAt(reference.typeName));
    const type = declaredBy && compiler.typeAt(reference);
    if (type && isSame(unitsOf(compiler, type, tagKeyOf(compiler, type)))) return { ...found, declaredBy };
  }
  return found;
}

/** The type that a marker names, as `Status`, `api.Status` or `Order["status"]`. Undefined if it does not resolve. */
export function typeOfMarker(compiler: Compiler, file: SourceFile, marker: Marker): VariantType | undefined {
  return markedTypes(compiler, file)(marker);
}

const markedTypes = memoizePer((compiler: Compiler, file: SourceFile) =>
  memoize(({ typeName = "", offset }: Marker): VariantType | undefined => {
    const [, name, , key] = /^([\p{ID_Continue}$.]+)(?:\[(["'])(.*)\2\])?$/u.exec(typeName) ?? [];
    const symbol = name === undefined ? undefined : symbolNamed(compiler, file, name, offset);
    const declaration = unionDeclaredBy(compiler, symbol) ?? (symbol && compiler.declarationsOf(symbol)[0]);
    const declaredName = (declaration as { name?: Node } | undefined)?.name;
    if (!declaredName) return undefined;
    const whole = compiler.typeAt(declaredName);
    const tagKey = tagKeyOf(compiler, whole);
    if (key !== undefined && key !== tagKey) {
      const type = propertyType(compiler, whole, key);
      return type && { type, units: unitsOf(compiler, type) };
    }
    const declaredBy = isUnionDeclaration(compiler, declaration) ? declaration : undefined;
    return { type: whole, units: unitsOf(compiler, whole, tagKey), declaredBy };
  }),
);

/** `node` is where findings point. `holder` names the subject if its type has no name. */
export function subjectOfVariants(
  compiler: Compiler,
  found: VariantType,
  node: Node,
  holder: Node = node,
): Subject {
  const { type, units, declaredBy } = found;
  const space = spaceOf(units);
  return {
    node,
    span: spanOf(node),
    type,
    declaredBy,
    name: () =>
      isUnionDeclaration(compiler, declaredBy)
        ? printable(declaredBy.name.text)
        : (nameOfType(compiler, type) ?? nameOfNode(declaredBy ?? holder)),
    assumed: () => space,
    possible: () => space,
  };
}
