import { inSteps, runAlone, type Compiler, type Job, type SourceFile } from "@casewise/compiler";
import { checkMarker } from "./check-marker.ts";
import { checkMatch, type Verdict } from "./check-match.ts";
import type { FileReport, Finding, Skip } from "./model/finding.ts";
import type { Match } from "./model/match.ts";
import type { Source } from "./model/source.ts";
import { mapBack } from "./origin/map-back.ts";
import { writtenSpan } from "./origin/origin.ts";
import { READERS } from "./readers/dialects/index.ts";
import { isPartOfAMatch } from "./readers/dialects/lists/overlap.ts";
import { CHECKS, findingsOf } from "./rules/checks.ts";
import { RULE_NAMES, type RuleName, type RuleOptions } from "./rules/index.ts";
import { markersIn } from "./semantics/syntax/markers.ts";
import { outlineOf } from "./semantics/syntax/outline.ts";
import { isDialectOn, type Settings } from "./settings.ts";
import { sitesOf } from "./sites/sites.ts";
import { shortened } from "./wording/messages.ts";

export interface CheckOptions {
  readonly rules: ReadonlySet<RuleName>;
  readonly settings: Settings;
  readonly ruleOptions: RuleOptions;
  readonly wantsSites?: boolean | undefined;
  /** Called between matches. A host cancels by throwing from it. */
  readonly checkpoint?: () => void;
}

/** The one analysis of a file, which every host runs. It throws if it fails: no failure looks like a clean file. */
export function checkFile(compiler: Compiler, file: SourceFile, options: CheckOptions): FileReport {
  return runAlone(compiler, checkingFile(compiler, file, options));
}

/** `checkFile` as a job, for a host that checks many files at once. */
export function* checkingFile(compiler: Compiler, file: SourceFile, options: CheckOptions): Job<FileReport> {
  const { settings, ruleOptions, checkpoint, wantsSites = false } = options;
  const rules = RULE_NAMES.filter((rule) => options.rules.has(rule));
  const markers =
    options.rules.has("exhaustive") && isDialectOn(settings, "lists") ? markersIn(compiler, file) : [];
  const outline = outlineOf(compiler, file);
  const source: Source = { compiler, file, settings, outline, wantsSites: wantsSites || markers.length > 0 };
  const findings: (readonly Finding[])[] = [];
  // The forks of a stored chain are several matches with one subject, and count as one.
  const checked = new Map<number, number>();
  const skipped = new Map<number, Skip>();
  const count = ({ subject: { span } }: Match, { skip }: Verdict): void => {
    if (skip) skipped.set(span.start, { ...span, reason: skip });
    else checked.set((writtenSpan(file, span) ?? span).start, span.start);
  };

  const readSteps = yield* inSteps(READERS, (read) => read(source));
  const found = yield* inSteps(readSteps.flat(), (read) => {
    checkpoint?.();
    return [...read()];
  });
  const outcomes = yield* inSteps(found.flat(), (match) => {
    checkpoint?.();
    if ("reason" in match) return match;
    return (
      writtenSpan(file, match.subject.span) && {
        match,
        verdict: checkMatch(source, match, rules, ruleOptions),
      }
    );
  });
  for (const outcome of outcomes.filter((each) => each !== undefined)) {
    if ("reason" in outcome) {
      skipped.set(outcome.start, outcome);
      continue;
    }
    const { match, verdict } = outcome;
    findings.push(verdict.findings);
    if (!match.isIncidental || verdict.skip === "complex") count(match, verdict);
  }

  for (const rule of rules) {
    checkpoint?.();
    const job = CHECKS[rule].file?.(source, ruleOptions[rule] ?? {});
    if (job) findings.push(findingsOf(rule, yield* job));
  }

  const matches = outcomes.flatMap((outcome) => (outcome && "match" in outcome ? outcome.match : []));
  const skips = outcomes.flatMap((outcome) => (outcome && "reason" in outcome ? outcome : []));
  const ofMarkers = yield* inSteps(markers, (marker) => ({
    written: marker.written,
    ...checkMarker(source, marker, matches, skips),
  }));
  const gapsShown = new Set(
    findings.flat().flatMap(({ rule, start }) => (rule === "exhaustive" ? start : [])),
  );
  for (const { match, verdict } of ofMarkers.flatMap(({ marked }) => marked)) {
    findings.push(verdict.findings.filter(({ start }) => !gapsShown.has(start)));
    count(match, verdict);
  }

  const sitesByMatch = yield* inSteps(wantsSites ? matches : [], (match) =>
    isPartOfAMatch(match, matches) ? [] : sitesOf(compiler, match),
  );
  const sites = sitesByMatch.map((each, at) => {
    if (each !== "complex") return each;
    // Where rules run, they have said so.
    const span = rules.length === 0 && matches[at]?.subject.span;
    if (span) skipped.set(span.start, { ...span, reason: "complex" });
    return [];
  });

  const distinct = new Map(findings.flat().map((each) => [`${each.start} ${each.message}`, each]));
  const report = mapBack(compiler, file, {
    findings: [...distinct.values()].sort(
      (a, b) =>
        a.start - b.start ||
        RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule) ||
        (a.message < b.message ? -1 : 1),
    ),
    matches: [...checked.values()].filter((start) => !skipped.has(start)).length,
    sites: sites.flat().sort((a, b) => a.start - b.start),
    skipped: [...skipped.values()].sort((a, b) => a.start - b.start),
  });
  // A marker is placed in the author's text already.
  const idleMarkers = ofMarkers.flatMap(({ written, fault }) =>
    fault ? { ...written, message: fault } : [],
  );
  const all = [...report.findings, ...findingsOf("exhaustive", idleMarkers)].sort(
    (a, b) => a.start - b.start,
  );
  // A name or a literal in a message can be of any length.
  return {
    ...report,
    findings: all.map((each) => ({ ...each, message: shortened(each.message) })),
  };
}
