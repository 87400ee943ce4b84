import { lazy, type Nodes } from "@casewise/compiler";
import { or } from "@casewise/engine";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case } from "../../../model/case.ts";
import type { Arm, Match, ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { withoutRuledOut } from "../../../semantics/flow/assumed.ts";
import { typeofIn } from "../../../semantics/references/copies.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";
import { hasReturnType } from "../../../semantics/syntax/results.ts";
import { unitValues } from "../../../semantics/types/members.ts";
import { isUnknown, whyUntyped } from "../../../semantics/types/units.ts";
import { isDialectOn } from "../../../settings.ts";
import { bracketLeftoverReads } from "../../forms/leftover-reads.ts";
import { nameOfNode, subjectOf } from "../../forms/subject.ts";
import { acceptCases, bypassedBy } from "./accept-gaps.ts";
import { caseClauses, defaultArm, leftoverOf, partOfClause, statementOf, waivesDefault } from "./clauses.ts";
import { addCases } from "./edits.ts";
import { coveredByChoices, readLabel } from "./labels.ts";
import { readSwitchTrue } from "./switch-true.ts";

export function readSwitches(source: Source): ReadStep[] {
  const { compiler, outline, settings } = source;
  if (!isDialectOn(settings, "switch")) return [];
  const switches = outline.ofKind("SwitchStatement");
  const onValues = switches.filter(
    ({ expression }) => typeof literalValue(compiler, expression)?.value !== "boolean",
  );
  compiler.prefetchTypes(
    onValues.flatMap((statement) => [
      statement.expression,
      ...caseClauses(source, statement).flatMap(({ expression }) =>
        literalValue(compiler, expression) ? [] : unwrap(compiler, expression),
      ),
    ]),
  );
  compiler.prefetchSymbols(
    onValues.map(({ expression }) => expression).filter((each) => compiler.is(each, "Identifier")),
  );
  const onTrue = switches.filter(({ expression }) => literalValue(compiler, expression)?.value === true);
  return [
    ...onValues.map((statement) => () => [readSwitch(source, statement)]),
    ...onTrue.map((statement) => () => readSwitchTrue(source, statement)),
  ];
}

function readSwitch(source: Source, statement: Nodes["SwitchStatement"]): Match {
  const { compiler } = source;
  const { expression } = statement;
  const operand = typeofIn(compiler, expression)?.expression;
  const type = compiler.typeAt(operand ?? expression);
  // `typeof` gives one of a few strings even for `any`.
  const untyped = whyUntyped(compiler, type);
  const fallback = defaultArm(source, statement);
  const below = statementOf(source, statement, "labels");
  const demandsEveryCase = (): boolean =>
    fallback
      ? fallback.catchAll?.neverAssertion() !== undefined
      : below.assertsNeverBelow() || (hasReturnType(compiler, statement) && below.endsWithoutResult());
  const whole = subjectOf(compiler, expression);
  const subject = { ...whole, assumed: lazy(() => withoutRuledOut(whole.assumed(), demandsEveryCase)) };
  const proof = lazy((): Arm[] => [
    ...caseClauses(source, statement).map((clause) => ({
      ...partOfClause(source, statement, clause),
      ...readLabel(source, clause.expression),
    })),
    ...(fallback ? [fallback] : []),
  ]);
  const coverage = lazy((): Arm[] => {
    const chosen = coveredByChoices(compiler, caseClauses(source, statement));
    return proof().map((arm, at) =>
      chosen && at === 0 ? { ...arm, pattern: or([arm.pattern, chosen]) } : arm,
    );
  });

  return {
    noun: "Switch",
    subject: operand
      ? { ...subject, untyped: untyped === "any" ? undefined : untyped, name: () => nameOfNode(expression) }
      : subject,
    arms: (purpose) => (purpose === "proof" ? proof() : coverage()),
    mustCover: !waivesDefault(source, statement),
    statement: below,
    nullishValues: operand && ["undefined"],
    isOpen: untyped !== undefined || isUnknown(compiler, type),
    notation: {
      show: (missing, writer) => (missing.kind === "value" ? writer.value(missing) : writer.giveUp()),
      addArms(missing, writer) {
        const leftover = unitValues(subject.assumed()) ? leftoverOf(source, statement) : [];
        return [
          ...addCases(statement, labelsOf(missing, writer), writer),
          ...bracketLeftoverReads(operand ?? expression, leftover, writer),
        ];
      },
      acceptGaps(missing, writer) {
        const leftover = unitValues(subject.assumed()) ? bypassedBy(source, statement) : [];
        return acceptCases(statement, labelsOf(missing, writer), writer)?.concat(
          bracketLeftoverReads(operand ?? expression, leftover, writer),
        );
      },
    },
  };
}

function labelsOf(missing: readonly Case[], writer: Writer): string[] {
  return missing.map((each) => (each.kind === "value" ? writer.value(each) : writer.giveUp()));
}
