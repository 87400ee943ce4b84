import { offer } from "../../fixes/make-fix.ts";
import type { RuleChecks } from "../../model/rule.ts";
import { FIX_TITLES, wildcardNotLast } from "../../wording/messages.ts";

export const wildcardLast: RuleChecks = {
  match: (_source, match) =>
    (match.keyOrders?.() ?? [])
      .flatMap(({ earlyWildcards }) => earlyWildcards)
      .map(({ key, span, below, move }) => ({
        ...span,
        message: wildcardNotLast(key, below),
        fixes: () => offer("move-wildcard", FIX_TITLES.moveWildcard, move()),
      })),
};
