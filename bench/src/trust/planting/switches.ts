import * as ast from "@typescript/native/ast";
import { deleted, repeated, spanOf, type Planter } from "./fault.ts";
import { assertsNever, isPure, partsOf, unitOf } from "./types.ts";

/**
 * A case can be deleted from a switch that lists every value of a finite type, if that has no `default`,
 * or one that asserts `never`.
 */
export const plantInSwitch: Planter = (node, checker) => {
  if (!ast.isSwitchStatement(node)) return [];
  const subject = checker.getTypeAtLocation(node.expression);
  const { clauses } = node.caseBlock;
  const cases = clauses.filter(ast.isCaseClause);
  const labels = checker.getTypeAtLocation(cases.map(({ expression }) => expression)).map(unitOf);
  const values = partsOf(subject).map(unitOf);
  const fallback = clauses.find(ast.isDefaultClause);
  const isComplete =
    values.every((value) => value !== undefined && labels.includes(value)) &&
    (!fallback || assertsNever(fallback, node.expression, checker));
  const head = { start: node.getStart(), end: node.caseBlock.pos };

  return cases.flatMap((clause, at) => {
    const isNeeded = values.includes(labels[at]) && labels.filter((each) => each === labels[at]).length === 1;
    const label = `\ncase ${clause.expression.getText()}:`;
    return [
      ...(isComplete && isNeeded ? [deleted("switch", spanOf(clause), head)] : []),
      ...(isPure(clause.expression, checker) ? [repeated("switch", spanOf(clause), label)] : []),
    ];
  });
};
