import { lazy } from "@casewise/compiler";
import { ANY, NOTHING } from "@casewise/engine";
import type { Arm, Match, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { conditionOf, leavesOf } from "../../../semantics/conditions/condition.ts";
import { GUARD, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { stillAssumed } from "../../../semantics/flow/assumed.ts";
import { referenceOf, type Reference } from "../../../semantics/references/reference.ts";
import { hasCast, spanOf } from "../../../semantics/syntax/expressions.ts";
import { assertsNever, type Assertion } from "../../../semantics/syntax/never-assertion.ts";
import { isDialectOn } from "../../../settings.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { armsOnSubject, matchWithoutSubject, type ConditionList } from "../../forms/conditions/list-match.ts";
import { otherSitesOf } from "../../forms/conditions/site-match.ts";
import { conditionNotation } from "../../forms/conditions/text.ts";
import { subjectOf } from "../../forms/subject.ts";
import { acceptBranches } from "./accept-gaps.ts";
import { chainsIn, isOpenEnded, type Chain, type Link } from "./chains.ts";
import { addBranches, removeBranch } from "./edits.ts";
import { closingCandidates, subjectOfAssertion, tagOf } from "./subjects.ts";

/** Asked for a type below many more tests than this, the compiler gives up narrowing in the whole program. */
const MOST_NARROWED = 500;

export function readIfChains(source: Source): ReadStep[] {
  const { compiler, outline, settings } = source;
  if (!isDialectOn(settings, "if")) return [];
  const chains = chainsIn(compiler, outline).map((chain) => ({
    chain,
    candidates: closingCandidates(compiler, chain),
  }));
  compiler.prefetchTypes(
    chains.flatMap(({ candidates }) => candidates.flatMap(({ call }) => call?.expression ?? [])),
  );
  return chains.map(
    ({ chain, candidates }) =>
      () =>
        readChain(source, chain, candidates),
  );
}

function readChain(source: Source, chain: Chain, candidates: readonly Assertion[]): Match[] {
  const { compiler } = source;
  const start = (chain.links[0] as Link).condition;
  const list: ConditionList = {
    noun: "If chain",
    start,
    branches: chain.links.map((link) => ({
      condition: conditionOf(compiler, link.condition),
      span: spanOf(link.condition),
      text: () => link.condition.getText(),
      remove: () => removeBranch(source, link),
    })),
  };
  const assertion = candidates.find((each) => assertsNever(compiler, each));
  const match = assertion ? readAsserted(source, chain, list, assertion) : readOpenEnded(source, chain, list);
  const whole = match ?? matchWithoutSubject(compiler, list, spanOf(start));
  return [...(whole ? [whole] : []), ...otherSitesOf(source, list, match)];
}

const onSubject = (arms: readonly Arm[]): Arm[] =>
  arms.filter((arm) => arm.pattern !== NOTHING && !arm.catchAll);

/** The condition in which a reference is read. Tests further left in it say nothing of the later branches. */
const linkOf = ({ links }: Chain, { node }: Reference): Link | undefined =>
  links.find(({ condition }) => condition.end >= node.end);

function readAsserted(
  source: Source,
  chain: Chain,
  list: ConditionList,
  { value }: Assertion,
): Match | undefined {
  const { compiler } = source;
  const asserted = referenceOf(compiler, value);
  if (!asserted) return undefined;
  const { first, last } = subjectOfAssertion(compiler, chain, asserted);
  const catchAll = { name: PHRASES.assertion, neverAssertion: () => "asserts" as const };
  const read = armsOnSubject(compiler, list, {
    reference: first,
    trustsType: false,
    // Where the compiler is not overruled, a test that it does not understand leaves a gap all the same.
    unread: hasCast(compiler, value) ? UNREAD : GUARD,
    catchAll: { span: spanOf(value), text: () => value.getText(), pattern: ANY, catchAll },
  });
  const [start] = onSubject(read.arms("coverage"));
  if (!start) return undefined;
  const whole = subjectOf(compiler, first.node, linkOf(chain, first)?.condition);
  // The compiler knows ways to narrow that we do not, so no more is missing than it has left at the assertion.
  const tests = list.branches.flatMap(({ condition }) => leavesOf(condition)).length;
  const assumed = lazy(() =>
    tests > MOST_NARROWED ? whole.assumed() : stillAssumed(compiler, whole.assumed(), last.node),
  );
  return {
    ...read,
    ...matchOn(chain, first, { ...whole, span: start.span, assumed, onEntry: whole.assumed }, chain.rest),
    statement: { form: "branches" },
  };
}

/** A chain on a tag that says nothing of the other values. Nothing is asked of the compiler unless a check wants to know. */
function readOpenEnded(source: Source, chain: Chain, list: ConditionList): Match | undefined {
  const { compiler } = source;
  const tag = isOpenEnded(compiler, chain) ? tagOf(compiler, chain) : undefined;
  const start = tag && linkOf(chain, tag);
  if (!tag || !start) return undefined;
  const whole = lazy(() => subjectOf(compiler, tag.node, start.condition));
  const subject: Subject = {
    node: tag.node,
    span: spanOf(start.condition),
    name: () => whole().name(),
    assumed: () => whole().assumed(),
    possible: () => whole().possible(),
  };
  const read = armsOnSubject(compiler, list, { reference: tag, trustsType: false, unread: UNREAD });
  return {
    ...read,
    ...matchOn(chain, tag, subject, []),
    statement: { form: "branches", isOpenEnded: true },
    expects: ({ kind }) => kind === "value" && onSubject(read.arms("coverage")).length > 1,
  };
}

function matchOn(
  chain: Chain,
  reference: Reference,
  subject: Subject,
  asserting: Chain["rest"],
): Pick<Match, "noun" | "subject" | "mustCover" | "notation"> {
  const last = chain.links.at(-1) as Link;
  return {
    noun: "If chain",
    subject,
    mustCover: true,
    notation: conditionNotation(
      subject,
      reference,
      () => chain.rest,
      (conditions, writer) => addBranches(last, conditions, writer),
      {
        leftover: () => asserting,
        add: (conditions, writer) => acceptBranches(last, asserting, conditions, writer),
      },
    ),
  };
}
