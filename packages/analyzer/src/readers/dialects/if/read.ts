import { lazy } from "@casewise/compiler";
import { ANY, type Pattern } from "@casewise/engine";
import type { Arm, Match, ReadStep, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { GUARD, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { stillAssumed } from "../../../semantics/flow/assumed.ts";
import { referenceOf, type Reference } from "../../../semantics/references/reference.ts";
import { hasCast, spanOf } from "../../../semantics/syntax/expressions.ts";
import { assertsNever, type Assertion } from "../../../semantics/syntax/never-assertion.ts";
import { isDialectOn } from "../../../settings.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { conditionsOn } from "../../forms/conditions/on-subject.ts";
import { shadowsAmong } from "../../forms/conditions/shadows.ts";
import { conditionNotation } from "../../forms/conditions/text.ts";
import { subjectOf } from "../../forms/subject.ts";
import { chainsIn, type Chain, type Link } from "./chains.ts";
import { addBranches, removeBranch } from "./edits.ts";
import { closingCandidates, subjectOfAssertion, tagOf } from "./subjects.ts";

export function readIfChains(source: Source): ReadStep[] {
  const { compiler, outline, settings } = source;
  if (!isDialectOn(settings, "if")) return [];
  const chains = chainsIn(compiler, outline)
    .map((chain) => ({ chain, candidates: closingCandidates(compiler, chain) }))
    .filter(({ chain, candidates }) => chain.links.length > 1 || candidates.length > 0);
  compiler.prefetchTypes(
    chains.flatMap(({ candidates }) => candidates.flatMap(({ call }) => call?.expression ?? [])),
  );
  return chains.map(
    ({ chain, candidates }) =>
      () =>
        readChain(source, chain, candidates),
  );
}

/** A chain is read twice: for branches that others shadow, whatever they test, and for gaps in one subject. */
function readChain(source: Source, chain: Chain, candidates: readonly Assertion[]): Match[] {
  const assertion = candidates.find((each) => assertsNever(source.compiler, each));
  const match = assertion ? readAsserted(source, chain, assertion) : readOpenEnded(source, chain);
  const [first, second] = chain.links;
  const branches = chain.links.map((link) => ({
    condition: link.condition,
    remove: () => removeBranch(source, link),
  }));
  const shadows =
    first &&
    second &&
    shadowsAmong(source, branches, {
      noun: "If chain",
      span: match?.subject.span ?? spanOf(first.condition),
    });
  return [match, shadows].filter((each) => each !== undefined);
}

function readAsserted(source: Source, chain: Chain, { value }: Assertion): Match | undefined {
  const { compiler } = source;
  const asserted = referenceOf(compiler, value);
  if (!asserted) return undefined;
  const { first, last } = subjectOfAssertion(compiler, chain, asserted);
  // Where the compiler is not overruled, a test that it does not understand leaves a gap all the same.
  const branches = branchesOn(source, chain, first, hasCast(compiler, value) ? UNREAD : GUARD);
  const [start] = branches;
  if (!start) return undefined;
  const whole = subjectOf(compiler, first.node);
  // The compiler knows ways to narrow that we do not, so no more is missing than it has left at the assertion.
  const assumed = lazy(() => stillAssumed(compiler, whole.assumed(), last.node));
  const catchAll = { name: PHRASES.assertion, neverAssertion: () => "asserts" as const };
  const closer: Arm = { span: spanOf(value), text: () => value.getText(), pattern: ANY, catchAll };
  return matchOf(source, chain, first, { ...whole, span: start.span, assumed }, () => branches, [closer]);
}

/** A chain on a tag that has no `else`. Nothing is asked of the compiler unless a check wants to know. */
function readOpenEnded(source: Source, chain: Chain): Match | undefined {
  const { compiler } = source;
  const tag = chain.rest.length === 0 && chain.isUniform ? tagOf(compiler, chain) : undefined;
  const start = tag && chain.links.find(({ condition }) => condition.end >= tag.node.end);
  if (!tag || !start) return undefined;
  const whole = lazy(() => subjectOf(compiler, tag.node));
  const subject: Subject = {
    node: tag.node,
    span: spanOf(start.condition),
    name: () => whole().name(),
    assumed: () => whole().assumed(),
    possible: () => whole().possible(),
  };
  const branches = lazy(() => branchesOn(source, chain, tag, UNREAD));
  return {
    ...matchOf(source, chain, tag, subject, branches, []),
    expects: ({ kind }) => kind === "value" && branches().length > 1,
  };
}

/** The conditions that test a reference, as arms. The others can only take some of its values, and so cover none. */
function branchesOn({ compiler }: Source, { links }: Chain, reference: Reference, unknown: Pattern): Arm[] {
  const read = conditionsOn(compiler, reference, { unknown });
  return links.flatMap(({ condition }) => {
    const pattern = read(condition, "coverage");
    return pattern ? { span: spanOf(condition), text: () => condition.getText(), pattern } : [];
  });
}

function matchOf(
  source: Source,
  chain: Chain,
  reference: Reference,
  subject: Subject,
  branches: () => Arm[],
  closers: Arm[],
): Match {
  const last = chain.links.at(-1) as Link;
  return {
    noun: "If chain",
    subject,
    arms: (purpose) => [
      ...branches().map((arm) => (purpose === "proof" ? { ...arm, pattern: GUARD } : arm)),
      ...closers,
    ],
    mustCover: true,
    statement: { form: "branches", isOpenEnded: closers.length === 0 },
    notation: conditionNotation(
      subject,
      reference,
      () => chain.rest,
      (conditions, writer) => addBranches(last, conditions, writer),
    ),
  };
}
