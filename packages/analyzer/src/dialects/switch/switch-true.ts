import { ANY, operandsOf, typeOfValue, type Member, type Pattern } from "@casewise/engine";
import { isListed } from "../../cases/case.ts";
import type { Expression, Nodes } from "../../compiler/nodes.ts";
import type { Match } from "../../match.ts";
import { GUARD, UNREAD } from "../../patterns/common.ts";
import { liftTo, patternOfCondition, type Lift } from "../../patterns/conditions.ts";
import type { Source } from "../../source.ts";
import { spanOf, unwrap } from "../../syntax/expressions.ts";
import { originOf, realMembers } from "../../types/members.ts";
import { declaredSpaces } from "../../types/spaces.ts";
import { subjectOf } from "../../forms/subject.ts";
import { armsOfClauses, caseClauses, isExcusedByComment } from "./clauses.ts";
import { describeCase, guardedCondition } from "../../forms/conditions/text.ts";
import { addCases } from "./edits.ts";

/** `switch (true)` is a match only when every case narrows the same reference. */
export function readSwitchTrue(source: Source, statement: Nodes["SwitchStatement"]): Match | undefined {
  const { compiler } = source;
  const conditions = caseClauses(source, statement).map(({ expression }) => expression);
  const candidates: Expression[] = [];
  const note: Lift = ({ reference }) => {
    candidates.push(reference);
    if (compiler.is(reference, "PropertyAccessExpression"))
      candidates.push(unwrap(compiler, reference.expression));
    return ANY;
  };
  if (conditions[0]) patternOfCondition(compiler, conditions[0], note);
  const reference = candidates.find((candidate) =>
    conditions.every((condition) =>
      patternOfCondition(compiler, condition, liftTo(compiler, candidate, "proof")),
    ),
  );
  if (!reference) return undefined;

  const subject = {
    ...subjectOf(compiler, reference),
    span: spanOf(statement.expression),
  };
  const arms: Match["arms"] = (purpose) =>
    armsOfClauses(source, statement, (condition) => ({
      pattern: patternOfCondition(compiler, condition, liftTo(compiler, reference, purpose)) ?? UNREAD,
    }));
  const members = realMembers(subject.space(declaredSpaces(compiler)));
  const isUnion = members.length > 1 && members.every((member) => originOf(member));
  const isOpen = arms("proof").some(({ pattern }) => namesValueOfOpenType(pattern, members));
  return {
    noun: "Switch",
    subject,
    arms,
    get mustCover() {
      if (!isUnion || isOpen || isExcusedByComment(source, statement)) return false;
      // With a further condition in every case, it is a chain of `if`s that sets out to list nothing.
      return !arms("coverage").every(({ pattern }) => hasGuard(pattern));
    },
    expects: (missing) => isUnion && isListed(missing),
    notation: {
      show: (missing, writer) => describeCase(missing, reference.getText(), writer),
      addArms: (missing, writer) =>
        addCases(
          statement,
          [...new Set(missing.map((each) => guardedCondition(each, reference.getText(), members, writer)))],
          writer,
        ),
    },
  };
}

function hasGuard(pattern: Pattern): boolean {
  return pattern.kind === "and" && pattern.parts.some((part) => part === GUARD || hasGuard(part));
}

function namesValueOfOpenType(pattern: Pattern, members: readonly Member[]): boolean {
  if (pattern.kind !== "literal")
    return operandsOf(pattern).some((part) => namesValueOfOpenType(part, members));
  return members.some((member) => member.kind === "open" && member.typeOf === typeOfValue(pattern.value));
}
