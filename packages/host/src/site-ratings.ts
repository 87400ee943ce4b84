import {
  mayLackNewVariant,
  NEW_VARIANT_RULES,
  type Finding,
  type Related,
  type RuleName,
  type Severity,
  type Site,
} from "@casewise/analyzer";
import type { Commented } from "./comments/commented.ts";
import { withInlineConfig, withoutDisabled } from "./comments/eslint.ts";
import { withoutIgnored } from "./comments/ignore.ts";
import type { Config } from "./config.ts";

/** What the config and the comments would make of a finding at a site. A rule that is off has none. */
export interface SiteRating {
  readonly rule: RuleName;
  readonly start: number;
  readonly severity: Severity | "silenced";
  /** On a comment that fails to silence it. */
  readonly notes: readonly Related[];
}

/** New variants are found once the program is closed, or from a cache, so the comments are read in advance. */
export function rateSites(source: Commented, config: Config, sites: readonly Site[]): SiteRating[] {
  const open = sites.filter(mayLackNewVariant);
  if (open.length === 0) return [];
  const { severities } = withInlineConfig(source, config);
  return NEW_VARIANT_RULES.flatMap((rule) => {
    const severity = severities.get(rule);
    if (!severity) return [];
    const findings = open.map(({ start, end }): Finding => ({
      rule,
      start,
      end,
      message: "",
      related: [],
      fixes: () => [],
    }));
    const kept = withoutIgnored(source, withoutDisabled(source, findings));
    const notesAt = new Map(kept.map(({ start, related }) => [start, related]));
    return open.map(({ start }): SiteRating => {
      const notes = notesAt.get(start);
      return { rule, start, severity: notes ? severity : "silenced", notes: notes ?? [] };
    });
  });
}
