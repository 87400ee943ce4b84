import { memoize } from "@casewise/compiler";
import { checkCoverage, TooComplexError, UNTOLD } from "@casewise/engine";
import { suspectsIn } from "./coverage/dead-parts.ts";
import type { Finding, SkipReason } from "./model/finding.ts";
import type { Match } from "./model/match.ts";
import type { Source } from "./model/source.ts";
import { checkExhaustive } from "./rules/exhaustive/index.ts";
import { isAllowedPartialChain } from "./rules/exhaustive/partial-statements.ts";
import type { RuleName } from "./rules/index.ts";
import { checkHiddenVariants } from "./rules/no-hidden-variants.ts";
import { checkRedundantWildcards } from "./rules/no-redundant-wildcard.ts";
import { checkUnfinished } from "./rules/no-unfinished-match.ts";
import { checkUnreachableArms } from "./rules/no-unreachable-arm/index.ts";
import type { RuleOptions } from "./rules/options.ts";
import { tooComplex } from "./wording/messages.ts";

const COVERAGE_RULES = [
  "exhaustive",
  "no-unreachable-arm",
  "no-redundant-wildcard",
  "no-hidden-variants",
] as const;

export interface Verdict {
  /** Some may belong to rules that are off. */
  readonly findings: readonly Finding[];
  /** Set if the match could not be checked in full. */
  readonly skip?: SkipReason | undefined;
}

/** Whatever an untyped subject holds, an arm that repeats another is dead. */
const withUntoldSubject = memoize((match: Match): Match => ({
  ...match,
  subject: { ...match.subject, assumed: () => UNTOLD, possible: () => UNTOLD },
}));

/** Remembered, since a check is started again after each question to the compiler. */
const proofOf = memoize((match: Match) =>
  checkCoverage(
    match.subject.assumed(),
    match.arms("proof").map((arm) => arm.pattern),
  ),
);

export function checkMatch(
  source: Source,
  written: Match,
  rules: ReadonlySet<RuleName>,
  options: RuleOptions,
): Verdict {
  if (isAllowedPartialChain(written, options.exhaustive ?? {})) return { findings: [] };
  const { untyped } = written.subject;
  const match = untyped ? withUntoldSubject(written) : written;
  const findings = [
    ...(match.faults?.() ?? []),
    ...(rules.has("no-unfinished-match") ? checkUnfinished(source, match) : []),
  ];
  const rule = COVERAGE_RULES.find((name) => rules.has(name));
  if (!rule) return { findings, skip: untyped };
  let hasCatchAll = false;
  try {
    const arms = match.arms("proof");
    hasCatchAll = arms.some((arm) => arm.catchAll && arm.catchAll.neverAssertion() !== "asserts");
    const proof = proofOf(match);
    const suspects = suspectsIn(source, match, proof);
    if (rules.has("no-unreachable-arm")) findings.push(...checkUnreachableArms(source, match, suspects));
    if (untyped) return { findings, skip: untyped };
    if (rules.has("no-redundant-wildcard")) findings.push(...checkRedundantWildcards(match, suspects));
    if (rules.has("no-hidden-variants")) findings.push(...checkHiddenVariants(source, match));
    const gaps = rules.has("exhaustive")
      ? checkExhaustive(source, match, proof, options.exhaustive ?? {})
      : [];
    return "skip" in gaps ? { findings, skip: gaps.skip } : { findings: [...findings, ...gaps] };
  } catch (error) {
    if (!(error instanceof TooComplexError)) throw error;
    if (untyped || hasCatchAll || !match.mustCover) return { findings, skip: untyped ?? "complex" };
    const message = tooComplex(match.noun, error.limit);
    return {
      findings: [...findings, { rule, ...match.subject.span, message, related: [], fixes: () => [] }],
    };
  }
}
