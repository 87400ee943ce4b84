import type { Suspect } from "../coverage/dead-parts.ts";
import type { Finding } from "../model/finding.ts";
import type { Match } from "../model/match.ts";
import { redundantCatchAll, redundantNullish } from "../wording/messages.ts";

export function checkRedundantWildcards(match: Match, suspects: readonly Suspect[]): Finding[] {
  const firstCatchAll = match.arms("proof").findIndex((arm) => arm.catchAll);
  // The `else` of an `if` is no wildcard, and its tests of `null` are everyday care.
  if (match.statement?.form === "branches") return [];

  const messageFor = (suspect: Suspect): string | undefined => {
    const { position, arm, part, isAlternative } = suspect;
    const isBelowCatchAll = firstCatchAll >= 0 && position > firstCatchAll;
    if (isBelowCatchAll || part.isShared || part.isRequired?.() || arm.catchAll?.neverAssertion())
      return undefined;
    if (!suspect.proof()) return undefined;
    if (arm.catchAll)
      return redundantCatchAll(arm.catchAll.name, match.subject.name(), arm.catchAll.replacement);
    return suspect.isDefence()
      ? redundantNullish({ isAlternative, text: part.text() }, match.subject.name())
      : undefined;
  };
  return suspects.flatMap((suspect): Finding[] => {
    const message = messageFor(suspect);
    return message === undefined
      ? []
      : [{ rule: "no-redundant-wildcard", ...suspect.part.span, message, related: [], fixes: () => [] }];
  });
}
