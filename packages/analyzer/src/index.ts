export { checkFile, type CheckOptions } from "./check-file.ts";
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
export {
  PRESETS,
  RULE_NAMES,
  RULES,
  rulesOfPreset,
  type Preset,
  type RuleInfo,
  type RuleName,
} from "./rules/index.ts";
export { ConfigError, DIALECTS, parseSettings, type Settings } from "./settings.ts";
export { OPTION_SCHEMAS, PRESET_OPTIONS, type RuleOptions } from "./rules/options.ts";
export { printable } from "./wording/escape.ts";
export { FIX_TITLES, notChecked, SKIP_REASONS } from "./wording/messages.ts";
export { checkingFile } from "./check-file.ts";
export { originOf } from "./origin/origin.ts";
export { claimsTags, programWideWords, wantsPlainUnions } from "./program-wide.ts";
export { parseRuleOptions } from "./rules/options.ts";
export { expectObject, SETTING_NAMES } from "./settings.ts";
export { spanOf } from "./semantics/syntax/expressions.ts";
export { ignoreTitle, unknownRuleInComment } from "./wording/silencing.ts";
export { didYouMean } from "./wording/spelling.ts";
