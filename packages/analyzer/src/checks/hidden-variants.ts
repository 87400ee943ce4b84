import type { Space } from "@casewise/engine";
import { innerCases, isListed, type Case } from "../cases/case.ts";
import type { Finding } from "../finding.ts";
import type { Match } from "../match.ts";
import type { Source } from "../source.ts";
import { realMembers } from "../types/members.ts";
import { hiddenVariants } from "../wording/messages.ts";
import { findGap, listCases } from "./missing.ts";

export function checkHiddenVariants(source: Source, match: Match, space: Space): Finding[] {
  const arms = match.arms("proof");
  const position = arms.findIndex((arm) => arm.catchAll);
  const arm = arms[position];
  if (!arm?.catchAll || match.isOpen || arm.catchAll.neverAssertion()) return [];

  const gap = findGap(source, match, space, position);
  const isUnion = realMembers(space).length > 1;
  const cases = (gap?.cases ?? []).filter(
    (each) => isListed(each) && (namesAValue(each) || (isUnion && each.kind === "object")),
  );
  if (!gap || cases.length === 0) return [];
  const message = hiddenVariants(
    arm.catchAll.name,
    match.subject.name(),
    listCases(source, match, { ...gap, cases }),
  );
  return [{ rule: "no-hidden-variants", ...arm.span, message, related: [], fixes: () => [] }];
}

/** An open primitive, or any length of an array, is what a catch-all is for. */
function namesAValue(missing: Case): boolean {
  return missing.kind === "value" || innerCases(missing).some(namesAValue);
}
