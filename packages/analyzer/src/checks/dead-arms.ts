import {
  checkCoverage,
  childrenOf,
  type Coverage,
  type DeadPart,
  type MarkedPattern,
  type Pattern,
  type Space,
  type Value,
} from "@casewise/engine";
import type { Finding, Fix, Related } from "../finding.ts";
import { offer } from "../fixes/make-fix.ts";
import { Writer } from "../fixes/writer.ts";
import type { Arm, Match, Part } from "../match.ts";
import type { Source } from "../source.ts";
import { lazy } from "../memo.ts";
import type { RuleName } from "../rules.ts";
import { lineOf } from "../syntax/lines.ts";
import { looseSpaces, stableSpaces, warySpaces, type Spaces } from "../types/spaces.ts";
import * as messages from "../wording/messages.ts";
import { Speller } from "./misspelling.ts";

const { FIX_TITLES, NOTES } = messages;

/** Sorts what the engine found dead into `no-unreachable-arm` and `no-redundant-wildcard`. */
export function checkDeadArms(
  source: Source,
  match: Match,
  space: Space,
  proof: Coverage,
  rules: ReadonlySet<RuleName>,
): Finding[] {
  const { compiler, file } = source;
  const arms = match.arms("proof");
  const firstCatchAll = arms.findIndex((arm) => arm.catchAll);
  const speller = new Speller(space, arms);
  const subjectName = lazy(() => match.subject.name());
  const deadIn = (spaces: Spaces): Set<MarkedPattern | number> => {
    const { dead } = checkCoverage(
      match.subject.space(spaces),
      arms.map((arm) => arm.pattern),
    );
    return new Set(dead.map((part) => part.alternative ?? part.arm));
  };
  const deadIfLoose = lazy(() => deadIn(looseSpaces(compiler)));
  const deadIfStable = lazy(() => deadIn(stableSpaces(compiler)));
  const deadIfWary = lazy(() => deadIn(warySpaces(compiler)));

  const describe = ({ arm: position, alternative, coveredBy }: DeadPart): Finding[] => {
    const arm = arms[position] as Arm;
    const part: Part | undefined = alternative ? arm.alternatives?.get(alternative) : arm;
    if (!part) return [];
    const finding = (
      rule: RuleName,
      message: string,
      takers: readonly Arm[] = [],
      fixes = (): Fix[] => [],
    ): Finding[] => {
      const related = takers
        .slice(0, messages.MOST_NAMED)
        .map(({ span }): Related => ({ ...span, fileName: file.fileName, message: NOTES.takesItFirst }));
      return [{ rule, ...part.span, message, related, fixes }];
    };
    const words = { isAlternative: alternative !== undefined, text: part.text() };
    const removal = (): Fix[] =>
      offer("remove-arm", alternative ? FIX_TITLES.removeAlternative : FIX_TITLES.removeArm, part.remove?.());

    if (arm.catchAll && position === firstCatchAll) {
      const isReported =
        rules.has("no-redundant-wildcard") && !part.isExcused?.({ fitsNoValue: false, looksMisspelt: false });
      if (!isReported || arm.catchAll.neverAssertion() || !deadIfStable().has(position)) return [];
      return finding("no-redundant-wildcard", messages.redundantCatchAll(arm.catchAll.name, subjectName()));
    }
    if (arm.catchAll?.neverAssertion() || !deadIfStable().has(alternative ?? position)) return [];
    const catchAll = firstCatchAll < position ? arms[firstCatchAll] : undefined;
    const fitsNoValue = coveredBy.length === 0 && !catchAll;
    const slip = fitsNoValue ? speller.slipIn(part) : undefined;
    if (part.isExcused?.({ fitsNoValue, looksMisspelt: slip !== undefined })) return [];
    if (fitsNoValue && !slip && match.subject.isConstructed?.()) return [];
    if (catchAll)
      return finding(
        "no-unreachable-arm",
        messages.belowCatchAll(words, lineOf(file, catchAll.span.start)),
        [catchAll],
        removal,
      );

    if (
      namesAnyOf(alternative ?? arm.pattern, match.nullishValues ?? [null, undefined]) &&
      !deadIfLoose().has(alternative ?? position)
    ) {
      return finding("no-redundant-wildcard", messages.redundantNullish(words, subjectName()));
    }
    if (slip) {
      return finding(
        "no-unreachable-arm",
        messages.misspelt(slip.spelling.word, subjectName(), slip.guess),
        [],
        () => {
          const writer = new Writer(source, match.subject.node, "fix");
          const edit = slip.isTaken ? undefined : slip.spelling.replace(slip.guess, writer);
          return [
            ...offer("correct-spelling", FIX_TITLES.respell(slip.guess), edit && [edit], writer),
            ...removal(),
          ];
        },
      );
    }
    if (!deadIfWary().has(alternative ?? position)) return [];
    if (fitsNoValue)
      return finding("no-unreachable-arm", messages.fitsNoValue(words, subjectName()), [], removal);
    const takers = coveredBy.filter((taker) => taker !== position).map((taker) => arms[taker] as Arm);
    const lines = takers.map(({ span }) => lineOf(file, span.start));
    return finding(
      "no-unreachable-arm",
      messages.shadowed(words, lines, takers.length === 0),
      takers,
      removal,
    );
  };
  return proof.dead.flatMap(describe);
}

function namesAnyOf(pattern: Pattern, values: readonly Value[]): boolean {
  if (pattern.kind === "literal") return values.includes(pattern.value);
  return childrenOf(pattern).some((child) => namesAnyOf(child, values));
}
