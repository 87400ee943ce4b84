// Tests of several variants, such as `x === A || x === B`, and runs of sibling tests.
import { append, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Match, ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { isInScript } from "../../../origin/origin.ts";
import { conditionOf } from "../../../semantics/conditions/condition.ts";
import { statementsAfter } from "../../../semantics/syntax/control-flow.ts";
import { prefixOperator, spanOf, unwrap, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { isDialectOn } from "../../../settings.ts";
import type { ConditionList } from "../../forms/conditions/list-match.ts";
import { siteMatch, testedIn } from "../../forms/conditions/site-match.ts";
import { chainsIn } from "../if/chains.ts";

export function readTests(source: Source): ReadStep[] {
  const { compiler, outline, settings, wantsSites } = source;
  if (!wantsSites || !isDialectOn(settings, "lists")) return [];
  const chains = chainsIn(compiler, outline).map(({ links }) => links.map(({ condition }) => condition));
  const runs = [...runsOfIfs(compiler, chains), ...runsInJsx(source)];
  const steps: ReadStep[] = [];
  /** For each condition, the references that a longer list of conditions stands for. */
  const taken = new Map<Node, Set<string>>();
  const read = (conditions: readonly Expression[], emits: boolean): void => {
    const list = listOf(compiler, conditions);
    const all = testedIn(
      compiler,
      list.branches.map(({ condition }) => condition),
    );
    for (const [spelling, tested] of all) {
      const own = [...new Set(tested.conditions)].map((at) =>
        wrapperOf(compiler, conditions[at] as Expression),
      );
      const [first] = own as [Expression];
      const namesSeveral =
        conditions.length > 1 ? own.length > 1 : tested.tests.length > 1 || tested.tests[0]?.form === "list";
      if (!namesSeveral || own.some((each) => taken.get(each)?.has(spelling))) continue;
      for (const each of own) taken.set(each, (taken.get(each) ?? new Set<string>()).add(spelling));
      if (emits)
        steps.push((): Match[] => [
          siteMatch(compiler, list, tested, "test", spanOf(tested.reference.node), first),
        ]);
    }
  };
  for (const conditions of chains) if (conditions.length > 1) read(conditions, false);
  for (const conditions of runs) read(conditions, true);
  for (const condition of wholeConditionsIn(source)) read([condition], true);
  return steps;
}

function listOf(compiler: Compiler, conditions: readonly Expression[]): ConditionList {
  return {
    noun: "Test",
    start: conditions[0] as Expression,
    branches: conditions.map((node) => ({
      condition: conditionOf(compiler, node),
      span: spanOf(node),
      text: () => node.getText(),
    })),
  };
}

function isLogical(compiler: Compiler, node: Node): boolean {
  return compiler.is(node, "BinaryExpression")
    ? /^(&&|\|\|)$/.test(node.operatorToken.getText())
    : compiler.is(node, "PrefixUnaryExpression") && prefixOperator(node) === "!";
}

/** The outermost expressions that join tests, or that look a value up in a list. */
function wholeConditionsIn({ compiler, outline }: Source): Set<Expression> {
  const lookUps = outline
    .callsNamed((name) => name === "includes" || name === "has" || name === "indexOf")
    .map((call) =>
      compiler.is(call.parent, "BinaryExpression") && !isLogical(compiler, call.parent) ? call.parent : call,
    );
  const parts = [
    ...outline.ofKind("BinaryExpression").filter((node) => isLogical(compiler, node)),
    ...lookUps,
  ];
  const seen = new Set<Node>();
  const wholes = new Set<Expression>();
  for (const part of parts) {
    let node = wrapperOf(compiler, part);
    while (!seen.has(node) && seen.add(node) && isLogical(compiler, node.parent))
      node = wrapperOf(compiler, node.parent as Expression);
    if (!isLogical(compiler, node.parent)) wholes.add(node);
  }
  return wholes;
}

/** The conditions of `if`s that follow each other. A template's translation may put empty statements between them. */
function runsOfIfs(compiler: Compiler, chains: readonly (readonly Expression[])[]): Expression[][] {
  const byHead = new Map(chains.map((conditions) => [conditions[0]?.parent as Node, conditions]));
  const runs: Expression[][] = [];
  for (const [head, conditions] of byHead) {
    if (!compiler.is(head, "IfStatement")) continue;
    const run = [...conditions];
    for (const next of statementsAfter(compiler, head)) {
      if (!compiler.is(next, "IfStatement") && !isFiller(next)) break;
      run.push(...(byHead.get(next) ?? []));
      byHead.delete(next);
    }
    if (run.length > conditions.length) runs.push(run);
  }
  return runs;
}

/** In a template, any element may stand between two tests, as in JSX. */
function isFiller(statement: Node): boolean {
  const file = statement.getSourceFile();
  const start = statement.getStart();
  return !isInScript(file, { start, end: start + 1 }) || statement.getText() === ";";
}

/** The children of one element that are each `{test && …}` or `{test ? … : null}`. */
function runsInJsx({ compiler, outline }: Source): Expression[][] {
  const byParent = new Map<Node, Expression[]>();
  for (const { parent, expression } of outline.ofKind("JsxExpression")) {
    const node = expression && unwrap(compiler, expression);
    if (compiler.is(node, "ConditionalExpression")) append(byParent, parent, node.condition);
    else if (compiler.is(node, "BinaryExpression") && node.operatorToken.getText() === "&&")
      append(byParent, parent, wrapperOf(compiler, node));
  }
  return [...byParent.values()].filter(({ length }) => length > 1);
}
