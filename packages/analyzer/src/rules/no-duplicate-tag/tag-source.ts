import type { Compiler, Node, Nodes, Type } from "@casewise/compiler";
import { sameValue } from "@casewise/engine";
import { unitOf } from "../../semantics/types/units.ts";
import type { TaggedMember } from "./declarations.ts";

function annotatedType(compiler: Compiler, declaration: Node): Type | undefined {
  const { type } = declaration as Partial<Nodes["Parameter"]>;
  return type && compiler.typeAt(type);
}

/** The declaration that gives a member its tag. In `Error & { name: "Gone" }` it is not the first of that key. */
export function declarationOfTag(compiler: Compiler, { type }: TaggedMember, key: string): Node | undefined {
  const property = compiler.propertyOf(type, key);
  const looseness = (declaration: Node): number => {
    const annotated = annotatedType(compiler, declaration);
    if (!annotated || unitOf(compiler, annotated)) return 0;
    return compiler.shapeOf(annotated).kind === "generic" ? 1 : 2;
  };
  return property && compiler.declarationsOf(property).toSorted((a, b) => looseness(a) - looseness(b))[0];
}

/** A tag that is written once and inherited, intersected or instantiated is one variant in several forms. */
export function isOneTag(compiler: Compiler, key: string, a: TaggedMember, b: TaggedMember): boolean {
  if (compiler.propertyOf(a.type, key) === compiler.propertyOf(b.type, key)) return true;
  const declaration = declarationOfTag(compiler, a, key);
  if (!declaration || declaration !== declarationOfTag(compiler, b, key)) return false;
  const annotated = annotatedType(compiler, declaration);
  if (!annotated) return true;
  const written = unitOf(compiler, defaultOf(compiler, annotated) ?? annotated);
  return written !== undefined && sameValue(written.value, a.tag);
}

/** The default of a type parameter. */
function defaultOf(compiler: Compiler, type: Type): Type | undefined {
  const symbol = compiler.shapeOf(type).kind === "generic" ? compiler.symbolOf(type) : undefined;
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  const node = declaration && compiler.defaultTypeOf(declaration);
  return node && compiler.typeAt(node);
}
