export { checkFile, type CheckOptions } from "./check-file.ts";
export { classicCompiler } from "./compiler/classic.ts";
export type { Compiler } from "./compiler/compiler.ts";
export { inSteps, runAlone, type Job } from "./compiler/jobs.ts";
export { packageOf } from "./compiler/packages.ts";
export type { SourceFile } from "./compiler/nodes.ts";
export type { Edit, FileReport, Finding, Fix, FixKind, Related, Skip, SkipReason, Span } from "./finding.ts";
export {
  checkConfigured,
  checkingConfigured,
  type RatedFinding,
  type RatedReport,
} from "./hosting/check-configured.ts";
export type { Commented } from "./hosting/comments/commented.ts";
export { withInlineConfig } from "./hosting/comments/eslint.ts";
export { withoutIgnored } from "./hosting/comments/ignore.ts";
export { ignoreFix } from "./hosting/comments/ignore-fix.ts";
export { commentedSource } from "./hosting/comments/in-source.ts";
export { parseConfig, PLUGIN_NAME, type Config, type Overrides, type Severity } from "./hosting/config.ts";
export { decode, type Decoded, type Encoding } from "./hosting/encoding.ts";
export { addAllArms, fixAll, missingArms, safeFix, type Recheck } from "./hosting/fix-all.ts";
export { ignoreMatcher } from "./hosting/ignore-globs.ts";
export { claimsTags, programWideWords, wantsPlainUnions } from "./hosting/program-wide.ts";
export { printAllowances, type Allowances } from "./hosting/suppressions/format.ts";
export {
  errorsByRule,
  keyIn,
  OWN_SUPPRESSIONS,
  SUPPRESSION_FILES,
  Suppressions,
  type SuppressionsFile,
} from "./hosting/suppressions/suppressions.ts";
export { textFile, writtenFile, type TextFile } from "./hosting/text-file.ts";
export {
  PRESETS,
  RULE_NAMES,
  RULES,
  rulesOfPreset,
  type Preset,
  type RuleInfo,
  type RuleName,
} from "./rules.ts";
export { ConfigError, DIALECTS, parseSettings, type Settings } from "./settings.ts";
export { OPTION_SCHEMAS, PRESET_OPTIONS, type RuleOptions } from "./rule-options.ts";
export { printable } from "./wording/escape.ts";
export { FIX_TITLES, notChecked, SKIP_REASONS } from "./wording/messages.ts";
