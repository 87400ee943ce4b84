import { lazy, memoize } from "@casewise/compiler";
import { operandsOf, typeOfValue, type Member, type Pattern, type Value } from "@casewise/engine";
import { isListed } from "../coverage/case.ts";
import type { Case } from "../model/case.ts";
import type { Match } from "../model/match.ts";
import { realMembers, typeInfoOf } from "../semantics/types/members.ts";

/**
 * The match, expecting only the cases that a reader would look for in it. A chain fails on any value that is left,
 * but a statement lets it pass, and so need not list the values of an open type.
 */
export const withExpectedCases = memoize((match: Match) => expecting(match, false));

/** The same, with the values that an open type names, as `"a" | (string & {})` does. */
export const withNamedCases = memoize((match: Match) => expecting(match, true));

function expecting(match: Match, namedInOpenTypes: boolean): Match {
  const { statement } = match;
  if (!statement) return match;
  const test = lazy(() =>
    statement.form === "labels" ? expectedLabels(match, namedInOpenTypes) : expectedOfConditions(match),
  );
  return { ...match, expects: (missing) => test()(missing) && (match.expects?.(missing) ?? true) };
}

function expectedLabels(match: Match, namedInOpenTypes: boolean): (missing: Case) => boolean {
  const members = realMembers(match.subject.assumed());
  const patterns = match.arms("coverage").map((arm) => arm.pattern);
  const openTypes = new Set<string>(
    members.flatMap((member) =>
      member.kind === "open" && !typeInfoOf(member)?.isTemplate && !namedInOpenTypes ? member.typeOf : [],
    ),
  );
  const units = new Set<Value>(
    members.flatMap((member) =>
      member.kind === "unit" && !openTypes.has(typeof member.value) ? [member.value] : [],
    ),
  );
  const isClosed = members.every((member) => member.kind === "unit");
  // A switch that lists none of the literals, in a type with other values too, is about those others.
  const listsOne = patterns.some((pattern) =>
    namesValue(pattern, (value) => value != null && units.has(value)),
  );
  // `switch (0) { case n % 3: … }` asks which case equals the constant, and none need do so.
  const isReversed =
    members.length === 1 && patterns.some(({ kind }) => kind !== "literal" && kind !== "any");
  const isExpected = !match.isOpen && !isReversed && (isClosed || listsOne);
  return (missing) => isExpected && missing.kind === "value" && units.has(missing.value);
}

function expectedOfConditions(match: Match): (missing: Case) => boolean {
  const members = realMembers(match.subject.assumed());
  const arms = match.arms("coverage");
  const isUnion = members.length > 1 && members.every((member) => typeInfoOf(member));
  if (arms.some((arm) => arm.catchAll?.neverAssertion() === "asserts"))
    return (missing) =>
      isListed(missing) || (isUnion && missing.kind !== "interval" && missing.kind !== "value");
  const isOpen = arms.some(({ pattern }) =>
    namesValue(pattern, (value) => members.some((member) => isOpenFor(member, value))),
  );
  // `else if (kind !== "end")` says that there is nothing to do for "end".
  const isExcluded = (missing: Case): boolean =>
    missing.kind === "value" &&
    arms.some(
      ({ pattern }) => pattern.kind === "not" && namesValue(pattern, (value) => value === missing.value),
    );
  return (missing) =>
    isUnion && !isOpen && isListed(missing) && !(match.statement?.form === "branches" && isExcluded(missing));
}

const isOpenFor = (member: Member, value: Value): boolean =>
  member.kind === "open" && member.typeOf === typeOfValue(value);

function namesValue(pattern: Pattern, test: (value: Value) => boolean): boolean {
  return pattern.kind === "literal"
    ? test(pattern.value)
    : operandsOf(pattern).some((part) => namesValue(part, test));
}
