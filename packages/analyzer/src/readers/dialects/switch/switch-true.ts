import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import {
  conditionOfLabel,
  leavesOf,
  testsIn,
  type ReferenceTest,
} from "../../../semantics/conditions/condition.ts";
import {
  isSameReference,
  ownerOf,
  pathFrom,
  prefixOf,
  type Reference,
} from "../../../semantics/references/reference.ts";
import { spanOf } from "../../../semantics/syntax/expressions.ts";
import { unitValues } from "../../../semantics/types/members.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { objectMembers } from "../../../semantics/types/tags.ts";
import { armsOnSubject, matchWithoutSubject, type ConditionList } from "../../forms/conditions/list-match.ts";
import { otherSitesOf } from "../../forms/conditions/site-match.ts";
import { conditionNotation } from "../../forms/conditions/text.ts";
import { subjectOf } from "../../forms/subject.ts";
import { acceptCases, bypassedBy } from "./accept-gaps.ts";
import { caseClauses, defaultArm, leftoverOf, partOfClause, statementOf, waivesDefault } from "./clauses.ts";
import { addCases } from "./edits.ts";

/** `switch (true)` has to cover a reference that every case narrows. Any other is read as an `if` chain is. */
export function readSwitchTrue(source: Source, statement: Nodes["SwitchStatement"]): Match[] {
  const { compiler } = source;
  const clauses = caseClauses(source, statement);
  const labels = clauses.map(({ expression }) => expression);
  const start = statement.expression;
  const list: ConditionList = {
    noun: "Switch",
    start,
    branches: clauses.map((clause) => ({
      ...partOfClause(source, statement, clause),
      condition: conditionOfLabel(compiler, clause.expression),
    })),
  };
  const reference = narrowedByAll(compiler, labels);
  const match = reference && matchOn(source, statement, list, reference);
  const whole = match ?? matchWithoutSubject(compiler, list, spanOf(start));
  return [...(whole ? [whole] : []), ...otherSitesOf(source, list, match)];
}

function matchOn(
  source: Source,
  statement: Nodes["SwitchStatement"],
  list: ConditionList,
  reference: Reference,
): Match {
  const { compiler } = source;
  const { start } = list;
  const subject = { ...subjectOf(compiler, reference.node, start), span: spanOf(start) };
  // Behind a saved condition, the compiler has narrowed the first read in a way that later cases do not share.
  const [first] = list.branches.flatMap(({ condition }) => leavesOf(condition));
  const trustsType = first !== undefined && reference.node.end <= first.node.end;
  return {
    noun: "Switch",
    subject,
    ...armsOnSubject(compiler, list, { reference, trustsType, catchAll: defaultArm(source, statement) }),
    mustCover: !waivesDefault(source, statement),
    statement: statementOf(source, statement, "conditions"),
    notation: conditionNotation(
      subject,
      reference,
      () => leftoverOf(source, statement),
      (conditions, writer) => addCases(statement, conditions, writer),
      {
        leftover: () => bypassedBy(source, statement),
        add: (conditions, writer) => acceptCases(statement, conditions, writer),
      },
    ),
  };
}

/** As it is first read. Where the cases test other fields beside a tag, it is the owner of the tag. */
function narrowedByAll(compiler: Compiler, conditions: readonly Expression[]): Reference | undefined {
  const all = conditions.map((condition) => testsIn(compiler, condition));
  const narrows = ({ form }: ReferenceTest): boolean =>
    form !== "truth" && form !== "order" && form !== "text";
  const tests = all.map((own) => own.filter(narrows));
  const isTagOf = (owner: Reference, tested: Reference): boolean => {
    const [actual, key] = [ownerOf(compiler, tested), tested.path.at(-1)];
    if (!actual || typeof key !== "string" || !isSameReference(compiler, owner, actual)) return false;
    const members = objectMembers(declaredSpaces(compiler).of(compiler.typeAt(owner.node)));
    return members.length > 1 && members.every((member) => unitValues(member.field(key)));
  };
  const isAbout = (subject: Reference, test: ReferenceTest): boolean =>
    (isSameReference(compiler, subject, test.reference) || isTagOf(subject, test.reference)) &&
    test.pattern("proof") !== undefined;
  const firstRead = (subject: Reference): Reference => {
    const read =
      all[0]?.find(({ reference }) => pathFrom(compiler, subject, reference))?.reference ?? subject;
    return prefixOf(compiler, read, subject.path.length);
  };
  const testsOtherFields = (owner: Reference, tag: Reference): boolean =>
    all
      .flat()
      .some(({ reference }) => pathFrom(compiler, owner, reference) && !pathFrom(compiler, tag, reference));
  return (tests[0] ?? [])
    .flatMap(({ reference }) => {
      const owner = ownerOf(compiler, reference);
      return !owner
        ? [reference]
        : testsOtherFields(owner, reference)
          ? [owner, reference]
          : [reference, owner];
    })
    .map(firstRead)
    .find((subject) => tests.every((own) => own.some((test) => isAbout(subject, test))));
}
