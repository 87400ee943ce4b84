export {
  checkConfigured,
  checkingConfigured,
  type RatedFinding,
  type RatedReport,
} from "./check-configured.ts";
export type { Commented } from "./comments/commented.ts";
export { withInlineConfig, withoutDisabled } from "./comments/eslint.ts";
export { withoutIgnored } from "./comments/ignore.ts";
export { ignoreFix } from "./comments/ignore-fix.ts";
export { commentedComponent } from "./comments/in-component.ts";
export { commentedSource } from "./comments/in-source.ts";
export type { Severity } from "@casewise/analyzer";
export { forHost, parseConfig, PLUGIN_NAME, type Config, type Overrides } from "./config.ts";
export { ConfigError, parseSettings } from "./options.ts";
export { decode, type Decoded, type Encoding } from "./encoding.ts";
export {
  acceptedGaps,
  addAllArms,
  fixAll,
  missingArms,
  safeFix,
  type FixChoice,
  type FixedFile,
  type Recheck,
} from "./fix-all.ts";
export { ignoreMatcher } from "./ignore-globs.ts";
export { printAllowances, type Allowances } from "./suppressions/format.ts";
export { allowanceFor, prunedAllowance } from "./suppressions/entries.ts";
export {
  errorsByRule,
  keyIn,
  OWN_SUPPRESSIONS,
  SUPPRESSION_FILES,
  Suppressions,
  type SuppressionsFile,
} from "./suppressions/suppressions.ts";
export { textFile, writtenFile, type TextFile } from "./text-file.ts";
export { rateSites, type SiteRating } from "./site-ratings.ts";
