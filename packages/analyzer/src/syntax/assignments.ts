import { append } from "../collections.ts";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node, Nodes } from "../compiler/nodes.ts";
import { memoizePer } from "../memo.ts";
import { enclosingFunction } from "./control-flow.ts";
import { prefixOperator, unwrap } from "./expressions.ts";
import { walk } from "./walk.ts";

export function isAssignment({ is }: Compiler, node: Node): node is Nodes["BinaryExpression"] {
  return is(node, "BinaryExpression") && /^(|[^=!<>]+|<<|>>>?)=$/.test(node.operatorToken.getText());
}

/** The variables and properties that this very node writes to. */
export function writtenBy(compiler: Compiler, node: Node): Expression[] {
  const { is } = compiler;
  if (isAssignment(compiler, node)) return targetsIn(compiler, node.left);
  if (is(node, "DeleteExpression")) return [unwrap(compiler, node.expression)];
  if (is(node, "ForOfStatement") || is(node, "ForInStatement"))
    return is(node.initializer, "VariableDeclarationList") ? [] : targetsIn(compiler, node.initializer);
  const isStep =
    is(node, "PostfixUnaryExpression") ||
    (is(node, "PrefixUnaryExpression") && prefixOperator(node).length === 2);
  return isStep ? [unwrap(compiler, node.operand)] : [];
}

/** The left of an assignment can take a value apart, as in `[a, { b }] = pair`. */
function targetsIn(compiler: Compiler, left: Expression): Expression[] {
  const { is } = compiler;
  const inner = (each: Expression): Expression[] => targetsIn(compiler, each);
  const node = unwrap(compiler, left);
  if (is(node, "ArrayLiteralExpression")) return node.elements.flatMap(inner);
  if (is(node, "SpreadElement")) return inner(node.expression);
  if (is(node, "BinaryExpression")) return inner(node.left);
  if (!is(node, "ObjectLiteralExpression")) return [node];
  return node.properties.flatMap((property) => {
    if (is(property, "ShorthandPropertyAssignment")) return property.name;
    if (is(property, "SpreadAssignment")) return inner(property.expression);
    return is(property, "PropertyAssignment") ? inner(property.initializer) : [];
  });
}

const assignedVariablesIn = memoizePer((compiler: Compiler, scope: Node) => {
  const byName = new Map<string, Nodes["Identifier"][]>();
  walk(scope, (node) => {
    if (compiler.isTypeKind(node.kind)) return "skip";
    for (const target of writtenBy(compiler, node))
      if (compiler.is(target, "Identifier")) append(byName, target.text, target);
    return undefined;
  });
  return byName;
});

/** The variable declaration or parameter that a name comes from, through any destructuring. */
export function variableOf({ is }: Compiler, declaration: Node | undefined): Node | undefined {
  let node = declaration;
  while (is(node, "BindingElement")) node = node.parent.parent;
  return is(node, "VariableDeclaration") || is(node, "Parameter") ? node : undefined;
}

/** Whether other code can assign to a variable while the function that holds `spot` calls or waits. */
export function isAssignedElsewhere(
  compiler: Compiler,
  name: Nodes["Identifier"],
  spot: Node = name,
): boolean {
  const entity = compiler.entityAt(name);
  const variable =
    entity && compiler.declarationsOf(entity).flatMap((each) => variableOf(compiler, each) ?? [])[0];
  if (!variable || (compiler.is(variable, "VariableDeclaration") && compiler.isConst(variable))) return false;
  const isAmbient = /^(export\s+)?declare\s/.test(variable.parent.parent.getText());
  if (variable.getSourceFile() !== name.getSourceFile() || isAmbient) return true;
  const home = enclosingFunction(compiler, variable);
  const isAtHome = enclosingFunction(compiler, spot) === home;
  return (assignedVariablesIn(compiler, home).get(name.text) ?? []).some(
    (target) =>
      (!isAtHome || enclosingFunction(compiler, target) !== home) && compiler.entityAt(target) === entity,
  );
}
