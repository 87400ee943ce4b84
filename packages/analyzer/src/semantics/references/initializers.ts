import { append, memoize, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { unwrap } from "../syntax/expressions.ts";
import { outlineOf, type Outline } from "../syntax/outline.ts";

const declarationsByName = memoize((outline: Outline) => {
  const byName = new Map<string, Nodes["VariableDeclaration"][]>();
  for (const declaration of outline.ofKind("VariableDeclaration")) {
    const { text } = declaration.name as Partial<Nodes["Identifier"]>;
    if (text !== undefined && declaration.initializer) append(byName, text, declaration);
  }
  return byName;
});

/** What a name was probably set to, going by syntax alone. It spares most names a request for their symbol. */
export function likelyInitializer(compiler: Compiler, node: Node): Expression | undefined {
  if (!compiler.is(node, "Identifier")) return undefined;
  const declaration = declarationsByName(outlineOf(compiler, node.getSourceFile()))
    .get(node.text)
    ?.findLast(({ end, parent }) => end <= node.end && node.end <= parent.parent.parent.end);
  return declaration?.initializer && unwrap(compiler, declaration.initializer);
}
