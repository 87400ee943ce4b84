import { operandsOf, type Pattern } from "@casewise/engine";
import type { Case } from "../cases/case.ts";
import type { Match, Statement } from "../match.ts";
import { GUARD } from "../patterns/common.ts";
import type { ExhaustiveOptions } from "../rule-options.ts";
import { realMembers } from "../types/members.ts";

/** Whether a `switch` or an `if` chain that asserts nothing about the rest is let off whatever it leaves. */
export function mayLeaveAnything(match: Match, statement: Statement, options: ExhaustiveOptions): boolean {
  if (statement.form === "branches" && options.partialIfChains !== "report") return true;
  // With a further condition in every arm, it sets out to list nothing.
  return statement.form !== "labels" && match.arms("coverage").every(({ pattern }) => hasGuard(pattern));
}

/** Whether such a statement leaves these cases on purpose, as one that picks a few variants out of many does. */
export function leavesOnPurpose(
  match: Match,
  statement: Statement,
  missing: readonly Case[],
  options: ExhaustiveOptions,
): boolean {
  const isAbsence = (value: unknown): boolean =>
    (match.nullishValues ?? [null, undefined]).some((each) => each === value);
  const left = missing.filter((each) => each.kind !== "value" || !isAbsence(each.value)).length;
  if (statement.form === "branches") return left === 0;
  // An empty switch picks nothing: it is still being written.
  if (options.partialSwitches !== "allow" || match.arms("proof").length === 0) return false;

  const members = realMembers(match.subject.assumed()).filter(
    ({ kind }) => kind === "unit" || statement.form !== "labels",
  );
  const variants = new Set(members.map((member) => (member.kind === "unit" ? member.value : member))).size;
  const listed = variants - missing.length;
  return (left === 0 || listed < left) && !statement.assertsNeverBelow() && !statement.endsWithoutResult();
}

function hasGuard(pattern: Pattern): boolean {
  return pattern === GUARD || operandsOf(pattern).some(hasGuard);
}
