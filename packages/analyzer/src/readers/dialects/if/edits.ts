import type { Node, Nodes } from "@casewise/compiler";
import { deletion, insertion } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Source } from "../../../model/source.ts";
import { templateBranchOf } from "../../../origin/template-branch.ts";
import { isLoop } from "../../../semantics/syntax/control-flow.ts";
import { indentAt, skipTrailingComments, skipTrivia, startsLine } from "../../../semantics/syntax/lines.ts";
import type { Link } from "./chains.ts";

type If = Nodes["IfStatement"];

/** Writes a branch for each condition below the last link, laid out as that is. */
export function addBranches(
  { node }: Link,
  conditions: readonly string[],
  writer: Writer,
): Edit[] | undefined {
  return writer.source.compiler.is(node, "IfStatement")
    ? addIfs(node, conditions, writer)
    : addTernaries(node, conditions, writer);
}

/** The `if` whose `else` this one is. */
export function ownerOfElse({ compiler }: Source, node: Node): If | undefined {
  const { parent } = node;
  return compiler.is(parent, "IfStatement") && parent.elseStatement === node ? parent : undefined;
}

interface BranchPlace {
  readonly at: number;
  /** What goes before the branch's first word. */
  readonly gap: string;
  readonly needsElse: boolean;
}

const lacksTerminator = (statement: Node): boolean => !/[;}]$/.test(statement.getText());

/** Where a branch can be added below the last. */
export function placeOfBranch(last: If, { source, style }: Writer): BranchPlace | undefined {
  const { compiler } = source;
  const { text } = source.file;
  const { thenStatement: model } = last;
  // A new `else` would go to the inner `if`.
  if (compiler.is(model, "IfStatement") || compiler.is(model, "LabeledStatement") || isLoop(compiler, model))
    return undefined;
  const withElse = last.elseStatement ? last : ownerOfElse(source, last);
  const joint = withElse ? skipTrivia(text, withElse.thenStatement.end) : last.getStart();
  const needsElse = withElse !== undefined;
  return startsLine(text, joint) || lacksTerminator(model)
    ? {
        at: skipTrailingComments(text, model.end),
        gap: style.eol + indentAt(text, last.getStart()),
        needsElse,
      }
    : { at: model.end, gap: " ", needsElse };
}

function addIfs(last: If, conditions: readonly string[], writer: Writer): Edit[] | undefined {
  const { is } = writer.source.compiler;
  const { text } = writer.source.file;
  const { eol, indentUnit } = writer.style;
  const { thenStatement: model } = last;
  const inTemplate = templateBranchOf(writer.source.file, last, last.expression);
  if (inTemplate) {
    const contentOf = (condition: string): string => `(${writer.handler(condition, undefined)})()`;
    return inTemplate.addAfter(
      conditions.map((condition) => ({ condition, content: contentOf(condition) })),
      writer.style,
    );
  }
  const place = placeOfBranch(last, writer);
  if (!place) return undefined;
  const indent = indentAt(text, last.getStart());
  const [lineBreak, innerBreak] = [eol + indent, eol + indent + indentUnit];

  const body = (condition: string): string => {
    const statement = writer.branchBody(condition);
    if (!is(model, "Block"))
      return (
        (startsLine(text, model.getStart()) ? innerBreak : " ") +
        statement.replace(/;?$/, lacksTerminator(model) ? "" : ";")
      );
    const brace = startsLine(text, model.getStart()) ? lineBreak : " ";
    return /[\r\n]/.test(model.getText())
      ? `${brace}{${innerBreak}${statement}${lineBreak}}`
      : `${brace}{ ${statement} }`;
  };
  // Without `else`, a branch that seems to go on would be no part of the chain.
  const start = place.gap + (place.needsElse || writer.keepsNarrowing ? "else if" : "if");
  const branches = conditions.map((condition) => `${start} (${condition})${body(condition)}`);
  return [insertion(place.at, branches.join(""))];
}

export function addTernaries(
  last: Nodes["ConditionalExpression"],
  conditions: readonly string[],
  writer: Writer,
  resultOf = (condition: string): string => `(${writer.handler(condition, undefined)})()`,
): Edit[] {
  const { text } = writer.source.file;
  const between = (before: Node, after: Node, sign: string): string => {
    const written = text.slice(before.end, after.getStart());
    return written.trim() === sign ? written : ` ${sign} `;
  };
  const [question, colon] = [
    between(last.condition, last.whenTrue, "?"),
    between(last.whenTrue, last.whenFalse, ":"),
  ];
  const branches = conditions.map((condition) => `${colon}${condition}${question}${resultOf(condition)}`);
  return [insertion(last.whenTrue.end, branches.join(""))];
}

export function removeBranch(source: Source, { node, condition }: Link): Edit[] | undefined {
  // The condition is still tested, and a call in it may be needed.
  if (/[\w$)\]]\s*\(/.test(condition.getText().replaceAll("Array.isArray(", ""))) return undefined;
  const inTemplate =
    source.compiler.is(node, "IfStatement") && templateBranchOf(source.file, node, condition);
  if (inTemplate) return inTemplate.remove();
  const start = node.getStart();
  const next = source.compiler.is(node, "IfStatement") ? node.elseStatement : node.whenFalse;
  if (next) return [{ start, end: next.getStart(), text: "" }];
  const owner = ownerOfElse(source, node);
  // It is the whole body of another statement, which cannot do without.
  if (!owner && !("statements" in node.parent && node.parent.statements))
    return [{ start, end: node.end, text: "{}" }];
  return [
    owner
      ? { start: owner.thenStatement.end, end: node.end, text: "" }
      : deletion(source.file.text, { start, end: node.end }),
  ];
}
