import { checkMatch } from "./checks/check-match.ts";
import type { Compiler } from "./compiler/compiler.ts";
import type { SourceFile } from "./compiler/nodes.ts";
import { READERS } from "./dialects/index.ts";
import type { FileReport, Finding, Skip } from "./finding.ts";
import { mapBack } from "./origin/map-back.ts";
import { writtenSpan } from "./origin/origin.ts";
import type { Source } from "./source.ts";
import { RULE_NAMES, type RuleName } from "./rules.ts";
import type { RuleOptions } from "./rule-options.ts";
import type { Settings } from "./settings.ts";
import { outlineOf } from "./syntax/outline.ts";
import { checkAcrossProgram } from "./tags/across-program.ts";
import { doubtfulUnionsIn } from "./tags/declarations.ts";
import { checkUnion } from "./tags/within-union.ts";
import { shortened } from "./wording/messages.ts";

export interface CheckOptions {
  readonly rules: ReadonlySet<RuleName>;
  readonly settings: Settings;
  readonly ruleOptions: RuleOptions;
  /** Called between matches. A host cancels by throwing from it. */
  readonly checkpoint?: () => void;
}

/** The one analysis of a file, which every host runs. It throws if it fails: no failure looks like a clean file. */
export function checkFile(compiler: Compiler, file: SourceFile, options: CheckOptions): FileReport {
  const { rules, settings, checkpoint } = options;
  const source: Source = { compiler, file, settings, outline: outlineOf(compiler, file) };
  const findings: (readonly Finding[])[] = [];
  // The forks of a stored chain are several matches with one subject, and count as one.
  const checked = new Map<number, number>();
  const skipped = new Map<number, Skip>();

  for (const read of READERS) {
    for (const match of read(source)) {
      checkpoint?.();
      if ("reason" in match) {
        skipped.set(match.start, match);
        continue;
      }
      const { span } = match.subject;
      const written = writtenSpan(file, span);
      if (!written) continue;
      const verdict = checkMatch(source, match, rules, options.ruleOptions);
      findings.push(verdict.findings);
      if (verdict.skip) skipped.set(span.start, { ...span, reason: verdict.skip });
      else checked.set(written.start, span.start);
    }
  }

  if (rules.has("no-duplicate-tag")) {
    checkpoint?.();
    const { allow = [], plainUnions = false } = options.ruleOptions["no-duplicate-tag"] ?? {};
    const allowed = new Set(allow);
    findings.push(checkAcrossProgram(compiler, file, plainUnions, allowed));
    findings.push(doubtfulUnionsIn(compiler, file).flatMap((union) => checkUnion(compiler, union, allowed)));
  }

  const distinct = new Map(
    findings
      .flat()
      .filter(({ rule }) => rules.has(rule))
      .map((each) => [`${each.start} ${each.message}`, each]),
  );
  const report = mapBack(compiler, file, {
    findings: [...distinct.values()].sort(
      (a, b) =>
        a.start - b.start ||
        RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule) ||
        (a.message < b.message ? -1 : 1),
    ),
    matches: [...checked.values()].filter((start) => !skipped.has(start)).length,
    skipped: [...skipped.values()].sort((a, b) => a.start - b.start),
  });
  // A name or a literal in a message can be of any length.
  return {
    ...report,
    findings: report.findings.map((each) => ({ ...each, message: shortened(each.message) })),
  };
}
