import { lazy, type Compiler, type Node } from "@casewise/compiler";
import { spaceOf, UNTYPED, type Pattern } from "@casewise/engine";
import type { Span } from "../../../model/finding.ts";
import type { Arm, Match } from "../../../model/match.ts";
import type { Condition } from "../../../semantics/conditions/condition.ts";
import { GUARD } from "../../../semantics/conditions/patterns.ts";
import { testedTwice } from "../../../semantics/conditions/spellings.ts";
import type { Reference } from "../../../semantics/references/reference.ts";
import { proofOfList, testsForAbsence, type ListProof } from "./dead-branches.ts";
import { coverageOfList } from "./gaps.ts";

export interface Branch extends Omit<Arm, "pattern"> {
  readonly condition: Condition;
}

/** Conditions of which each is tested only if all before it fail. */
export interface ConditionList {
  readonly noun: Match["noun"];
  /** Where the first is tested. */
  readonly start: Node;
  readonly branches: readonly Branch[];
}

/** The one reference of which a list has to cover every value. */
export interface ListSubject {
  /** Where the list first reads it. */
  readonly reference: Reference;
  /** Whether a branch that only the subject's type rules out is dead. Otherwise it is a defence against loose callers. */
  readonly trustsType: boolean;
  /** What stands for a test of the subject that cannot be read. */
  readonly unread?: Pattern;
  readonly catchAll?: Arm | undefined;
  /** The default is to. */
  readonly findsDeadArms?: boolean;
}

const conditionsOf = ({ branches }: ConditionList): Condition[] => branches.map(({ condition }) => condition);

function armsOf(
  { branches }: ConditionList,
  patterns: readonly Pattern[] | undefined,
  catchAll?: Arm,
): Arm[] {
  const arms = branches.map(({ condition, ...arm }, at): Arm => ({
    ...arm,
    pattern: patterns?.[at] ?? GUARD,
    testsForAbsence: () => testsForAbsence(condition),
  }));
  return catchAll ? [...arms, catchAll] : arms;
}

const ONE_VALUE = spaceOf([{ kind: "unit", value: true, phantom: true }]);
const NO_PROOF: Omit<ListProof, "patterns"> = { spaceWith: () => ONE_VALUE, above: () => [] };

/** The arms of a list that is checked for both gaps and dead arms. */
export function armsOnSubject(
  compiler: Compiler,
  list: ConditionList,
  { reference, trustsType, unread, catchAll, findsDeadArms = true }: ListSubject,
): Pick<Match, "arms" | "joint"> {
  const conditions = conditionsOf(list);
  const proof = findsDeadArms
    ? proofOfList(compiler, conditions, list.start, trustsType ? reference : undefined)
    : undefined;
  const coverage = lazy(() => coverageOfList(compiler, conditions, reference, unread));
  const arms = {
    proof: lazy(() => armsOf(list, proof?.patterns(), catchAll)),
    coverage: lazy(() => armsOf(list, coverage().patterns, catchAll)),
  };
  return {
    arms: (purpose) => arms[purpose](),
    joint: { ...(proof ?? NO_PROOF), together: () => coverage().together },
  };
}

/** A list that need cover nothing, to be checked for dead arms. Undefined if it has none, and is no list of cases either. */
export function matchWithoutSubject(compiler: Compiler, list: ConditionList, span: Span): Match | undefined {
  const conditions = conditionsOf(list);
  const proof = proofOfList(compiler, conditions, list.start);
  const isIncidental = conditions.length < 2 || testedTwice(compiler, conditions).size === 0;
  if (!proof && isIncidental) return undefined;
  return {
    noun: list.noun,
    subject: { node: list.start, span, name: () => "", assumed: () => UNTYPED, possible: () => UNTYPED },
    arms: lazy(() => (proof ? armsOf(list, proof.patterns()) : [])),
    joint: { ...(proof ?? NO_PROOF), together: () => [] },
    mustCover: false,
    isIncidental,
    statement: { form: "branches" },
    notation: { show: () => "", addArms: () => undefined },
  };
}
