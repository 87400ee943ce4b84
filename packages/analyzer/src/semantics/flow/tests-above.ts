import { lazy, type Call, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import {
  conditionOf,
  conditionOfEquality,
  conditionOfLabel,
  negated,
  type Condition,
} from "../conditions/condition.ts";
import { literalValue } from "../syntax/constants.ts";
import { assertedBy, ends, leavesSwitch, statementsBefore } from "../syntax/control-flow.ts";

type Switch = Nodes["SwitchStatement"];
type Clause = Nodes["CaseClause"] | Nodes["DefaultClause"];

/** A condition under which control does not get to a spot. */
export interface Exclusion {
  readonly condition: Condition;
  /** Where it is tested. */
  readonly node: Node;
  /** False if it turns out that control goes on all the same. */
  applies(): boolean;
}

export interface ExclusionOptions {
  /** Whether a condition, or the subject of a `switch`, is worth reading. */
  isRelevant(node: Expression): boolean;
  /** Whether a call never returns. Without it, all do. */
  readonly isExit?: (call: Call) => boolean;
  /** Whether to believe `assert(condition)`, which may well be turned off. */
  readonly trustsAssertions?: boolean;
}

/** What the conditions and switches that control passes rule out. `way` is the spot and its ancestors, innermost first. */
export function exclusionsOn(
  compiler: Compiler,
  way: readonly Node[],
  options: ExclusionOptions,
): Exclusion[] {
  const { is } = compiler;
  const { isRelevant, isExit, trustsAssertions } = options;
  const exclusions: Exclusion[] = [];

  const exclude = (node: Expression, outcome: boolean, applies = (): boolean => true): void => {
    if (!isRelevant(node)) return;
    const condition = conditionOf(compiler, node);
    exclusions.push({ node, condition: outcome ? condition : negated(condition), applies });
  };
  /** Excludes the values that enter a switch anywhere but at the clauses that `leadHere`. */
  const excludeOthers = (
    statement: Switch,
    leadHere: (clause: Clause, at: number) => boolean,
    isBelow: boolean,
  ): void => {
    const { expression: node, caseBlock } = statement;
    const isOnTrue = literalValue(compiler, node)?.value === true;
    const clauses = [...caseBlock.clauses];
    if (
      !(isOnTrue
        ? clauses.some((each) => is(each, "CaseClause") && isRelevant(each.expression))
        : isRelevant(node))
    )
      return;
    const leads = clauses.map(leadHere);
    const labelsThat = (lead: boolean): Condition => ({
      kind: "or",
      parts: clauses.flatMap((clause, at) => {
        if (!is(clause, "CaseClause") || leads[at] !== lead) return [];
        return isOnTrue
          ? conditionOfLabel(compiler, clause.expression)
          : conditionOfEquality(compiler, node, clause.expression);
      }),
    });
    const restLeadsHere = leads[clauses.findIndex((clause) => is(clause, "DefaultClause"))] ?? isBelow;
    const takesNone = negated(labelsThat(true));
    const condition: Condition = restLeadsHere
      ? { kind: "and", parts: [labelsThat(false), takesNone] }
      : takesNone;
    exclusions.push({ node, condition, applies: () => true });
  };
  const excludeExits = (statement: Node): void => {
    const asserted = trustsAssertions && assertedBy(compiler, statement);
    if (asserted) exclude(asserted, false);
    if (is(statement, "SwitchStatement"))
      excludeOthers(statement, (_clause, at) => leavesSwitch(compiler, statement, at, isExit), true);
    const mayEnd = (branch: Node | undefined): boolean => ends(compiler, branch, isExit && (() => true));
    const branches: Node[] = [];
    for (let node: Node | undefined = statement; is(node, "IfStatement"); node = node.elseStatement) {
      const { expression, thenStatement, elseStatement } = node;
      const { length } = branches;
      const allEnd = (last: Node | undefined): boolean =>
        [...branches.slice(0, length), last].every((branch) => ends(compiler, branch, isExit));
      if (mayEnd(elseStatement)) exclude(expression, false, () => allEnd(elseStatement));
      if (!mayEnd(thenStatement)) return;
      exclude(expression, true, () => allEnd(thenStatement));
      branches.push(thenStatement);
    }
  };

  for (const node of way.toReversed()) {
    const { parent } = node;
    if (is(parent, "IfStatement") && node !== parent.expression)
      exclude(parent.expression, node === parent.elseStatement);
    if (is(parent, "ConditionalExpression") && node !== parent.condition)
      exclude(parent.condition, node === parent.whenFalse);
    if (is(parent, "WhileStatement") && node === parent.statement) exclude(parent.expression, false);
    if (is(parent, "ForStatement") && node === parent.statement && parent.condition)
      exclude(parent.condition, false);
    if (is(parent, "BinaryExpression") && node === parent.right) {
      const operator = parent.operatorToken.getText();
      if (operator === "&&" || operator === "||") exclude(parent.left, operator === "||");
    }
    if (is(parent, "CaseClause") && node === parent.expression) continue;
    if (is(parent, "DefaultClause") || is(parent, "CaseClause")) {
      const { clauses, parent: statement } = parent.parent;
      const entries = lazy((): [number, number] => {
        const last = clauses.indexOf(parent);
        return [clauses.findLastIndex((clause, at) => at < last && ends(compiler, clause)) + 1, last];
      });
      excludeOthers(statement, (_clause, at) => at >= entries()[0] && at <= entries()[1], false);
    }
    for (const statement of statementsBefore(compiler, node)) excludeExits(statement);
  }
  return exclusions;
}
