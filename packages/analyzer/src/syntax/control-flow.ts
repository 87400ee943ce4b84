import type { Compiler } from "../compiler/compiler.ts";
import type { Call, Expression, Node } from "../compiler/nodes.ts";

/** The condition of a statement such as `assert(condition)`, going by the name of the function. */
export function assertedBy({ is }: Compiler, statement: Node | undefined): Expression | undefined {
  if (!is(statement, "ExpressionStatement") || !is(statement.expression, "CallExpression")) return undefined;
  const call = statement.expression;
  // `console.assert` only logs.
  return /^(?!console\.)(\w+\.)?(assert(\.ok|True)?|invariant)$/.test(call.expression.getText())
    ? call.arguments[0]
    : undefined;
}

/** Whether control surely never runs past the statement. It says no when in doubt. */
export function ends(
  compiler: Compiler,
  statement: Node | undefined,
  isExit?: (call: Call) => boolean,
): boolean {
  const { is } = compiler;
  const innerEnds = (inner: Node | undefined): boolean => ends(compiler, inner, isExit);
  if (is(statement, "ExpressionStatement"))
    return is(statement.expression, "CallExpression") && (isExit?.(statement.expression) ?? false);
  if (is(statement, "Block") || is(statement, "CaseClause") || is(statement, "DefaultClause")) {
    return statement.statements.some(innerEnds);
  }
  if (is(statement, "IfStatement"))
    return innerEnds(statement.thenStatement) && innerEnds(statement.elseStatement);
  return (["ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement"] as const).some(
    (kind) => is(statement, kind),
  );
}
