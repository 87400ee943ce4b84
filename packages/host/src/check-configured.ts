import { checkingFile, type FileReport, type Finding, type Severity } from "@casewise/analyzer";
import { runAlone, type Compiler, type Job, type SourceFile } from "@casewise/compiler";
import { withInlineConfig, withoutDisabled } from "./comments/eslint.ts";
import { withoutIgnored } from "./comments/ignore.ts";
import { commentedSource } from "./comments/in-source.ts";
import type { Config } from "./config.ts";

export interface RatedFinding extends Finding {
  readonly severity: Severity;
}

export interface RatedReport extends FileReport {
  readonly findings: readonly RatedFinding[];
  /** How many more findings comments have silenced. */
  readonly silenced: number;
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
    silenced: report.findings.length - findings.length,
    findings: findings.map((finding) => ({ ...finding, severity: severities.get(finding.rule) ?? "error" })),
  };
}
