import {
  memoizePer,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type Type,
} from "@casewise/compiler";
import { sameValue } from "@casewise/engine";
import { constantValue, follow, isFromDeclarationFile } from "../../semantics/syntax/constants.ts";
import { lineageOf } from "../../semantics/types/classes.ts";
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

/** The type parameter that a field without an annotation holds, as in `(type: T) => ({ type })`. */
function inferredParameter(compiler: Compiler, declaration: Node): Type | undefined {
  const { name } = declaration as Partial<Nodes["Parameter"]>;
  const type = name && compiler.typeAt(name);
  return type && compiler.shapeOf(type).kind === "generic" ? type : undefined;
}

/** Where a class, or one of its ancestors, hands its tag to a factory: `extends TaggedError("Gone")`. */
export const factoryArgumentOf = memoizePer(
  (compiler: Compiler, { type, tag }: TaggedMember): Node | undefined => {
    const { is } = compiler;
    const bases = lineageOf(compiler, type)
      .flatMap((symbol) => (isFromDeclarationFile(compiler, symbol) ? [] : compiler.declarationsOf(symbol)))
      .flatMap(
        (declaration) =>
          (is(declaration, "ClassDeclaration") && declaration.heritageClauses?.[0]?.types[0]) || [],
      );
    // A mixin may wrap the factory's call.
    const argumentIn = (node: Expression): Node | undefined => {
      if (is(node, "ExpressionWithTypeArguments")) return argumentIn(node.expression);
      if (!is(node, "CallExpression")) return undefined;
      return (
        node.arguments.find((argument) => constantValue(compiler, argument)?.value === tag) ??
        [node.expression, ...node.arguments].map(argumentIn).find(Boolean)
      );
    };
    return bases
      .map((base) => base.expression && argumentIn(follow(compiler, base.expression)))
      .findLast(Boolean);
  },
);

/** A tag that is written once and inherited, intersected or instantiated is one variant in several forms. */
export function isOneTag(compiler: Compiler, key: string, a: TaggedMember, b: TaggedMember): boolean {
  const [fromA, fromB] = [factoryArgumentOf(compiler, a), factoryArgumentOf(compiler, b)];
  if (fromA && fromB) return fromA === fromB;
  if (compiler.propertyOf(a.type, key) === compiler.propertyOf(b.type, key)) return true;
  const declaration = declarationOfTag(compiler, a, key);
  if (!declaration || declaration !== declarationOfTag(compiler, b, key)) return false;
  const annotated = annotatedType(compiler, declaration) ?? inferredParameter(compiler, declaration);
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
