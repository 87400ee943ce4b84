import { findAll, type Compiler, type Node, type Nodes } from "@casewise/compiler";
import { insertion } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Source } from "../../../model/source.ts";
import { ends, statementsAfter } from "../../../semantics/syntax/control-flow.ts";
import { indentAt, lineEnd, skipTrailingComments, startsLine } from "../../../semantics/syntax/lines.ts";
import { copyOfCodeBelow, copyOfLeftover, jumpAfter } from "../../forms/leftover-copy.ts";
import { leftoverOf, statementOf } from "./clauses.ts";

type SwitchStatement = Nodes["SwitchStatement"];

/** The code that the accepted cases no longer reach, so that the subject becomes `never` there. */
export function bypassedBy(source: Source, statement: SwitchStatement): readonly Node[] {
  const fallback = defaultOf(source.compiler, statement);
  if (fallback) return [fallback];
  return assertsNeverBelow(source, statement) ? leftoverOf(source, statement) : [];
}

/** Adds cases that do what their values do today. They go below all other labels, which are thus tested as before. */
export function acceptCases(
  statement: SwitchStatement,
  labels: readonly string[],
  writer: Writer,
): Edit[] | undefined {
  const { compiler, file } = writer.source;
  const { text } = file;
  const { eol, indentUnit } = writer.style;
  const { caseBlock } = statement;
  const clauses = [...caseBlock.clauses];
  const fallback = defaultOf(compiler, statement);
  const body = bodyOf(statement, writer);
  const lastDefault = fallback === clauses.at(-1) ? fallback : undefined;
  const previous = clauses.at(lastDefault ? -2 : -1);
  // What falls into a last default may as well fall into its copy.
  const closing = previous && !lastDefault ? jumpAfter([...previous.statements], "break", writer) : [];
  if (!body || !closing || isShadowed(compiler, statement, [...labels, ...body])) return undefined;

  const outer = indentAt(text, caseBlock.getStart());
  const model = clauses.find((clause) => startsLine(text, clause.getStart()));
  const indent = model ? indentAt(text, model.getStart()) : outer + indentUnit;
  const inner = (lines: readonly string[]): string =>
    lines.map((line) => eol + indent + indentUnit + line).join("");
  const needsBlock = body.some((line) => /^(const|let|class|using|await using|type|enum)\s/.test(line));
  const cases =
    labels.map((label) => `case ${label}:`).join(eol + indent) +
    (needsBlock ? ` {${inner(body)}${eol}${indent}}` : inner(body));
  // A comment such as "falls through" stays where it is true.
  if (lastDefault && previous && !ends(compiler, previous))
    return [insertion(lastDefault.getStart(), cases + eol + indent)];
  const at = skipTrailingComments(text, previous?.end ?? caseBlock.getStart() + 1);
  const isFollowedOnItsLine = text.slice(at, lineEnd(text, at)).trim() !== "";
  return [insertion(at, inner(closing) + eol + indent + cases + (isFollowedOnItsLine ? eol + outer : ""))];
}

function bodyOf(statement: SwitchStatement, writer: Writer): string[] | undefined {
  const { source } = writer;
  const { compiler } = source;
  const fallback = defaultOf(compiler, statement);
  if (!fallback) {
    return assertsNeverBelow(source, statement)
      ? copyOfCodeBelow(statementsAfter(compiler, statement), writer)
      : jumpAfter([], "break", writer);
  }
  // It falls into the case below it.
  if (fallback !== statement.caseBlock.clauses.at(-1) && !ends(compiler, fallback)) return undefined;
  const code = [...fallback.statements];
  const [copy, exit] = [copyOfLeftover(source, code), jumpAfter(code, "break", writer)];
  return copy && exit && [...copy, ...exit];
}

function defaultOf(compiler: Compiler, { caseBlock }: SwitchStatement): Nodes["DefaultClause"] | undefined {
  return caseBlock.clauses.find((clause) => compiler.is(clause, "DefaultClause"));
}

function assertsNeverBelow(source: Source, statement: SwitchStatement): boolean {
  return statementOf(source, statement, "labels").assertsNeverBelow();
}

/** All cases share one scope, so a name that one of them declares would be taken for that of the new code. */
function isShadowed(compiler: Compiler, { caseBlock }: SwitchStatement, code: readonly string[]): boolean {
  const { is } = compiler;
  const words = new Set(code.flatMap((line) => line.match(/[\p{ID_Continue}$]+/gu) ?? []));
  return caseBlock.clauses
    .flatMap((clause) => (is(clause, "CaseClause") ? [...clause.statements] : []))
    .flatMap((each): Node[] => {
      if (is(each, "VariableStatement")) return each.declarationList.declarations.map(({ name }) => name);
      return (is(each, "FunctionDeclaration") || is(each, "ClassDeclaration")) && each.name
        ? [each.name]
        : [];
    })
    .flatMap((name) => findAll(name, (node) => is(node, "Identifier")))
    .some((name) => words.has(name.text));
}
