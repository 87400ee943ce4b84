import { findAll, type Expression, type Nodes } from "@casewise/compiler";
import { deletion, insertion } from "../../../fixes/lists.ts";
import { styleOf } from "../../../fixes/style.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Source } from "../../../model/source.ts";
import { ends } from "../../../semantics/syntax/control-flow.ts";
import {
  indentAt,
  lineEnd,
  skipTrailingComments,
  skipTrivia,
  startsLine,
} from "../../../semantics/syntax/lines.ts";
import { referencesTo } from "../../../semantics/syntax/references.ts";

/** Adds the cases at the last place above the default that nothing falls into. */
export function addCases(
  { caseBlock }: Nodes["SwitchStatement"],
  labels: readonly string[],
  writer: Writer,
): Edit[] {
  const { compiler, file } = writer.source;
  const { text } = file;
  const { eol, indentUnit } = writer.style;
  const { clauses } = caseBlock;
  const defaultAt = clauses.findIndex((clause) => compiler.is(clause, "DefaultClause"));
  const previous = clauses
    .slice(0, defaultAt < 0 ? undefined : defaultAt)
    .findLast((clause) => ends(compiler, clause));
  const after = previous?.end ?? caseBlock.getStart() + 1;

  const bodyOf = (label: string): string[] => [
    writer.branchBody(label),
    ...(writer.keepsNarrowing ? [`break${writer.style.semicolon}`] : []),
  ];

  const model = clauses.find((clause) => startsLine(text, clause.getStart()));
  if (!model && clauses.length > 0) {
    const terminator = previous && !/[;}]/.test(text.charAt(after - 1)) ? ";" : "";
    return [
      insertion(
        after,
        terminator +
          labels
            .map(
              (label) =>
                ` case ${label}: ${bodyOf(label)
                  .map((line) => line.replace(/;?$/, ";"))
                  .join(" ")}`,
            )
            .join(""),
      ),
    ];
  }
  const outer = indentAt(text, caseBlock.getStart());
  const indent = model ? indentAt(text, model.getStart()) : outer + indentUnit;
  const cases = labels.map((label) =>
    [`${eol}${indent}case ${label}:`, ...bodyOf(label)].join(eol + indent + indentUnit),
  );
  const at = skipTrailingComments(text, after);
  const isFollowedOnItsLine = text.slice(at, lineEnd(text, at)).trim() !== "";
  return [insertion(at, cases.join("") + (isFollowedOnItsLine ? eol + outer : ""))];
}

export function removeCase(
  { compiler, file }: Source,
  { caseBlock }: Nodes["SwitchStatement"],
  clause: Nodes["CaseClause"],
): Edit[] | undefined {
  const { is } = compiler;
  const start = clause.getStart();
  const previous = caseBlock.clauses[caseBlock.clauses.indexOf(clause) - 1];
  if (clause.statements.length === 0 || (previous && !ends(compiler, previous))) {
    // The statements stay, for the case above that falls into them.
    const colon = skipTrivia(file.text, clause.expression.end);
    return file.text.charAt(colon) === ":" ? [deletion(file.text, { start, end: colon + 1 })] : undefined;
  }
  // All the cases of a switch share one scope, so another may use what this one declares.
  const declared = clause.statements.flatMap((statement) =>
    is(statement, "VariableStatement")
      ? statement.declarationList.declarations.flatMap(({ name }) =>
          findAll(name, (node) => is(node, "Identifier")),
        )
      : is(statement, "FunctionDeclaration") || is(statement, "ClassDeclaration")
        ? (statement.name ?? [])
        : [],
  );
  const isUsedOutside = (name: Nodes["Identifier"]): boolean =>
    referencesTo(compiler, name).some(
      (reference) => reference.pos < clause.pos || reference.end > clause.end,
    );
  return declared.some(isUsedOutside) ? undefined : [deletion(file.text, { start, end: clause.end })];
}

/** Turns `case A || B:` into `case A: case B:`. */
export function splitLabel(source: Source, label: Expression, values: readonly Expression[]): Edit[] {
  const { text } = source.file;
  const clause = label.parent.getStart();
  const gap = startsLine(text, clause) ? styleOf(source).eol + indentAt(text, clause) : " ";
  return [
    {
      start: label.getStart(),
      end: label.end,
      text: values.map((value) => value.getText()).join(`:${gap}case `),
    },
  ];
}
