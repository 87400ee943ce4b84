import { memoize } from "@casewise/compiler";
import { TooComplexError, UNTYPED } from "@casewise/engine";
import { deadCandidatesIn } from "./coverage/dead-parts.ts";
import { assumedProofOf } from "./coverage/proof.ts";
import type { Finding, SkipReason } from "./model/finding.ts";
import type { Match } from "./model/match.ts";
import type { Source } from "./model/source.ts";
import { CHECKS, findingsOf } from "./rules/checks.ts";
import type { RuleName, RuleOptions } from "./rules/index.ts";
import { tooComplex } from "./wording/messages.ts";

export interface Verdict {
  readonly findings: readonly Finding[];
  /** Set if the match could not be checked in full. */
  readonly skip?: SkipReason | undefined;
}

/** Whatever an untyped subject holds, an arm that repeats another is dead. */
const withUntypedSubject = memoize((match: Match): Match => ({
  ...match,
  subject: { ...match.subject, assumed: () => UNTYPED, possible: () => UNTYPED },
}));

/** `rules` are in the order of `RULE_NAMES`. */
export function checkMatch(
  source: Source,
  written: Match,
  rules: readonly RuleName[],
  options: RuleOptions,
): Verdict {
  const { untyped } = written.subject;
  const match = untyped ? withUntypedSubject(written) : written;
  const findings = rules.flatMap((rule) =>
    findingsOf(rule, CHECKS[rule].match?.(source, match, options[rule] ?? {}) ?? []),
  );
  const first = rules.find((rule) => CHECKS[rule].coverage);
  if (!first) return { findings, skip: untyped };

  let skip = untyped;
  let hasCatchAll = false;
  const withinLimits = <Result>(run: () => Result): Result | undefined => {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof TooComplexError)) throw error;
      if (untyped || hasCatchAll || !match.mustCover) skip ??= "complex";
      else
        findings.push(
          ...findingsOf(first, [{ ...match.subject.span, message: tooComplex(match.noun, error.limit) }]),
        );
      return undefined;
    }
  };
  const coverage = withinLimits(() => {
    hasCatchAll = match
      .arms("proof")
      .some((arm) => arm.catchAll && arm.catchAll.neverAssertion() !== "asserts");
    const proof = assumedProofOf(match);
    return { proof, candidates: deadCandidatesIn(source, match, proof) };
  });
  for (const rule of rules) {
    const result =
      coverage && withinLimits(() => CHECKS[rule].coverage?.(source, match, coverage, options[rule] ?? {}));
    if (result && "skip" in result) skip ??= result.skip;
    else if (result) findings.push(...findingsOf(rule, result));
  }
  return { findings, skip };
}
