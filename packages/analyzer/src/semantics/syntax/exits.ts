// How statements end, as their author sees it. It is a guess that serves policy, and proves no arm dead.
import type { Compiler, Expression, Node, Nodes } from "@casewise/compiler";
import { partsOf } from "../types/units.ts";
import { isLoop } from "./control-flow.ts";
import { lastName, unwrap } from "./expressions.ts";

/** `next` is the statement below. A `break` or `continue` stands for itself. */
export type Exit = "next" | "return" | "throw" | Jump;
export type Jump = Nodes["BreakStatement"] | Nodes["ContinueStatement"];

/** The loop, switch or labelled statement that a jump belongs to. */
export function targetOf(compiler: Compiler, jump: Jump): Node | undefined {
  const { is } = compiler;
  const isTarget = (node: Node): boolean =>
    jump.label
      ? is(node, "LabeledStatement") && node.label.text === jump.label.text
      : isLoop(compiler, node) || (is(node, "SwitchStatement") && is(jump, "BreakStatement"));
  let target: Node | undefined = jump.parent;
  while (target && !isTarget(target)) target = target.parent;
  return target;
}

/** Tells an expression that gives no value, since it throws. */
type Throws = (expression: Expression) => boolean;

/** The ways out of statements that run in turn. */
export function exitsOf(compiler: Compiler, statements: readonly Node[], throws?: Throws): Exit[] {
  const exits = new Set<Exit>(["next"]);
  for (const statement of statements) {
    if (!exits.delete("next")) break;
    for (const exit of exitsOfOne(compiler, statement, throws)) exits.add(exit);
  }
  return [...exits];
}

function exitsOfOne(compiler: Compiler, node: Node | undefined, throws: Throws | undefined): Exit[] {
  const { is } = compiler;
  const of = (inner: Node | undefined): Exit[] => exitsOfOne(compiler, inner, throws);
  const landed = (exit: Exit): Exit =>
    typeof exit === "object" && targetOf(compiler, exit) === node ? "next" : exit;
  if (is(node, "ThrowStatement")) return ["throw"];
  if (is(node, "BreakStatement") || is(node, "ContinueStatement")) return [node];
  if (is(node, "ReturnStatement")) return [node.expression && throws?.(node.expression) ? "throw" : "return"];
  if (is(node, "ExpressionStatement")) return [throws?.(node.expression) ? "throw" : "next"];
  if (is(node, "Block")) return exitsOf(compiler, node.statements, throws);
  if (is(node, "IfStatement")) return [...of(node.thenStatement), ...of(node.elseStatement)];
  if (is(node, "LabeledStatement")) return of(node.statement).map(landed);
  if (is(node, "TryStatement")) {
    const last = of(node.finallyBlock);
    const before = [...of(node.tryBlock), ...(node.catchClause ? of(node.catchClause.block) : [])];
    return last.flatMap((exit) => (exit === "next" ? before : [exit]));
  }
  // A nested switch is taken to be complete: its gaps are its own.
  if (is(node, "SwitchStatement")) return exitsOfCases(compiler, node, throws).map(landed);
  if (node && isLoop(compiler, node))
    return ["next", ...of((node as Nodes["WhileStatement"]).statement).map(landed)];
  return ["next"];
}

/** The ways out of a switch once a clause has matched. */
export function exitsOfCases(
  compiler: Compiler,
  { caseBlock: { clauses } }: Nodes["SwitchStatement"],
  throws?: Throws,
): Exit[] {
  const each = clauses.map(({ statements }) => exitsOf(compiler, statements, throws));
  const last = each.pop() ?? ["next"];
  return [...each.flat().filter((exit) => exit !== "next"), ...last];
}

/** Whether an expression is a call that only throws or rejects, going by its type or by the body of its function. */
export function isThrowingCall(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  if (is(node, "AwaitExpression")) return isThrowingCall(compiler, node.expression);
  if (!is(node, "CallExpression")) return false;
  if (node.expression.getText() === "Promise.reject") return true;
  if (partsOf(compiler, compiler.typeAt(node)).length === 0) return true;
  // The compiler infers `void` for a declared function that always throws.
  const name = lastName(compiler, node.expression);
  const symbol = name && compiler.symbolAt(name);
  if (!symbol || /\.d\.[cm]?ts$/.test(compiler.fileOf(symbol) ?? "")) return false;
  const [declaration] = compiler.declarationsOf(symbol);
  const body = is(declaration, "FunctionDeclaration") ? declaration.body : undefined;
  return body !== undefined && exitsOf(compiler, [body]).every((exit) => exit === "throw");
}
