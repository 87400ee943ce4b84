import { lazy, type Compiler, type Expression, type Nodes } from "@casewise/compiler";
import type { Arm, Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { testsIn, type Test } from "../../../semantics/conditions/condition.ts";
import { UNREAD } from "../../../semantics/conditions/patterns.ts";
import { isSameReference, ownerOf, type Reference } from "../../../semantics/references/reference.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import { unitValues } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { objectMembers } from "../../../semantics/types/tags.ts";
import { conditionsOn } from "../../forms/conditions/on-subject.ts";
import { shadowsAmong } from "../../forms/conditions/shadows.ts";
import { conditionNotation } from "../../forms/conditions/text.ts";
import { subjectOf } from "../../forms/subject.ts";
import { armsOfClauses, caseClauses, leftoverOf, statementOf, waivesDefault } from "./clauses.ts";
import { addCases, removeCase } from "./edits.ts";

/** `switch (true)` is a match on a reference that every case narrows. Any other is read as an `if` chain is. */
export function* readSwitchTrue(source: Source, statement: Nodes["SwitchStatement"]): Iterable<Match> {
  const { compiler } = source;
  const clauses = caseClauses(source, statement);
  const span = spanOf(statement.expression);
  const reference = narrowedByAll(
    compiler,
    clauses.map(({ expression }) => expression),
  );
  if (!reference) {
    const branches = clauses.map((clause) => ({
      condition: clause.expression,
      remove: () => removeCase(source, statement, clause),
    }));
    const shadows = shadowsAmong(source, branches, { noun: "Switch", span, needsTrue: true });
    if (shadows) yield shadows;
    return;
  }

  const subject = { ...subjectOf(compiler, reference.node), span };
  const read = conditionsOn(compiler, reference, { needsTrue: true });
  const armsFor: Match["arms"] = (purpose): Arm[] =>
    armsOfClauses(source, statement, (condition) => ({ pattern: read(condition, purpose) ?? UNREAD }));
  const arms = { proof: lazy(() => armsFor("proof")), coverage: lazy(() => armsFor("coverage")) };
  yield {
    noun: "Switch",
    subject,
    arms: (purpose) => arms[purpose](),
    mustCover: !waivesDefault(source, statement),
    statement: statementOf(source, statement, "conditions"),
    notation: conditionNotation(
      subject,
      reference,
      () => leftoverOf(source, statement),
      (conditions, writer) => addCases(statement, conditions, writer),
    ),
  };
}

function narrowedByAll(compiler: Compiler, conditions: readonly Expression[]): Reference | undefined {
  const narrows = ({ form }: Test): boolean => form !== "truth" && form !== "order";
  const tests = conditions.map((condition) => testsIn(compiler, condition).filter(narrows));
  const isTagOf = (owner: Reference, tested: Reference): boolean => {
    const [actual, key] = [ownerOf(compiler, tested), tested.path.at(-1)];
    if (!actual || typeof key !== "string" || !isSameReference(compiler, owner, actual)) return false;
    const members = objectMembers(declaredSpaces(compiler).of(compiler.typeAt(owner.node)));
    return members.length > 1 && members.every((member) => unitValues(member.field(key)));
  };
  const isAbout = (subject: Reference, test: Test): boolean =>
    (isSameReference(compiler, subject, test.reference) || isTagOf(subject, test.reference)) &&
    test.pattern("proof") !== undefined;
  return (tests[0] ?? [])
    .flatMap(({ reference }) => [reference, ownerOf(compiler, reference) ?? []].flat())
    .find((subject) => tests.every((own) => own.some((test) => isAbout(subject, test))));
}
