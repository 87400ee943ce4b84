import type { RuleName } from "../model/rule-name.ts";
import type { Host, Preset, RuleMeta, Severity } from "../model/rule.ts";
import { exhaustive } from "./exhaustive/meta.ts";
import { noDuplicateTag } from "./no-duplicate-tag/meta.ts";
import { noForgottenVariant } from "./no-forgotten-variant/meta.ts";
import { noHiddenVariants } from "./no-hidden-variants/meta.ts";
import { noPlaceholderArm } from "./no-placeholder-arm/meta.ts";
import { noRedundantWildcard } from "./no-redundant-wildcard/meta.ts";
import { noUnfinishedMatch } from "./no-unfinished-match/meta.ts";
import { noUnreachableArm } from "./no-unreachable-arm/meta.ts";
import { reviewNewVariant } from "./review-new-variant/meta.ts";
import { wildcardLast } from "./wildcard-last/meta.ts";

const METAS = {
  exhaustive,
  "no-unreachable-arm": noUnreachableArm,
  "wildcard-last": wildcardLast,
  "no-duplicate-tag": noDuplicateTag,
  "no-unfinished-match": noUnfinishedMatch,
  "no-redundant-wildcard": noRedundantWildcard,
  "no-hidden-variants": noHiddenVariants,
  "no-placeholder-arm": noPlaceholderArm,
  "no-forgotten-variant": noForgottenVariant,
  "review-new-variant": reviewNewVariant,
} satisfies Record<RuleName, unknown>;

export type { RuleName };

type OptionsOf<Name extends RuleName> =
  (typeof METAS)[Name] extends RuleMeta<infer Options> ? Options : never;

export type RuleOptions = { readonly [Name in RuleName]?: OptionsOf<Name> | undefined };

/** Every rule, under the name of its page. The checks stand apart, so that a cached run need not load the analysis. */
export const RULES: Readonly<Record<RuleName, RuleMeta>> = METAS;

export const RULE_NAMES = Object.keys(METAS) as RuleName[];

/** The rules that compare the code with a base. */
export const NEW_VARIANT_RULES: readonly RuleName[] = ["no-forgotten-variant", "review-new-variant"];

export const PRESETS: readonly Preset[] = ["recommended", "strict"];

export function runsIn(rule: RuleName, host: Host): boolean {
  return RULES[rule].hosts.includes(host);
}

/** The rules that a preset turns on. */
export function severitiesOf(preset: Preset): Map<RuleName, Severity> {
  return new Map(
    RULE_NAMES.flatMap((name) => {
      const level = RULES[name].levels[preset];
      return level === "off" ? [] : [[name, level] as const];
    }),
  );
}

export function optionsOf(preset: Preset): RuleOptions {
  return Object.fromEntries(
    RULE_NAMES.flatMap((name) => {
      const options = RULES[name].options?.presets?.[preset];
      return options ? [[name, options]] : [];
    }),
  );
}
