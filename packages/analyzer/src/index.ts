export { checkFile, checkingFile, type CheckOptions } from "./check-file.ts";
export type {
  Edit,
  FileReport,
  Finding,
  Fix,
  FixKind,
  Related,
  Skip,
  SkipReason,
  Span,
} from "./model/finding.ts";
export type { Host, OptionSchema, Preset, RuleMeta, Severity } from "./model/rule.ts";
export { originOf } from "./origin/origin.ts";
export { claimsTags, programWideWords, wantsPlainUnions } from "./program-wide.ts";
export {
  NEW_VARIANT_RULES,
  optionsOf,
  PRESETS,
  RULE_NAMES,
  RULES,
  runsIn,
  severitiesOf,
  type RuleName,
  type RuleOptions,
} from "./rules/index.ts";
export { spanOf } from "./semantics/syntax/expressions.ts";
export { DIALECTS, type Settings } from "./settings.ts";
export { MISTAKES } from "./wording/config.ts";
export { printable } from "./wording/escape.ts";
export { FIX_TITLES, newSinceSuppressed, notChecked, SKIP_REASONS } from "./wording/messages.ts";
export { ignoreTitle, unknownRuleInComment } from "./wording/silencing.ts";
export { didYouMean } from "./wording/spelling.ts";
export type { Place, Site, SiteKind, SiteVariant, Union, Variant } from "./model/site.ts";
export { variantsOfType } from "./sites/variants.ts";
export { compareSites, lacksNoNewVariant, type NewVariantFinding } from "./rules/new-variants/compare.ts";
export { mayLackNewVariant, wordsIn, type FileVersion } from "./rules/new-variants/sites.ts";
export { typesNamed, variantsOn, type NamedType } from "./sites/named-types.ts";
export { isCaseWithin } from "./coverage/case-keys.ts";
