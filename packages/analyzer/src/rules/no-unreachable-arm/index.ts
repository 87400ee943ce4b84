import { lazy } from "@casewise/compiler";
import type { Suspect } from "../../coverage/dead-parts.ts";
import { offer } from "../../fixes/make-fix.ts";
import { Writer } from "../../fixes/writer.ts";
import type { Finding, Fix, Related } from "../../model/finding.ts";
import type { Arm, Match } from "../../model/match.ts";
import type { Source } from "../../model/source.ts";
import { lineOf } from "../../semantics/syntax/lines.ts";
import { isUnderTsIgnore } from "../../semantics/syntax/ts-ignore.ts";
import * as messages from "../../wording/messages.ts";
import { slipInKeys, Speller, type Slip } from "./misspelling.ts";

const { FIX_TITLES, NOTES } = messages;

/** An idle catch-all and a defence against `null` are left to `no-redundant-wildcard`. */
export function checkUnreachableArms(source: Source, match: Match, suspects: readonly Suspect[]): Finding[] {
  const { file } = source;
  const { subject } = match;
  const arms = match.arms("proof");
  const firstCatchAll = arms.findIndex((arm) => arm.catchAll);
  const speller = lazy(() => new Speller(subject.possible(), arms));
  const lineOfArm = ({ span }: Arm): number => lineOf(file, span.start);
  const isBranch = match.statement?.form === "branches";

  const respell = ({ spelling, guess, isTaken }: Slip): Fix[] => {
    const writer = new Writer(source, subject.node, "fix");
    const edit = isTaken ? undefined : spelling.replace(guess, writer);
    return offer("correct-spelling", FIX_TITLES.respell(guess), edit && [edit], writer);
  };

  // Object types are open, so such an arm is not proved dead.
  const misspeltKeys = arms.flatMap((arm): Finding[] => {
    const slip =
      arm.overrulesType || !arm.keys?.length
        ? undefined
        : slipInKeys(source.compiler, subject.possible(), arm);
    if (!slip || [slip.spelling.span, arm.span].some((span) => isUnderTsIgnore(file, span))) return [];
    if (suspects.some((suspect) => suspect.arm === arm && !suspect.isAlternative)) return [];
    const message = messages.misspeltKey(slip.spelling.word, subject.name(), slip.guess);
    return [
      { rule: "no-unreachable-arm", ...slip.spelling.span, message, related: [], fixes: () => respell(slip) },
    ];
  });

  const deadParts = suspects.flatMap((suspect): Finding[] => {
    const { position, arm, part, isAlternative } = suspect;
    if (position === firstCatchAll || arm.catchAll?.neverAssertion() || part.isRequired?.()) return [];
    const words = {
      isAlternative,
      noun: isBranch && match.noun !== "Switch" ? "branch" : "arm",
      text: part.text(),
    };
    const finding = (message: string, takers: readonly Arm[] = [], repair = (): Fix[] => []): Finding[] => [
      {
        rule: "no-unreachable-arm",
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
            part.remove?.(),
          ),
        ],
      },
    ];

    const catchAll = firstCatchAll < position ? arms[firstCatchAll] : undefined;
    const slip =
      suspect.fitsNoValue && !suspect.overrulesType && !catchAll ? speller().slipIn(part) : undefined;
    if (slip)
      return finding(
        messages.misspelt(slip.spelling.word, subject.name(), slip.guess, slip.spelling.path.length > 0),
        [],
        () => respell(slip),
      );

    const proof = part.isShared ? undefined : suspect.proof();
    if (!proof) return [];
    if (catchAll) return finding(messages.belowCatchAll(words, lineOfArm(catchAll)), [catchAll]);
    if (part.flaw) return finding(part.flaw.message, [], part.flaw.fixes);
    if (suspect.isDefence()) return [];
    if (proof.takers.length === 0)
      return isBranch ? [] : finding(messages.fitsNoValue(words, subject.name()));
    const takers = proof.takers.filter((taker) => taker !== position).map((taker) => arms[taker] as Arm);
    return finding(messages.shadowed(words, takers.map(lineOfArm), takers.length === 0), takers);
  });
  return [...deadParts, ...misspeltKeys];
}
