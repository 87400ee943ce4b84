import { append, memoize, type Compiler, type Node, type Nodes, type Type } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import { isFromDeclarationFile } from "../../semantics/syntax/constants.ts";
import { lineageOf } from "../../semantics/types/classes.ts";
import { keysOf } from "../../semantics/types/tags.ts";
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
      // A key whose values are each had by many is a category.
      if (own.length > 2 && inPart.length <= own.length / 2 && byPart.size === 1) return own;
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

/** Whether the tag is the same throughout the union, and two members have further fields in common. */
export function areFormsOfOneThing(
  compiler: Compiler,
  { key, members }: TaggedUnion,
  a: TaggedMember,
  b: TaggedMember,
): boolean {
  const inB = keysOf(compiler, b.member);
  return (
    countTags(members).size === 1 &&
    keysOf(compiler, a.member).some((each) => each !== key && inB.includes(each))
  );
}

/** Whether the tags are in rows of data, or in the results of one function. Neither declares variants. */
export function areValuesOfOneScope(compiler: Compiler, a: Node, b: Node): boolean {
  const scopeOf = (node: Node): Node | undefined =>
    (node as Partial<Nodes["ArrowFunction"]>).parameters ? node : node.parent && scopeOf(node.parent);
  return (
    [a, b].every((tag) => compiler.is(tag.parent, "ObjectLiteralExpression") && !isSchema(compiler, tag)) &&
    scopeOf(a) === scopeOf(b)
  );
}

function isSchema(compiler: Compiler, field: Node): boolean {
  const { name } = field as Nodes["PropertyAssignment"];
  return compiler.shapeOf(compiler.typeAt(name)).kind === "object";
}

/**
 * Whether `narrow` is a special case of `wide`: it requires all the same keys and more, or is a strict subtype.
 * A class is a special case only of those that it extends.
 */
export function refines(compiler: Compiler, narrow: Type, wide: Type): boolean {
  const [ownClass] = lineageOf(compiler, wide).filter((symbol) => !isFromDeclarationFile(compiler, symbol));
  const lineage = lineageOf(compiler, narrow).filter((symbol) => !isFromDeclarationFile(compiler, symbol));
  if (ownClass && lineage.length > 0 && !lineage.includes(ownClass)) return false;
  const requiredOf = (type: Type): string[] =>
    compiler.propertiesOf(type).flatMap((property) => (compiler.isOptional(property) ? [] : property.name));
  const [own, other] = [requiredOf(narrow), requiredOf(wide)];
  if (!other.every((key) => own.includes(key))) return false;
  return (
    own.length > other.length || (compiler.isAssignable(narrow, wide) && !compiler.isAssignable(wide, narrow))
  );
}
