import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import { isVar, variableNamed } from "../syntax/assignments.ts";
import { destructuringOf } from "../syntax/constants.ts";
import { enclosingFunction } from "../syntax/control-flow.ts";
import { unwrap, unwrapKeepingType } from "../syntax/expressions.ts";
import { referenceOf, type Reference } from "./reference.ts";

/** What a variable of the same file was set to, if nothing assigns to it again. */
export function valueOfConstant(compiler: Compiler, node: Expression): Expression | undefined {
  const { is } = compiler;
  if (!is(node, "Identifier") || !isDeclaredHere(compiler, node)) return undefined;
  const { declaration, assignments, home } = variableNamed(compiler, node) ?? {};
  // In code that does not compile, constants can name each other.
  const isFixed =
    is(declaration, "VariableDeclaration") && declaration.end <= node.end && home && !assignments?.length;
  if (!isFixed || !declaration.initializer) return undefined;
  const block = declaration.parent.parent.parent;
  // A `var` can be read where its declaration has not run, or by a callback after it has run again.
  const isSet =
    !isVar(compiler, declaration) ||
    is(block, "SourceFile") ||
    (node.end <= block.end && is(block, "Block") && enclosingFunction(compiler, node) === home);
  return isSet ? unwrap(compiler, declaration.initializer) : undefined;
}

/** Asking for a file is cheaper than fetching a declaration from it. */
export function isDeclaredHere(compiler: Compiler, name: Nodes["Identifier"]): boolean {
  const symbol = compiler.symbolAt(name);
  return symbol !== undefined && compiler.fileOf(symbol) === name.getSourceFile().fileName;
}

/** A field that a constant holds, as in `const kind = shape.kind` or `const { kind } = shape`. */
export interface Copy {
  readonly owner: Expression;
  readonly key: string;
}

export function copyIn(compiler: Compiler, node: Expression): Copy | undefined {
  const value = valueOfConstant(compiler, node);
  if (compiler.is(value, "PropertyAccessExpression"))
    return { owner: value.expression, key: value.name.text };
  const symbol =
    !value && compiler.is(node, "Identifier") && isDeclaredHere(compiler, node) && compiler.symbolAt(node);
  const copy = symbol ? destructuringOf(compiler, symbol) : undefined;
  return copy && copy.owner.end < node.end ? copy : undefined;
}

/** The field that a reference is a copy of, as read where the copy was made. */
export function originalOf(compiler: Compiler, { node }: Reference): Reference | undefined {
  const copy = copyIn(compiler, node);
  const owner = copy && referenceOf(compiler, copy.owner);
  return owner && { ...owner, path: [...owner.path, copy.key] };
}

/** The `typeof x` that an expression is, or that a constant holds. */
export function typeofIn(compiler: Compiler, expression: Expression): Nodes["TypeOfExpression"] | undefined {
  const node = unwrapKeepingType(compiler, expression);
  const value = valueOfConstant(compiler, node) ?? node;
  return compiler.is(value, "TypeOfExpression") ? value : undefined;
}
