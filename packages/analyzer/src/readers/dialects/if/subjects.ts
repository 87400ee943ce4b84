import type { Compiler, Expression } from "@casewise/compiler";
import { isInScript } from "../../../origin/origin.ts";
import { testsIn, type ReferenceTest } from "../../../semantics/conditions/condition.ts";
import {
  nameOfVariable,
  pathFrom,
  prefixOf,
  referenceOf,
  spellingOf,
  type Reference,
} from "../../../semantics/references/reference.ts";
import { isStringLiteral, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import {
  ASSERTION_REACH,
  mayAssertNever,
  soundsLikeNever,
  type Assertion,
} from "../../../semantics/syntax/never-assertion.ts";
import type { Chain } from "./chains.ts";
import { hasAssertionSyntax, namesNeverOrAnyOf } from "./prefilter.ts";

/**
 * What may be a never-assertion at the end of a chain, going by syntax. Most chains end in some call, so one counts
 * only by its name, or if all that it does is to pass on a value whose kind the chain has tested.
 */
export function closingCandidates(compiler: Compiler, { links, rest }: Chain): Assertion[] {
  const { is } = compiler;
  const end = isInTemplate(links[0]?.condition) ? rest : rest.slice(0, ASSERTION_REACH);
  const [first, last] = [end[0], end.at(-1)];
  const text = first && last ? first.getSourceFile().text.slice(first.pos, last.end) : "";
  if (!hasAssertionSyntax(text)) return [];
  const tests = links.flatMap(({ condition }) => testsIn(compiler, condition));
  const variableOf = ({ reference }: ReferenceTest): string => nameOfVariable(reference.root);
  if (!namesNeverOrAnyOf(text, tests.map(variableOf))) return [];
  const isTested = (value: Expression): boolean => {
    const reference = referenceOf(compiler, value);
    const name = reference && nameOfVariable(reference.root);
    return tests.some((test) => ["value", "kind", "call"].includes(test.form) && variableOf(test) === name);
  };
  return mayAssertNever(compiler, end).filter(({ value, call }) => {
    if (!call || soundsLikeNever(compiler, call.expression)) return true;
    const holder = wrapperOf(compiler, call).parent;
    const standsAlone =
      rest.includes(call) ||
      (
        ["ExpressionStatement", "ReturnStatement", "ThrowStatement", "TemplateSpan", "NewExpression"] as const
      ).some((kind) => is(holder, kind));
    const passesNoMore = (call.arguments ?? []).every(
      (each) => each === value || isStringLiteral(compiler, each) || is(each, "TemplateExpression"),
    );
    return standsAlone && passesNoMore && isTested(value);
  });
}

/** There each element is a statement, and any number of them may come before the assertion. */
function isInTemplate(condition: Expression | undefined): boolean {
  const end = condition?.end ?? 0;
  return !!condition && !isInScript(condition.getSourceFile(), { start: end - 1, end });
}

/** What a chain that ends by asserting a reference is about: that, or the owner of it that a condition tests. */
export function subjectOfAssertion(
  compiler: Compiler,
  { links }: Chain,
  asserted: Reference,
): { first: Reference; last: Reference } {
  const tested = links
    .flatMap(({ condition }) => testsIn(compiler, condition))
    .map(({ reference }) => reference);
  const depth = Math.min(
    ...[asserted, ...tested.filter((each) => pathFrom(compiler, each, asserted))].map(
      ({ path }) => path.length,
    ),
  );
  const cut = (reference: Reference): Reference => prefixOf(compiler, reference, depth);
  const last = cut(asserted);
  return { first: cut(tested.find((each) => pathFrom(compiler, last, each)) ?? last), last };
}

/** The reference that two conditions or more compare with a value, where it is first read. */
export function tagOf(compiler: Compiler, { links }: Chain): Reference | undefined {
  const firstReads = new Map<string, Reference>();
  for (const { condition } of links) {
    const compared = testsIn(compiler, condition).flatMap(({ form, reference }) =>
      form === "value" || form === "list" ? reference : [],
    );
    const again = compared.map((each) => firstReads.get(spellingOf(each))).find(Boolean);
    if (again) return again;
    for (const each of compared.toReversed()) firstReads.set(spellingOf(each), each);
  }
  return undefined;
}
