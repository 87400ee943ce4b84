import { append, findAll, memoizePer, type Compiler, type Node, type Nodes } from "@casewise/compiler";

const identifiersByName = memoizePer((compiler: Compiler, file: Node) => {
  const byName = new Map<string, Nodes["Identifier"][]>();
  for (const node of findAll(file, (node) => compiler.is(node, "Identifier")))
    append(byName, node.text, node);
  return byName;
});

/** The uses of a variable in its own file. */
export function referencesTo(compiler: Compiler, name: Nodes["Identifier"]): Nodes["Identifier"][] {
  const { is } = compiler;
  const symbol = compiler.symbolAt(name);
  return (identifiersByName(compiler, name.getSourceFile()).get(name.text) ?? []).filter(
    (node) =>
      node !== name &&
      !(is(node.parent, "PropertyAccessExpression") && node.parent.name === node) &&
      compiler.symbolAt(node) === symbol,
  );
}

/** Whether code in other files can see a variable by its declaration alone. */
export function isExported(compiler: Compiler, declaration: Nodes["VariableDeclaration"]): boolean {
  const statement = declaration.parent.parent;
  return (
    compiler.is(statement, "VariableStatement") &&
    (statement.modifiers ?? []).some((m) => m.getText() === "export")
  );
}
