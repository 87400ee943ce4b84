import { walk, type Compiler, type Expression, type Node, type Nodes, type Type } from "@casewise/compiler";
import { isUndefined, partsOf } from "../types/units.ts";
import { declaredResultsOf } from "./callbacks.ts";
import { enclosingFunction, isFunctionScope, statementsAfter } from "./control-flow.ts";

/** Whether nothing more of its function runs once control falls out of a statement. */
function isLast(compiler: Compiler, statement: Node): boolean {
  const { is } = compiler;
  const { parent } = statement;
  const [next] = statementsAfter(compiler, statement).filter((each) => !is(each, "FunctionDeclaration"));
  if (is(next, "BreakStatement") && !next.label) {
    let holder = parent;
    while (is(holder, "Block") || is(holder, "IfStatement")) holder = holder.parent;
    return (
      (is(holder, "CaseClause") || is(holder, "DefaultClause")) && isLast(compiler, holder.parent.parent)
    );
  }
  if (next) return false;
  if (isFunctionScope(compiler, parent)) return true;
  if (is(parent, "CaseClause") || is(parent, "DefaultClause"))
    return parent.parent.clauses.at(-1) === parent && isLast(compiler, parent.parent.parent);
  const passesOn = (
    ["Block", "IfStatement", "TryStatement", "CatchClause", "LabeledStatement"] as const
  ).some((kind) => is(parent, kind));
  return passesOn && isLast(compiler, parent);
}

/** The type of what `return` gives in a function with this result: that of an `async` one is wrapped. */
function unwrapped(compiler: Compiler, type: Type): readonly Type[] {
  return partsOf(compiler, type).flatMap((part) => {
    const name = compiler.symbolOf(part)?.name ?? "";
    const position = /^Promise(Like)?$/.test(name) ? 0 : /^(Async)?Generator$/.test(name) ? 1 : -1;
    const inner = position < 0 ? undefined : compiler.typeArgumentsOf(part)[position];
    return inner ? partsOf(compiler, inner) : [part];
  });
}

function declaresUndefined(compiler: Compiler, owner: Nodes["FunctionDeclaration"]): boolean {
  if (owner.type) {
    return unwrapped(compiler, compiler.typeAt(owner.type)).some(
      (part) =>
        isUndefined(compiler, part) || ["any", "unknown", "unresolved"].includes(compiler.shapeOf(part).kind),
    );
  }
  // A callback's result is declared by the place that takes it.
  const isValue =
    compiler.is(owner as Node, "ArrowFunction") || compiler.is(owner as Node, "FunctionExpression");
  const results = isValue ? declaredResultsOf(compiler, owner as Node as Expression) : [];
  return results.some((result) => unwrapped(compiler, result).some((part) => isUndefined(compiler, part)));
}

/** Whether falling out of a statement ends a function that returns a value elsewhere, and is not declared to do without. */
export function endsWithoutResult(compiler: Compiler, statement: Node): boolean {
  const owner = enclosingFunction(compiler, statement);
  if (!isLast(compiler, statement)) return false;
  const results: Expression[] = [];
  walk(owner, (node) => {
    if (node !== owner && isFunctionScope(compiler, node)) return "skip";
    if (compiler.is(node, "ReturnStatement") && node.expression) results.push(node.expression);
    return undefined;
  });
  const isValue = (result: Expression): boolean =>
    unwrapped(compiler, compiler.typeAt(result)).some((part) => !isUndefined(compiler, part));
  return (
    results.length > 0 &&
    !declaresUndefined(compiler, owner as Nodes["FunctionDeclaration"]) &&
    results.some(isValue)
  );
}

/** Whether the function round a statement declares what it returns. */
export function hasReturnType(compiler: Compiler, statement: Node): boolean {
  return (enclosingFunction(compiler, statement) as Partial<Nodes["FunctionDeclaration"]>).type !== undefined;
}
