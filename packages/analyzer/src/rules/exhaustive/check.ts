import { append } from "@casewise/compiler";
import type { Doubt } from "@casewise/engine";
import { caseKeys } from "../../coverage/case-keys.ts";
import { findGap, listCases } from "../../coverage/missing.ts";
import { offer } from "../../fixes/make-fix.ts";
import { Writer } from "../../fixes/writer.ts";
import type { SkipReason } from "../../model/finding.ts";
import type { Match } from "../../model/match.ts";
import type { MatchCoverage, Problem, RuleChecks } from "../../model/rule.ts";
import type { Source } from "../../model/source.ts";
import { lineOf } from "../../semantics/syntax/lines.ts";
import { FIX_TITLES, notExhaustive } from "../../wording/messages.ts";
import { withExpectedCases } from "../expected-cases.ts";
import type { ExhaustiveOptions } from "./meta.ts";
import { isAllowedPartialChain, leavesOnPurpose, listsNothing } from "./partial-statements.ts";

export const exhaustive: RuleChecks<ExhaustiveOptions> = { coverage: checkGaps };

function checkGaps(
  source: Source,
  match: Match,
  { proof }: MatchCoverage,
  options: ExhaustiveOptions,
): Problem[] | { readonly skip: SkipReason } {
  if (!match.mustCover || match.subject.untyped || isAllowedPartialChain(match, options)) return [];
  const arms = match.arms("proof");
  const catchAll = arms.findIndex((arm) => arm.catchAll);
  let count = arms.length;
  if (catchAll >= 0) {
    const isIdle = proof.dead.some((part) => part.arm === catchAll && !part.alternative);
    if (!isIdle && arms[catchAll]?.catchAll?.neverAssertion() === "asserts") count = catchAll;
  }
  const isProvedComplete = match.joint ? catchAll >= 0 : proof.missing.length === 0;
  if (count === arms.length && isProvedComplete) return [];

  const { subject } = match;
  const partial = catchAll < 0 ? match.statement : undefined;
  if (partial && listsNothing(match, partial)) return [];
  const gap = findGap(source, withExpectedCases(match), count);
  if (!gap || (partial && leavesOnPurpose(match, partial, gap.cases, options))) return [];
  if (gap.skip) return { skip: gap.skip };
  const doubts = new Map<Doubt, number[]>();
  for (const [arm, doubt] of [...gap.doubts].sort(([a], [b]) => a.span.start - b.span.start)) {
    append(doubts, doubt, lineOf(source.file, arm.span.start));
  }
  return [
    {
      ...subject.span,
      message: notExhaustive(match.noun, subject.name(), listCases(source, match, gap), doubts),
      related: match.related ?? [],
      missing: gap.complete ? caseKeys(gap.cases) : null,
      fixes(form) {
        if (!gap.complete) return [];
        const writer = new Writer(source, subject.node, "fix", form);
        const keeper = new Writer(source, subject.node, "fix");
        const { notation } = match;
        return [
          ...offer("add-missing-arms", FIX_TITLES.addArms, notation.addArms(gap.cases, writer), writer),
          ...offer("accept-gaps", FIX_TITLES.acceptGaps, notation.acceptGaps?.(gap.cases, keeper), keeper),
        ];
      },
    },
  ];
}
