import { isToken, literal, or, type Pattern, type UnitMember, type Value } from "@casewise/engine";
import type { Match, Notation, Subject } from "../../../model/match.ts";
import { GUARD, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import type { Collection, Contents } from "./collections.ts";

/** A match of one arm that takes all that a place names. It need cover nothing, and none of its parts is ever called dead. */
export function membersMatch(
  noun: Match["noun"],
  subject: Subject,
  pattern: Pattern,
  addArms: Notation["addArms"],
): Match {
  const arm = { span: subject.span, text: () => "" };
  const arms = { proof: [{ ...arm, pattern: GUARD }], coverage: [{ ...arm, pattern }] };
  return {
    noun,
    subject,
    arms: (purpose) => arms[purpose],
    mustCover: false,
    isIncidental: true,
    notation: {
      show: (missing, writer) => (missing.kind === "value" ? writer.value(missing) : PHRASES.anyOtherValue),
      addArms,
    },
  };
}

/** The variants that a collection names. An object turns its keys into strings. */
export function namedIn(
  { form }: Collection,
  { items }: Contents,
  units: readonly UnitMember[],
): UnitMember[] {
  const keyOf = (value: Value): Value => (form === "object" && !isToken(value) ? String(value) : value);
  const keys = new Set(items.map(({ value }) => keyOf(value)));
  return units.filter(({ value }) => keys.has(keyOf(value)));
}

export function patternOf(named: readonly UnitMember[], isComplete: boolean): Pattern {
  return or([...named.map(({ value }) => literal(value)), ...(isComplete ? [] : [UNREAD])]);
}
