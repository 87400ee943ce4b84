import type { Pattern } from "@casewise/engine";
import type { Case } from "../../cases/case.ts";
import type { Expression, Nodes } from "../../compiler/nodes.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import { lazy } from "../../memo.ts";
import { strictlyEqual, UNREAD, VARIABLE } from "../../patterns/common.ts";
import { primitivesOf } from "../../patterns/from-type.ts";
import { spellingOfLiteral } from "../../patterns/spelling.ts";
import { isDialectOn } from "../../settings.ts";
import { mapSubject, nameOfNode, subjectOf } from "../../forms/subject.ts";
import type { Subject } from "../../match.ts";
import { constantValue, literalValue } from "../../syntax/constants.ts";
import { hasCast, isStringLiteral, spanOf, unwrap, unwrapKeepingType } from "../../syntax/expressions.ts";
import { realMembers } from "../../types/members.ts";
import { declaredSpaces } from "../../types/spaces.ts";
import { isUnknown, whyUntyped } from "../../types/units.ts";
import { armsOfClauses, caseClauses, isExcusedByComment } from "./clauses.ts";
import { ruledOutOfCopy } from "./copied-field.ts";
import { addCases } from "./edits.ts";
import { readSwitchTrue } from "./switch-true.ts";
import { typeofSpace } from "./typeof.ts";
import { stableTypeAt } from "../../syntax/mutation.ts";

export function* readSwitches(source: Source): Iterable<Match> {
  const { compiler, outline, settings } = source;
  if (!isDialectOn(settings, "switch")) return;
  compiler.prefetchTypes(
    outline.switches.flatMap((statement) => [
      operandOf(source, statement),
      ...caseClauses(source, statement).flatMap(({ expression }) =>
        literalValue(compiler, expression) ? [] : unwrap(compiler, expression),
      ),
    ]),
  );
  for (const statement of outline.switches) {
    const constant = literalValue(compiler, statement.expression);
    const match =
      constant?.value === true
        ? readSwitchTrue(source, statement)
        : constant?.value === false
          ? undefined
          : readSwitch(source, statement);
    if (match) yield match;
  }
}

/** The expression whose type matters: `x` in `switch (typeof x)`. */
function operandOf({ compiler }: Source, { expression }: Nodes["SwitchStatement"]): Expression {
  const inner = unwrapKeepingType(compiler, expression);
  return compiler.is(inner, "TypeOfExpression") ? inner.expression : expression;
}

function subjectOfSwitch(source: Source, statement: Nodes["SwitchStatement"]): Subject {
  const { expression } = statement;
  const operand = operandOf(source, statement);
  const subject = subjectOf(source.compiler, operand);
  if (operand === expression) return subject;
  return {
    ...mapSubject(subject, typeofSpace),
    span: spanOf(expression),
    name: () => nameOfNode(expression),
  };
}

function readSwitch(source: Source, statement: Nodes["SwitchStatement"]): Match {
  const { compiler, file } = source;
  const subject = subjectOfSwitch(source, statement);
  const members = lazy(() => realMembers(subject.space(declaredSpaces(compiler))));
  // In JavaScript a type is often just that of a default or a first value, and says little of what else may come.
  const isGuessed = lazy(
    () =>
      /\.[cm]?jsx?$/.test(file.fileName) &&
      members().filter((each) => each.kind !== "unit" || typeof each.value === "string").length < 2,
  );

  const arms = lazy(() =>
    armsOfClauses(source, statement, (expression) => {
      const constant = constantValue(compiler, expression);
      const inner = unwrap(compiler, expression);
      return {
        pattern: constant ? strictlyEqual(constant.value) : unknownValue(source, inner),
        spellings: isStringLiteral(compiler, inner) ? [spellingOfLiteral(inner, [])] : [],
        // A computed case, such as `Read | Write`, can reach values that an enum's type does not list.
        isExcused: ({ fitsNoValue }) =>
          !constant || (fitsNoValue && (hasCast(compiler, expression) || isGuessed())),
      };
    }),
  );

  /** The values that the switch should list. One that lists none of them, in a type with other values too, is about those others. */
  const expected = lazy(() => {
    const openTypes = new Set(
      members().flatMap((member) => (member.kind === "open" && !member.admits ? member.typeOf : [])),
    );
    const units = new Set(
      members().flatMap((member) =>
        member.kind === "unit" && !openTypes.has(typeof member.value as "string") ? [member.value] : [],
      ),
    );
    const isClosed = members().every((member) => member.kind === "unit");
    const listsOne = arms().some(
      ({ pattern }) => pattern.kind === "literal" && pattern.value != null && units.has(pattern.value),
    );
    // `switch (0) { case n % 3: … }` asks which case equals the constant, and none need do so.
    const isReversed =
      members().length === 1 &&
      arms().some(({ pattern }) => pattern.kind !== "literal" && pattern.kind !== "any");
    const isOpen = isReversed || isUnknown(compiler, compiler.typeAt(operandOf(source, statement)));
    return !isOpen && (isClosed || listsOne) ? units : new Set();
  });

  const cannotArrive = lazy(() => ruledOutOfCopy(compiler, statement.expression));

  return {
    noun: "Switch",
    subject,
    arms,
    nullishValues: operandOf(source, statement) === statement.expression ? undefined : ["undefined"],
    get mustCover() {
      return expected().size > 0 && !isExcusedByComment(source, statement);
    },
    expects: (missing: Case) =>
      missing.kind === "value" && expected().has(missing.value) && !cannotArrive().has(missing.value),
    notation: {
      show: (missing, writer) => (missing.kind === "value" ? writer.value(missing) : writer.giveUp()),
      addArms: (missing, writer) =>
        addCases(
          statement,
          missing.map((each) => (each.kind === "value" ? writer.value(each) : writer.giveUp())),
          writer,
        ),
    },
  };
}

function unknownValue({ compiler }: Source, expression: Expression): Pattern {
  const type = stableTypeAt(compiler, expression);
  return whyUntyped(compiler, type) ? UNREAD : (primitivesOf(compiler, type, strictlyEqual) ?? VARIABLE);
}
