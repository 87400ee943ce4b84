export { checkFile, type CheckOptions } from "./check-file.ts";
export { classicCompiler } from "./compiler/classic.ts";
export type { Compiler } from "./compiler/compiler.ts";
export type { SourceFile } from "./compiler/nodes.ts";
export type { Edit, FileReport, Finding, Fix, FixKind, Related, Skip, SkipReason, Span } from "./finding.ts";
export { checkConfigured, type RatedFinding, type RatedReport } from "./hosting/check-configured.ts";
export { parseConfig, PLUGIN_NAME, type Config, type Overrides, type Severity } from "./hosting/config.ts";
export { ignoreMatcher } from "./hosting/ignore-globs.ts";
export { textFile, type TextFile } from "./hosting/text-file.ts";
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
export { FIX_TITLES, needsTypeInformation, otherTypeScript, SKIP_REASONS } from "./wording/messages.ts";
