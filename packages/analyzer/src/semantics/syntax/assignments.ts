import {
  append,
  memoizePer,
  walk,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
} from "@casewise/compiler";
import { enclosingFunction } from "./control-flow.ts";
import { prefixOperator, unwrap } from "./expressions.ts";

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

export interface Variable {
  /** Its own declaration: for a name that is destructured, the part that binds it. */
  readonly declaration: Node;
  /** Where its own file assigns to it. */
  readonly assignments: readonly Nodes["Identifier"][];
  /** The function that declares it. Undefined if code out of sight can assign to it. */
  readonly home: Node | undefined;
}

function wholeDeclaration({ is }: Compiler, declaration: Node): Node {
  let whole = declaration;
  while (is(whole, "BindingElement")) whole = whole.parent.parent;
  return whole;
}

export function isVar(compiler: Compiler, declaration: Node): boolean {
  const { parent } = wholeDeclaration(compiler, declaration);
  return compiler.is(parent, "VariableDeclarationList") && parent.getText().startsWith("var");
}

/** Undefined for a name that is no variable or parameter. */
export function variableNamed(compiler: Compiler, name: Nodes["Identifier"]): Variable | undefined {
  const { is } = compiler;
  const symbol = compiler.symbolAt(name);
  const declarations = symbol ? compiler.declarationsOf(symbol) : [];
  for (const declaration of declarations) {
    const whole = wholeDeclaration(compiler, declaration);
    if (!is(whole, "VariableDeclaration") && !is(whole, "Parameter")) continue;
    const home = enclosingFunction(compiler, whole);
    if (is(whole, "VariableDeclaration") && compiler.isConst(whole))
      return { declaration, assignments: [], home };
    const isAmbient =
      is(whole, "VariableDeclaration") && /^(export\s+)?declare\s/.test(whole.parent.parent.getText());
    if (isAmbient || whole.getSourceFile() !== name.getSourceFile())
      return { declaration, assignments: [], home: undefined };
    const again = declarations.flatMap((each) =>
      each !== declaration && is(each, "VariableDeclaration") && is(each.name, "Identifier") ? each.name : [],
    );
    const assignments = assignedVariablesIn(compiler, home).get(name.text) ?? [];
    return {
      declaration,
      assignments: [...assignments.filter((each) => compiler.symbolAt(each) === symbol), ...again],
      home,
    };
  }
  return undefined;
}

/** Whether other code can assign to a variable while the function that holds `spot` calls or waits. */
export function isAssignedElsewhere(
  compiler: Compiler,
  name: Nodes["Identifier"],
  spot: Node = name,
): boolean {
  const variable = variableNamed(compiler, name);
  if (!variable) return false;
  const { declaration, assignments, home } = variable;
  // A `var` in a loop is one variable, which each turn sets again.
  const isSharedVar = enclosingFunction(compiler, spot) !== home && isVar(compiler, declaration);
  return (
    !home ||
    isSharedVar ||
    assignments.some((target) => [target, spot].some((each) => enclosingFunction(compiler, each) !== home))
  );
}
