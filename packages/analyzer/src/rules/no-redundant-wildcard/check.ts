import type { DeadCandidate } from "../../coverage/dead-parts.ts";
import type { Match } from "../../model/match.ts";
import type { Problem, RuleChecks } from "../../model/rule.ts";
import { redundantCatchAll, redundantNullish } from "../../wording/messages.ts";

export const noRedundantWildcard: RuleChecks = {
  coverage: (_source, match, { candidates }) =>
    match.subject.untyped ? [] : checkIdleArms(match, candidates),
};

function checkIdleArms(match: Match, candidates: readonly DeadCandidate[]): Problem[] {
  const firstCatchAll = match.arms("proof").findIndex((arm) => arm.catchAll);
  // The `else` of an `if` is no wildcard, and its tests of `null` are everyday care.
  if (match.statement?.form === "branches") return [];

  const messageFor = (candidate: DeadCandidate): string | undefined => {
    const { position, arm, part, isAlternative } = candidate;
    const isBelowCatchAll = firstCatchAll >= 0 && position > firstCatchAll;
    if (isBelowCatchAll || part.isShared || part.isRequired?.() || arm.catchAll?.neverAssertion())
      return undefined;
    if (!candidate.proof()) return undefined;
    if (arm.catchAll)
      return redundantCatchAll(arm.catchAll.name, match.subject.name(), arm.catchAll.replacement);
    return candidate.isDefence()
      ? redundantNullish({ isAlternative, text: part.text() }, match.subject.name())
      : undefined;
  };
  return candidates.flatMap((candidate): Problem[] => {
    const message = messageFor(candidate);
    return message === undefined ? [] : [{ ...candidate.part.span, message }];
  });
}
