import { TooComplexError } from "@casewise/engine";
import { isListed } from "../../coverage/case.ts";
import { findGap } from "../../coverage/missing.ts";
import { offer } from "../../fixes/make-fix.ts";
import type { Match } from "../../model/match.ts";
import type { Problem, RuleChecks } from "../../model/rule.ts";
import type { Source } from "../../model/source.ts";
import { realMembers } from "../../semantics/types/members.ts";
import { FIX_TITLES, unfinished } from "../../wording/messages.ts";

export const noUnfinishedMatch: RuleChecks = { match: checkClosed };

function checkClosed(source: Source, match: Match): Problem[] {
  const { unclosed, subject } = match;
  if (!unclosed) return [];
  const runsForEffects = unclosed.runsArms && unclosed.use === "statement";
  if (runsForEffects && unclosed.servesAsIf && match.arms("proof").length === 1) return [];
  const left = whatIsLeft(source, match);
  // Like a `switch` on a string, such a chain picks the values that it has work for.
  if (runsForEffects && (left === "countless" || hasOpenSubject(match))) return [];
  const { closer } = unclosed[left === "nothing" ? "whenComplete" : "whenPartial"];
  return [
    {
      ...subject.span,
      message: unfinished(unclosed, left === "nothing"),
      fixes: () =>
        closer === undefined ? [] : offer("close-chain", FIX_TITLES.close(closer), unclosed.append(closer)),
    },
  ];
}

function hasOpenSubject({ subject }: Match): boolean {
  return realMembers(subject.assumed()).some((member) => member.kind === "open");
}

function whatIsLeft(source: Source, match: Match): "nothing" | "cases" | "countless" {
  if (match.subject.untyped) return "countless";
  try {
    const gap = findGap(source, match, match.arms("proof").length);
    return !gap ? "nothing" : !gap.skip && gap.cases.every(isListed) ? "cases" : "countless";
  } catch (error) {
    if (error instanceof TooComplexError) return "cases";
    throw error;
  }
}
