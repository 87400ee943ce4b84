import {
  and,
  ANY,
  not,
  object,
  operandsOf,
  or,
  typeOfValue,
  type Member,
  type Pattern,
} from "@casewise/engine";
import { isListed, type Case } from "../../cases/case.ts";
import type { Expression, Nodes } from "../../compiler/nodes.ts";
import type { Writer } from "../../fixes/writer.ts";
import type { Match, Purpose } from "../../match.ts";
import type { Source } from "../../source.ts";
import { absentAsUndefined, UNREAD, verdictOnUndefined } from "../../patterns/common.ts";
import { subjectOfType } from "../../subject.ts";
import { spanOf, unwrap } from "../../syntax/expressions.ts";
import { originOf, realMembers } from "../../types/members.ts";
import { declaredSpaces } from "../../types/spaces.ts";
import { discriminantsOf, objectMembers } from "../../types/tags.ts";
import { memberText, quoted } from "../../wording/escape.ts";
import { armsOfClauses, caseClauses, isExcusedByComment } from "./clauses.ts";
import { patternOfCondition, type Lift } from "./conditions.ts";
import { addCases } from "./edits.ts";

const textOf = (reference: Expression): string => reference.getText().replace(/\s|\?(?=\.)|!/g, "");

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
      patternOfCondition(compiler, condition, liftTo(source, candidate, "proof")),
    ),
  );
  if (!reference) return undefined;

  const subject = {
    ...subjectOfType(compiler, compiler.typeAt(reference), reference),
    span: spanOf(statement.expression),
  };
  const arms: Match["arms"] = (purpose) =>
    armsOfClauses(source, statement, (condition) => ({
      pattern: patternOfCondition(compiler, condition, liftTo(source, reference, purpose)) ?? UNREAD,
    }));
  const members = realMembers(subject.space(declaredSpaces(compiler)));
  const isUnion = members.length > 1 && members.every((member) => originOf(member));
  const isOpen = arms("proof").some(({ pattern }) => namesValueOfOpenType(pattern, members));
  return {
    noun: "Switch",
    subject,
    arms,
    mustCover: isUnion && !isOpen && !isExcusedByComment(source, statement),
    expects: (missing) => isUnion && isListed(missing),
    notation: {
      show: (missing, writer) => describe(missing, reference.getText(), writer),
      addArms: (missing, writer) =>
        addCases(
          statement,
          [...new Set(missing.map((each) => conditionFor(each, reference.getText(), writer)))],
          writer,
        ),
    },
  };
}

function liftTo({ compiler }: Source, subject: Expression, purpose: Purpose): Lift {
  return ({ reference, pattern }) => {
    if (textOf(reference) === textOf(subject)) return pattern(purpose);
    if (
      !compiler.is(reference, "PropertyAccessExpression") ||
      textOf(unwrap(compiler, reference.expression)) !== textOf(subject)
    ) {
      return undefined;
    }
    const space = declaredSpaces(compiler).of(compiler.typeAt(subject));
    const key = reference.name.text;
    if (objectMembers(space).length < 2 || !discriminantsOf(compiler, space).some((each) => each.key === key))
      return undefined;
    const field = pattern(purpose);
    // `v?.kind` reads as `undefined` when there is no object.
    return or([object([[key, absentAsUndefined(field)]]), and([not(object([])), verdictOnUndefined(field)])]);
  };
}

function namesValueOfOpenType(pattern: Pattern, members: readonly Member[]): boolean {
  if (pattern.kind !== "literal")
    return operandsOf(pattern).some((part) => namesValueOfOpenType(part, members));
  return members.some((member) => member.kind === "open" && member.typeOf === typeOfValue(pattern.value));
}

function describe(missing: Case, reference: string, writer: Writer): string {
  if (missing.kind === "value") return writer.value(missing);
  if (missing.kind === "primitive") return missing.typeOf;
  if (missing.kind === "array") return "an array";
  const name = missing.kind === "object" && missing.fields.length === 0 ? missing.name : undefined;
  return name ?? (conditionFor(missing, reference, writer) || "an object");
}

function conditionFor(missing: Case, reference: string, writer: Writer): string {
  const { quote } = writer;
  if (missing.kind === "value") return `${reference} === ${writer.value(missing)}`;
  if (missing.kind === "primitive") return `typeof ${reference} === ${quoted(missing.typeOf, quote)}`;
  if (missing.kind === "array") return `Array.isArray(${reference})`;
  if (missing.kind === "oneOf")
    return `(${missing.options.map((each) => conditionFor(each, reference, writer)).join(" || ")})`;
  if (missing.kind !== "object") return writer.giveUp();
  if (missing.instanceOf)
    return `${reference} instanceof ${writer.entity(missing.instanceOf) ?? writer.giveUp()}`;
  if (missing.isFunction) return `typeof ${reference} === ${quoted("function", quote)}`;
  const tests = missing.fields.flatMap(([key, field]) => {
    if (field.kind === "absent") return [];
    const isValue =
      field.kind === "value" ||
      (field.kind === "oneOf" && field.options.every(({ kind }) => kind === "value"));
    return isValue
      ? conditionFor(field, memberText(reference, key, quote), writer)
      : `${quoted(key, quote)} in ${reference}`;
  });
  return tests.length > 0 ? tests.join(" && ") : writer.giveUp();
}
