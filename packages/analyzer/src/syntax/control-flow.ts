import type { Compiler } from "../compiler/compiler.ts";
import type { Call, Node } from "../compiler/nodes.ts";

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
