import {
  memoize,
  walk,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
} from "@casewise/compiler";
import { ancestorSearch } from "./ancestors.ts";

/** The condition of a statement such as `assert(condition)`, going by the name of the function. */
export function assertedBy({ is }: Compiler, statement: Node | undefined): Expression | undefined {
  if (!is(statement, "ExpressionStatement") || !is(statement.expression, "CallExpression")) return undefined;
  const call = statement.expression;
  // `console.assert` only logs.
  return /^(?!console\.)(\w+\.)?(assert(\.ok|True)?|invariant)$/.test(call.expression.getText())
    ? call.arguments[0]
    : undefined;
}

const JUMPS = ["ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement"] as const;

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
    return statementsOf(statement).some(innerEnds);
  }
  if (is(statement, "IfStatement"))
    return innerEnds(statement.thenStatement) && innerEnds(statement.elseStatement);
  return JUMPS.some((kind) => is(statement, kind));
}

const FUNCTION_SCOPES = [
  "ArrowFunction",
  "FunctionDeclaration",
  "FunctionExpression",
  "MethodDeclaration",
  "Constructor",
  "GetAccessor",
  "SetAccessor",
  "PropertyDeclaration",
  "ClassStaticBlockDeclaration",
  "SourceFile",
] as const;

/** Whether the code in a node runs at a time of its own. */
export function isFunctionScope({ kinds }: Compiler, { kind }: Node): boolean {
  return FUNCTION_SCOPES.some((name) => kinds[name] === kind);
}

/** The function round a node, or else its file. */
export const enclosingFunction = ancestorSearch(isFunctionScope);

const LOOPS = ["ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoStatement"] as const;

export function isLoop({ is }: Compiler, node: Node): boolean {
  return LOOPS.some((kind) => is(node, kind));
}

/** The lists of TypeScript 7 are made of getters, on which the methods of arrays are slow. */
const statementsOf = memoize(({ statements }: { readonly statements: readonly Node[] }) => [...statements]);

/** The list of statements that a node stands in, if it does. */
function statementsRound({ is }: Compiler, { parent }: Node): readonly Node[] {
  const isList =
    is(parent, "Block") ||
    is(parent, "CaseClause") ||
    is(parent, "DefaultClause") ||
    is(parent, "SourceFile") ||
    is(parent, "ModuleBlock");
  return isList ? statementsOf(parent) : [];
}

export function statementsBefore(compiler: Compiler, node: Node): readonly Node[] {
  const all = statementsRound(compiler, node);
  return all.slice(0, Math.max(0, all.indexOf(node)));
}

export function statementsAfter(compiler: Compiler, node: Node): readonly Node[] {
  const all = statementsRound(compiler, node);
  const index = all.indexOf(node);
  return index < 0 ? [] : all.slice(index + 1);
}

/** Whether control that enters a switch at this clause can get to the statement below the switch. It says yes when in doubt. */
export function leavesSwitch(
  compiler: Compiler,
  { caseBlock: { clauses } }: Nodes["SwitchStatement"],
  from: number,
  isExit?: (call: Call) => boolean,
): boolean {
  // Callers ask for every clause, so a copy of the rest each time would be quadratic.
  for (let at = from, clause = clauses[at]; clause; clause = clauses[++at]) {
    let breaks = false;
    walk(clause, (node) => void (breaks ||= compiler.is(node, "BreakStatement")));
    if (breaks) return true;
    if (ends(compiler, clause, isExit)) return false;
  }
  return true;
}
