import { lazy, type Compiler, type Node, type Nodes } from "@casewise/compiler";
import { ANY } from "@casewise/engine";
import type { Arm, Part, Switch } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { testsIn } from "../../../semantics/conditions/condition.ts";
import { neverAssertionIn } from "../../../semantics/references/asserted-subject.ts";
import { ends, leavesSwitch, statementsAfter } from "../../../semantics/syntax/control-flow.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import { ASSERTION_REACH } from "../../../semantics/syntax/never-assertion.ts";
import { endsWithoutResult } from "../../../semantics/syntax/results.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { removeCase } from "./edits.ts";
import { codeBelow, hasDefaultAbove, hasDefaultBelow } from "./implicit-default.ts";

export function caseClauses(
  { compiler }: Source,
  { caseBlock }: Nodes["SwitchStatement"],
): Nodes["CaseClause"][] {
  return caseBlock.clauses.filter((clause) => compiler.is(clause, "CaseClause"));
}

export function partOfClause(
  source: Source,
  statement: Nodes["SwitchStatement"],
  clause: Nodes["CaseClause"],
): Part {
  return {
    span: spanOf(clause.expression),
    text: () => clause.expression.getText(),
    remove: () => removeCase(source, statement, clause),
  };
}

/** What a switch looks at: its expression, or all that the cases of `switch (true)` test. */
function subjectsOf(compiler: Compiler, { expression, caseBlock }: Nodes["SwitchStatement"]): Node[] {
  if (!compiler.is(expression, "TrueKeyword")) return [expression];
  return caseBlock.clauses
    .flatMap((clause) => (compiler.is(clause, "CaseClause") ? testsIn(compiler, clause.expression) : []))
    .map(({ reference }) => reference.node);
}

/** It is the last arm, wherever it stands. */
export function defaultArm({ compiler }: Source, statement: Nodes["SwitchStatement"]): Arm | undefined {
  const fallback = statement.caseBlock.clauses.find((clause) => compiler.is(clause, "DefaultClause"));
  if (!fallback) return undefined;
  const start = fallback.getStart();
  const neverAssertion = lazy(() =>
    neverAssertionIn(compiler, fallback.statements, subjectsOf(compiler, statement)),
  );
  const span = { start, end: start + "default".length };
  return {
    span,
    text: () => "default",
    pattern: ANY,
    catchAll: { name: PHRASES.defaultClause, neverAssertion },
  };
}

/** The code that runs if no case matches, and only then. */
export function leftoverOf({ compiler }: Source, statement: Nodes["SwitchStatement"]): readonly Node[] {
  const { clauses } = statement.caseBlock;
  const at = clauses.findIndex((clause) => compiler.is(clause, "DefaultClause"));
  const [before, fallback] = [clauses[at - 1], clauses[at]];
  if (fallback) return !before || ends(compiler, before) ? [fallback] : [];
  return clauses.some((_, from) => leavesSwitch(compiler, statement, from))
    ? []
    : statementsAfter(compiler, statement);
}

/** `// no default` after the last case, as ESLint's `default-case` has it. */
export function waivesDefault({ file }: Source, { caseBlock }: Nodes["SwitchStatement"]): boolean {
  const tail = file.text.slice(caseBlock.clauses.at(-1)?.end ?? caseBlock.getStart(), caseBlock.end);
  return /\/[/*]\s*no default\b/i.test(tail);
}

export function statementOf(
  { compiler }: Source,
  node: Nodes["SwitchStatement"],
  form: Switch["form"],
): Switch {
  const below = lazy(() => codeBelow(compiler, node));
  const assertsNever = (statements: readonly Node[]): boolean =>
    neverAssertionIn(compiler, statements, subjectsOf(compiler, node)) === "asserts";
  return {
    form,
    assertsNeverBelow: () => assertsNever(below().slice(0, ASSERTION_REACH)),
    hasImplicitDefault: () =>
      (hasDefaultAbove(compiler, node) || hasDefaultBelow(compiler, node)) && !assertsNever(below()),
    endsWithoutResult: () => endsWithoutResult(compiler, node),
  };
}
