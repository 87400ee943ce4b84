import { lazy, memoize } from "@casewise/compiler";
import {
  checkCoverage,
  childrenOf,
  UNTOLD,
  type Coverage,
  type DeadPart,
  type Pattern,
  type Space,
  type Value,
} from "@casewise/engine";
import type { Arm, Match, Part } from "../model/match.ts";
import type { Source } from "../model/source.ts";
import { withStrayValues } from "../semantics/flow/strays.ts";
import { isUnderTsIgnore } from "../semantics/syntax/ts-ignore.ts";

/** An arm or an alternative that no assumed value reaches. */
export interface Suspect {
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
export function suspectsIn({ file }: Source, match: Match, assumed: Coverage): Suspect[] {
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

  return assumed.dead.flatMap(({ arm: position, alternative, coveredBy }): Suspect[] => {
    const arm = arms[position] as Arm;
    const part = alternative ? arm.alternatives?.get(alternative) : arm;
    if (!part) return [];
    const overrulesType =
      part.overrulesType === true || [part.span, subject.span].some((span) => isUnderTsIgnore(file, span));
    const verdictIn = (space: Space): DeadPart | undefined => deadIn(space).get(alternative ?? position);
    const proof = (): ReturnType<Suspect["proof"]> => {
      const dead = verdictIn(overrulesType ? UNTOLD : subject.possible());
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
  if (pattern.kind === "literal") return values.includes(pattern.value);
  return childrenOf(pattern).some((child) => namesAnyOf(child, values));
}
