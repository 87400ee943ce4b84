import { NOTHING, operandsOf, type Pattern } from "@casewise/engine";
import type { Case } from "../../model/case.ts";
import type { Match, Statement } from "../../model/match.ts";
import { GUARD } from "../../semantics/conditions/patterns.ts";
import { realMembers } from "../../semantics/types/members.ts";
import type { ExhaustiveOptions } from "./meta.ts";

/** Whether an `if` chain may leave what it likes. Most may, and then no type is asked for. */
export function isAllowedPartialChain({ statement }: Match, options: ExhaustiveOptions): boolean {
  return (
    statement?.form === "branches" && statement.isOpenEnded === true && options.partialIfChains !== "report"
  );
}

/** With a further condition in every arm, a statement sets out to list nothing. */
export function listsNothing(match: Match, { form }: Statement): boolean {
  return (
    form !== "labels" &&
    match.arms("coverage").every(({ pattern }) => pattern === NOTHING || hasGuard(pattern))
  );
}

/** Whether a statement with no catch-all leaves these cases on purpose, as one that picks a few variants out of many does. */
export function leavesOnPurpose(
  match: Match,
  statement: Statement,
  missing: readonly Case[],
  options: ExhaustiveOptions,
): boolean {
  const isAbsence = (value: unknown): boolean =>
    (match.nullishValues ?? [null, undefined]).some((each) => each === value);
  const left = missing.filter((each) => each.kind !== "value" || !isAbsence(each.value));
  if (statement.form === "branches") return left.length === 0;
  // An empty switch picks nothing: it is still being written.
  if (options.partialSwitches !== "allow" || match.arms("proof").length === 0) return false;

  const members = realMembers(match.subject.assumed()).filter(
    ({ kind }) => kind === "unit" || statement.form !== "labels",
  );
  const variants = new Set(members.map((member) => (member.kind === "unit" ? member.value : member))).size;
  const listed = variants - missing.length;
  // `false` is how `isOpen && side` says that there is none.
  const leavesNoVariant = left.every((each) => each.kind === "value" && each.value === false);
  const picks = leavesNoVariant || listed < left.length;
  return (
    (picks && !statement.assertsNeverBelow() && !statement.endsWithoutResult()) ||
    statement.hasImplicitDefault()
  );
}

function hasGuard(pattern: Pattern): boolean {
  return pattern === GUARD || operandsOf(pattern).some(hasGuard);
}
