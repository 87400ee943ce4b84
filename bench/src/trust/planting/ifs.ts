import * as ast from "@typescript/native/ast";
import { deleted, repeated, spanOf, type Planter } from "./fault.ts";
import { assertsNever, isPure, unitOf } from "./types.ts";

/**
 * A branch can be repeated in an `if … else if` whose every condition compares one reference with a constant.
 * One below the first can be deleted if the last `else` asserts `never`.
 */
export const plantInIf: Planter = (node, checker) => {
  if (!ast.isIfStatement(node) || ast.isIfStatement(node.parent)) return [];
  const branches: ast.IfStatement[] = [];
  for (let next: ast.Node | undefined = node; next && ast.isIfStatement(next); next = next.elseStatement)
    branches.push(next);
  const comparisons = branches.flatMap(({ expression }) =>
    ast.isBinaryExpression(expression) && expression.operatorToken.getText() === "===" ? [expression] : [],
  );
  const references = new Set(comparisons.map(({ left }) => left.getText()));
  if (branches.length < 2 || comparisons.length < branches.length || references.size > 1) return [];
  const isPlain = ({ left, right }: ast.BinaryExpression): boolean =>
    /^[\w$.]+$/.test(left.getText()) &&
    isPure(right, checker) &&
    unitOf(checker.getTypeAtLocation(right)) !== undefined;
  if (!comparisons.every(isPlain)) return [];

  const head = spanOf(node.expression);
  const rest = branches.at(-1)?.elseStatement;
  const isComplete = rest && comparisons[0] && assertsNever(rest, comparisons[0].left, checker);
  return branches.flatMap(({ expression, thenStatement }, at) => {
    const { end } = thenStatement;
    const start = branches[at - 1]?.thenStatement.end;
    return [
      ...(isComplete && start !== undefined ? [deleted("if", { start, end }, head)] : []),
      repeated("if", { start: expression.getStart(), end }, `\nelse if (${expression.getText()}) {}`),
    ];
  });
};
