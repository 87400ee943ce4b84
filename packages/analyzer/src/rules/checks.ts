import type { Finding } from "../model/finding.ts";
import type { Problem, RuleChecks } from "../model/rule.ts";
import { exhaustive } from "./exhaustive/check.ts";
import type { RuleName } from "./index.ts";
import { noDuplicateTag } from "./no-duplicate-tag/check.ts";
import { noHiddenVariants } from "./no-hidden-variants/check.ts";
import { noPlaceholderArm } from "./no-placeholder-arm/check.ts";
import { noRedundantWildcard } from "./no-redundant-wildcard/check.ts";
import { noUnfinishedMatch } from "./no-unfinished-match/check.ts";
import { noUnreachableArm } from "./no-unreachable-arm/check.ts";
import { wildcardLast } from "./wildcard-last/check.ts";

export const CHECKS: Readonly<Record<RuleName, RuleChecks>> = {
  exhaustive,
  "no-unreachable-arm": noUnreachableArm,
  "wildcard-last": wildcardLast,
  "no-duplicate-tag": noDuplicateTag,
  "no-unfinished-match": noUnfinishedMatch,
  "no-redundant-wildcard": noRedundantWildcard,
  "no-hidden-variants": noHiddenVariants,
  "no-placeholder-arm": noPlaceholderArm,
  // See `new-variants/compare.ts`.
  "no-forgotten-variant": {},
  "review-new-variant": {},
};

export function findingsOf(rule: RuleName, problems: readonly Problem[]): Finding[] {
  return problems.map((problem) => ({ rule, related: [], fixes: () => [], ...problem }));
}
