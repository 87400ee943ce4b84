import { lazy } from "@casewise/compiler";
import { offer } from "../../fixes/make-fix.ts";
import { Writer } from "../../fixes/writer.ts";
import type { Fix, Related } from "../../model/finding.ts";
import type { Arm, Match } from "../../model/match.ts";
import type { MatchCoverage, Problem, RuleChecks } from "../../model/rule.ts";
import type { Source } from "../../model/source.ts";
import { lineOf } from "../../semantics/syntax/lines.ts";
import { isExpectedToFail, isUnderTsIgnore } from "../../semantics/syntax/ts-ignore.ts";
import * as messages from "../../wording/messages.ts";
import { faultIn } from "./fault.ts";
import { Speller, typoInKeys, type Typo } from "./misspelling.ts";

const { FIX_TITLES, NOTES } = messages;

/** Each takes several searches of the subject's type, so only the first dead arms of a match have their fault named. */
const MOST_FAULTS = 50;

export const noUnreachableArm: RuleChecks = { match: checkReplacedKeys, coverage: checkDeadArms };

function checkReplacedKeys({ file }: Source, match: Match): Problem[] {
  return (match.keyOrders?.() ?? [])
    .flatMap(({ replaced }) => replaced)
    .map(({ label, span, winner, remove }) => ({
      ...span,
      message: messages.replacedKey(label, lineOf(file, winner.start)),
      related: [{ ...winner, fileName: file.fileName, message: NOTES.laterKey }],
      fixes: () => offer("remove-arm", FIX_TITLES.removeArm, remove()),
    }));
}

/** An idle catch-all and a defence against `null` are left to `no-redundant-wildcard`. */
function checkDeadArms(source: Source, match: Match, { candidates }: MatchCoverage): Problem[] {
  const { file } = source;
  const { subject } = match;
  const arms = match.arms("proof");
  const firstCatchAll = arms.findIndex((arm) => arm.catchAll);
  const speller = lazy(() => new Speller(subject.possible(), arms));
  const lineOfArm = ({ span }: Pick<Arm, "span">): number => lineOf(file, span.start);
  const isBranch = match.statement?.form === "branches";

  const respell = ({ spelling, guess, isTaken }: Typo): Fix[] => {
    const writer = new Writer(source, subject.node, "fix");
    const edit = isTaken ? undefined : spelling.replace(guess, writer);
    return offer("correct-spelling", FIX_TITLES.respell(guess), edit && [edit], writer);
  };

  // Object types are open, so such an arm is not proved dead.
  const misspeltKeys = arms.flatMap((arm): Problem[] => {
    const typo =
      arm.overrulesType || !arm.keys?.length
        ? undefined
        : typoInKeys(source.compiler, subject.possible(), arm);
    if (!typo || [typo.spelling.span, arm.span].some((span) => isUnderTsIgnore(file, span))) return [];
    if (candidates.some((candidate) => candidate.arm === arm && !candidate.isAlternative)) return [];
    const message = messages.misspeltKey(typo.spelling.word, subject.name(), typo.guess);
    return [{ ...typo.spelling.span, message, fixes: () => respell(typo) }];
  });

  const deadParts = candidates.flatMap((candidate, index): Problem[] => {
    const { position, arm, part, isAlternative } = candidate;
    if (position === firstCatchAll || arm.catchAll?.neverAssertion() || part.isRequired?.()) return [];
    const words = {
      isAlternative,
      noun: isBranch && match.noun !== "Switch" ? "branch" : "arm",
      text: part.text(),
    };
    const finding = (
      message: string,
      takers: readonly Pick<Arm, "span">[] = [],
      repair = (): Fix[] => [],
    ): Problem[] => [
      {
        ...part.span,
        message,
        related: takers
          .slice(0, messages.MOST_NAMED)
          .map(({ span }): Related => ({ ...span, fileName: file.fileName, message: NOTES.takesItFirst })),
        fixes: () => [
          ...repair(),
          ...offer(
            "remove-arm",
            isAlternative ? FIX_TITLES.removeAlternative : FIX_TITLES.removeArm,
            isExpectedToFail(file, part.span) ? undefined : part.remove?.(),
          ),
        ],
      },
    ];

    const catchAll = firstCatchAll < position ? arms[firstCatchAll] : undefined;
    const typo =
      candidate.fitsNoValue && !candidate.overrulesType && !catchAll ? speller().typoIn(part) : undefined;
    if (typo)
      return finding(
        messages.misspelt(typo.spelling.word, subject.name(), typo.guess, typo.spelling.path.length > 0),
        [],
        () => respell(typo),
      );

    const proof = part.isShared ? undefined : candidate.proof();
    if (!proof) return [];
    if (catchAll) return finding(messages.belowCatchAll(words, lineOfArm(catchAll)), [catchAll]);
    const { flaw } = part;
    if (flaw)
      return finding(messages.flawed(flaw, isAlternative), [], () =>
        flaw.kind === "joined" ? offer("split-label", FIX_TITLES.splitLabel, flaw.split?.()) : [],
      );
    if (candidate.isDefence()) return [];
    const takers = proof.coveredBy.filter((taker) => taker !== position).map((taker) => arms[taker] as Arm);
    if (proof.above.length > 0) {
      const tests = [...proof.above.map((span) => ({ span })), ...takers];
      return finding(messages.ruledOutAbove(words, tests.map(lineOfArm)), tests);
    }
    if (proof.coveredBy.length === 0) {
      if (isBranch) return finding(messages.neverHolds(words));
      const fault =
        match.statement || index >= MOST_FAULTS
          ? undefined
          : faultIn(subject.possible(), arm.pattern, proof.alternative);
      return finding(messages.fitsNoValue(words, subject.name(), fault));
    }
    return finding(messages.shadowed(words, takers.map(lineOfArm), takers.length === 0), takers);
  });
  return [...deadParts, ...misspeltKeys];
}
