import { lazy, type Compiler, type Expression, type Node } from "@casewise/compiler";
import { operandsOf, or, type Pattern } from "@casewise/engine";
import type { Span } from "../../../model/finding.ts";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { leavesOf, type Condition } from "../../../semantics/conditions/condition.ts";
import type { Test } from "../../../semantics/conditions/test.ts";
import {
  pathFrom,
  referenceOf,
  spellingOf,
  type Reference,
} from "../../../semantics/references/reference.ts";
import { lastName } from "../../../semantics/syntax/expressions.ts";
import { looksConstant } from "../../../semantics/syntax/looks-constant.ts";
import { subjectOf } from "../subject.ts";
import { armsOnSubject, type Branch, type ConditionList } from "./list-match.ts";
import { conditionNotation } from "./text.ts";

/** A reference that some conditions test for its variant. */
export interface Tested {
  /** Where it is first read. */
  readonly reference: Reference;
  /** The positions of those conditions, once for each test. */
  readonly conditions: number[];
  readonly tests: Test[];
}

function picksAVariant(compiler: Compiler, { form, against }: Test): boolean {
  return (
    form === "list" ||
    form === "kind" ||
    (form === "value" && against !== undefined && looksConstant(compiler, against))
  );
}

/** By syntax alone, and by spelling. */
export function testedIn(compiler: Compiler, conditions: readonly Condition[]): Map<string, Tested> {
  const bySpelling = new Map<string, Tested>();
  conditions.forEach((condition, position) => {
    for (const { tests } of leavesOf(condition)) {
      const test = tests.find((each) => each.term.reference && picksAVariant(compiler, each));
      const reference = test?.term.reference;
      if (!reference) continue;
      const tested = bySpelling.get(spellingOf(reference)) ?? { reference, conditions: [], tests: [] };
      tested.conditions.push(position);
      tested.tests.push(test);
      bySpelling.set(spellingOf(reference), tested);
    }
  });
  return bySpelling;
}

/** A match that is read for its sites, and has to cover nothing. Its dead arms are another match's business. */
export function siteMatch(
  compiler: Compiler,
  list: ConditionList,
  { reference, tests }: Tested,
  kind: "match" | "test",
  span: Span,
  spot: Node,
): Match {
  const subject = { ...subjectOf(compiler, reference.node, spot), span };
  const read = armsOnSubject(compiler, list, { reference, trustsType: false, findsDeadArms: false });
  // A test singles its variants out, whichever way round it is asked.
  const coverage = lazy(() =>
    read
      .arms("coverage")
      .map((arm) => (kind === "test" ? { ...arm, pattern: withoutNegations(arm.pattern) } : arm)),
  );
  const isBorrowed = tests.every(
    ({ form, against }) => form === "list" && against && lastName(compiler, against),
  );
  return {
    ...read,
    arms: (purpose) => (purpose === "proof" ? read.arms(purpose) : coverage()),
    noun: kind === "test" ? "Test" : list.noun,
    subject,
    site: { kind, isBorrowed },
    mustCover: false,
    isIncidental: true,
    statement: { form: "branches" },
    notation: conditionNotation(
      subject,
      reference,
      () => [],
      () => undefined,
    ),
  };
}

function withoutNegations(pattern: Pattern): Pattern {
  const operands = operandsOf(pattern);
  return pattern.kind === "or" || operands.length > 0 ? or(operands.map(withoutNegations)) : pattern;
}

/** The sites of a list: one for each reference that several of its conditions test, but for the subject of `match`. */
export function otherSitesOf(
  { compiler, wantsSites }: Source,
  list: ConditionList,
  match: Match | undefined,
): Match[] {
  if (!wantsSites || list.branches.length < 2) return [];
  const subject = match && referenceOf(compiler, match.subject.node as Expression);
  const all = testedIn(
    compiler,
    list.branches.map(({ condition }) => condition),
  );
  return [...all.values()].flatMap((tested) => {
    const { reference, conditions } = tested;
    if (new Set(conditions).size < 2 || (subject && pathFrom(compiler, subject, reference))) return [];
    const { span } = list.branches[conditions[0] as number] as Branch;
    return siteMatch(
      compiler,
      list,
      tested,
      "match",
      span,
      conditions[0] === 0 ? list.start : wholeConditionOf(reference.node, span),
    );
  });
}

function wholeConditionOf(part: Node, span: Span): Node {
  let node = part;
  while (node.parent.getStart() >= span.start && node.parent.end <= span.end) node = node.parent;
  return node;
}
