import { lazy, memoize } from "@casewise/compiler";
import {
  checkCoverage,
  UNTYPED,
  type Coverage,
  type DeadPart,
  type Pattern,
  type Space,
  type Value,
} from "@casewise/engine";
import type { Arm, Match, Part } from "../model/match.ts";
import type { Source } from "../model/source.ts";
import { withParts } from "../semantics/conditions/patterns.ts";
import { withStrayValues } from "../semantics/flow/strays.ts";
import { isUnderTsIgnore } from "../semantics/syntax/ts-ignore.ts";

/** An arm or an alternative that no assumed value reaches. */
export interface DeadCandidate {
  readonly position: number;
  readonly arm: Arm;
  readonly part: Part;
  readonly isAlternative: boolean;
  /** Whether no assumed value would match it even if it stood first. */
  readonly fitsNoValue: boolean;
  /** Whether its author has said that the type is wrong, with a cast or a comment. */
  readonly overrulesType: boolean;
  /** Defined if no possible value reaches it either: the arms that take its values first, if it has any. */
  proof(): { readonly takers: readonly number[] } | undefined;
  /** Whether it waits for a `null` or `undefined` that the type rules out. */
  isDefence(): boolean;
}

/** The assumed values are among the possible ones, so only what is dead for those is worth the second question. */
export function deadCandidatesIn({ file }: Source, match: Match, assumed: Coverage): DeadCandidate[] {
  const arms = match.arms("proof");
  const { subject, nullishValues = [null, undefined] } = match;
  const deadIn = memoize((space: Space) => {
    const { dead } = checkCoverage(
      space,
      arms.map((arm) => arm.pattern),
    );
    return new Map(dead.map((each) => [each.alternative ?? each.arm, each]));
  });
  const withNullish = lazy(() => withStrayValues(subject.possible(), nullishValues));

  return assumed.dead.flatMap(({ arm: position, alternative, coveredBy }): DeadCandidate[] => {
    const arm = arms[position] as Arm;
    const part = alternative ? arm.alternatives?.get(alternative) : arm;
    if (!part) return [];
    const overrulesType =
      part.overrulesType === true || [part.span, subject.span].some((span) => isUnderTsIgnore(file, span));
    const verdictIn = (space: Space): DeadPart | undefined => deadIn(space).get(alternative ?? position);
    const proof = (): ReturnType<DeadCandidate["proof"]> => {
      const dead = verdictIn(overrulesType ? UNTYPED : subject.possible());
      return dead && { takers: dead.coveredBy };
    };
    const isDefence = (): boolean =>
      namesAnyOf(alternative ?? arm.pattern, nullishValues) && !verdictIn(withNullish());
    return [
      {
        position,
        arm,
        part,
        isAlternative: alternative !== undefined,
        fitsNoValue: coveredBy.length === 0,
        overrulesType,
        proof,
        isDefence,
      },
    ];
  });
}

function namesAnyOf(pattern: Pattern, values: readonly Value[]): boolean {
  return withParts(pattern).some((part) => part.kind === "literal" && values.includes(part.value));
}
