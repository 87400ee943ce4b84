import { lazy } from "@casewise/compiler";
import { UNTYPED, type Pattern, type Space, type Value } from "@casewise/engine";
import type { Arm, Match, Part } from "../model/match.ts";
import type { Source } from "../model/source.ts";
import { withParts } from "../semantics/conditions/patterns.ts";
import { withStrayValues } from "../semantics/flow/strays.ts";
import { isUnderTsIgnore } from "../semantics/syntax/ts-ignore.ts";
import { proofOver, type Proof, type ProvedDead } from "./proof.ts";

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
  /** Defined if no possible value reaches it either. */
  proof(): ProvedDead | undefined;
  /** Whether it waits for a `null` or `undefined` that the type rules out, or a test further up. */
  isDefence(): boolean;
}

/** The assumed values are among the possible ones, so only what is dead for those is worth the second question. */
export function deadCandidatesIn({ file }: Source, match: Match, assumed: Proof): DeadCandidate[] {
  const arms = match.arms("proof");
  const { subject, nullishValues = [null, undefined] } = match;
  const deadIn = (values: () => Space): (() => Map<unknown, ProvedDead>) =>
    lazy(() => new Map(proofOver(match, values).dead.map((each) => [each.alternative ?? each.arm, each])));
  const ifPossible = deadIn(() => subject.possible());
  const ifUntyped = deadIn(() => UNTYPED);
  const ifNullish = deadIn(
    () => subject.withStrays?.(nullishValues) ?? withStrayValues(subject.possible(), nullishValues),
  );

  return assumed.dead.flatMap(({ arm: position, alternative, coveredBy }): DeadCandidate[] => {
    const arm = arms[position] as Arm;
    const part = alternative ? arm.alternatives?.get(alternative) : arm;
    if (!part) return [];
    const overrulesType =
      part.overrulesType === true || [part.span, subject.span].some((span) => isUnderTsIgnore(file, span));
    const key = alternative ?? position;
    const proof = (): ProvedDead | undefined => (overrulesType ? ifUntyped : ifPossible)().get(key);
    const isDefence = (): boolean =>
      (namesAnyOf(alternative ?? arm.pattern, nullishValues) && !ifNullish().has(key)) ||
      (Boolean(proof()?.above.length) && arm.testsForAbsence?.() === true);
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
