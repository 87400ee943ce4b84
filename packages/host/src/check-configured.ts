import {
  checkingFile,
  NEW_VARIANT_RULES,
  type FileReport,
  type Finding,
  type Severity,
  type Span,
} from "@casewise/analyzer";
import { runAlone, type Compiler, type Job, type SourceFile } from "@casewise/compiler";
import { withInlineConfig, withoutDisabled } from "./comments/eslint.ts";
import { idleIgnores, withoutIgnored } from "./comments/ignore.ts";
import { commentedSource } from "./comments/in-source.ts";
import type { Config } from "./config.ts";

export interface RatedFinding extends Finding {
  readonly severity: Severity;
}

export interface RatedReport extends FileReport {
  readonly findings: readonly RatedFinding[];
  /** How many more findings comments have silenced. */
  readonly silenced: number;
  /** Each `casewise-ignore` that silences nothing. */
  readonly idleIgnores: readonly Span[];
}

/** `checkFile` with what ESLint would add: severities, and the comments that set rules or silence findings. */
export function checkConfigured(
  compiler: Compiler,
  file: SourceFile,
  config: Config,
  checkpoint?: () => void,
): RatedReport {
  return runAlone(compiler, checkingConfigured(compiler, file, config, checkpoint));
}

export function* checkingConfigured(
  compiler: Compiler,
  file: SourceFile,
  config: Config,
  checkpoint?: () => void,
): Job<RatedReport> {
  const source = commentedSource(compiler, file);
  const { severities, settings, ruleOptions } = withInlineConfig(source, config);
  const report = yield* checkingFile(compiler, file, {
    rules: new Set(severities.keys()),
    settings,
    ruleOptions,
    checkpoint,
    wantsSites: config.wantsSites,
  });
  const findings = withoutIgnored(source, withoutDisabled(source, report.findings));
  return {
    ...report,
    // The rules on new variants run later, and a comment without names may be meant for them.
    idleIgnores: config.wantsSites
      ? []
      : idleIgnores(source, report, (rule) => severities.has(rule) && !NEW_VARIANT_RULES.includes(rule)),
    silenced: report.findings.length - findings.length,
    findings: findings.map((finding) => ({ ...finding, severity: severities.get(finding.rule) ?? "error" })),
  };
}
