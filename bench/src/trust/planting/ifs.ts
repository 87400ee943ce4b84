import * as ast from "@typescript/native/ast";
import { repeated, spanOf, type Planter } from "./fault.ts";
import { isPure, isTyped, unitOf } from "./types.ts";

/** A branch can be repeated in an `if … else if` whose every condition compares one reference with a constant. */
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
    isTyped(checker.getTypeAtLocation(left)) &&
    isPure(right, checker) &&
    unitOf(checker.getTypeAtLocation(right)) !== undefined;
  if (!comparisons.every(isPlain)) return [];

  return branches.map(({ expression, thenStatement }) =>
    repeated(
      "if",
      { ...spanOf(expression), end: thenStatement.end },
      `\nelse if (${expression.getText()}) {}`,
    ),
  );
};
