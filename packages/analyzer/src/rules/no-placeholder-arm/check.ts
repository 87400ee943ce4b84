import { inSteps, type Compiler, type Node, type Nodes } from "@casewise/compiler";
import type { Problem, RuleChecks } from "../../model/rule.ts";
import { spanOf } from "../../semantics/syntax/expressions.ts";
import { placeholderArm } from "../../wording/messages.ts";
import { NOT_IMPLEMENTED } from "../../wording/phrases.ts";

export const noPlaceholderArm: RuleChecks = {
  *file({ compiler, file, outline }) {
    const errors = file.text.includes(NOT_IMPLEMENTED) ? outline.ofKind("NewExpression") : [];
    const problems = yield* inSteps(errors, (error): Problem[] => {
      const { parent: statement } = error;
      const label = compiler.is(statement, "ThrowStatement") ? labelOf(compiler, error) : undefined;
      return label !== undefined && isArmFor(compiler, statement, label)
        ? [{ ...spanOf(statement), message: placeholderArm(label) }]
        : [];
    });
    return problems.flat();
  },
};

function labelOf({ is }: Compiler, error: Nodes["NewExpression"]): string | undefined {
  const message = error.arguments?.[0];
  return is(message, "StringLiteral") && message.text.startsWith(NOT_IMPLEMENTED)
    ? message.text.slice(NOT_IMPLEMENTED.length)
    : undefined;
}

/** People write such a `throw` too. A placeholder is all that its arm does, and repeats what the arm is for. */
function isArmFor(compiler: Compiler, body: Node, label: string): boolean {
  const { is } = compiler;
  const { parent } = body;
  const names = (head: Node | undefined): boolean => wordsOf(head?.getText() ?? "").includes(wordsOf(label));
  if (is(parent, "CaseClause")) return parent.statements[0] === body && names(parent.expression);
  if (is(parent, "IfStatement")) return parent.thenStatement === body && names(parent.expression);
  if (is(parent, "ConditionalExpression")) return parent.whenTrue === body && names(parent.condition);
  if (is(parent, "ArrayLiteralExpression")) return parent.elements[1] === body && names(parent.elements[0]);
  if (is(parent, "PropertyAssignment")) return names(parent.name);
  if (is(parent, "CallExpression") && parent.expression !== body)
    return parent.arguments.length > 1 && parent.arguments.at(-1) === body;
  const isWrapper =
    (is(parent, "Block") && parent.statements[0] === body) ||
    (is(parent, "ArrowFunction") && parent.parameters.length === 0) ||
    (is(parent, "PropertyAccessExpression") && parent.name.text === "call") ||
    is(parent, "CallExpression") ||
    is(parent, "ParenthesizedExpression") ||
    is(parent, "ExpressionStatement");
  return isWrapper && isArmFor(compiler, parent, label);
}

/** A label has lost its quotes, and a formatter may have been at the arm. */
function wordsOf(text: string): string {
  return text.replace(/[\s"'`\\()]/g, "");
}
