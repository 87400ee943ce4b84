import { innerCases, isListed } from "../../coverage/case.ts";
import { findGap, listCases } from "../../coverage/missing.ts";
import type { Case } from "../../model/case.ts";
import type { Match } from "../../model/match.ts";
import type { Problem, RuleChecks } from "../../model/rule.ts";
import type { Source } from "../../model/source.ts";
import { realMembers, typeInfoOf } from "../../semantics/types/members.ts";
import { unitOf } from "../../semantics/types/units.ts";
import { hiddenVariants } from "../../wording/messages.ts";
import { withNamedCases } from "../expected-cases.ts";

export const noHiddenVariants: RuleChecks = { coverage: checkCatchAll };

function checkCatchAll(source: Source, match: Match): Problem[] {
  if (match.subject.untyped) return [];
  const arms = match.arms("proof");
  const position = arms.findIndex((arm) => arm.catchAll);
  const arm = arms[position];
  if (!arm?.catchAll || match.isOpen || match.statement?.form === "branches" || arm.catchAll.neverAssertion())
    return [];

  const gap = findGap(source, withNamedCases(match), position);
  const cases = (gap?.cases ?? []).filter(variantTest(source, match));
  if (!gap || gap.skip || cases.length === 0) return [];
  const message = hiddenVariants(
    arm.catchAll.name,
    match.subject.name(),
    listCases(source, match, { ...gap, cases }),
  );
  return [{ ...arm.span, message }];
}

/**
 * A variant is a case that could gain a sibling. Booleans and absence never will, and a function, an open primitive or any length
 * of an array is what a catch-all is for.
 */
function variantTest(
  { compiler }: Source,
  { subject, nullishValues = [] }: Match,
): (missing: Case) => boolean {
  const members = realMembers(subject.assumed());
  // The keys of a matcher object spell booleans as strings.
  const booleans = members.flatMap((member) => {
    const type = typeInfoOf(member)?.type;
    return member.kind === "unit" && type && typeof unitOf(compiler, type)?.value === "boolean"
      ? [member.value]
      : [];
  });
  const fixed = new Set([true, false, null, undefined, ...booleans, ...nullishValues]);
  const valuesIn = (missing: Case): boolean[] =>
    missing.kind === "value" ? [!fixed.has(missing.value)] : innerCases(missing).flatMap(valuesIn);
  const isUnion = members.filter((member) => member.kind !== "unit" || !fixed.has(member.value)).length > 1;
  return (missing) => {
    const values = valuesIn(missing);
    return (
      isListed(missing) &&
      (values.includes(true) ||
        (values.length === 0 && isUnion && missing.kind === "object" && !missing.isFunction))
    );
  };
}
