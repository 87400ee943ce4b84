import type { Compiler } from "../compiler/compiler.ts";
import type { Node } from "../compiler/nodes.ts";

/** Whether control surely never runs past the statement. It says no when in doubt. */
export function ends(compiler: Compiler, statement: Node | undefined): boolean {
  const { is } = compiler;
  if (is(statement, "Block") || is(statement, "CaseClause") || is(statement, "DefaultClause")) {
    return statement.statements.some((inner) => ends(compiler, inner));
  }
  if (is(statement, "IfStatement"))
    return ends(compiler, statement.thenStatement) && ends(compiler, statement.elseStatement);
  return (["ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement"] as const).some(
    (kind) => is(statement, kind),
  );
}
