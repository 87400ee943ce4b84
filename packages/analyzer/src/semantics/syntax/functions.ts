import type { Compiler, Expression, Nodes, Syntax } from "@casewise/compiler";
import { follow, isFromDeclarationFile } from "./constants.ts";
import { isFunctionLiteral, lastName, type FunctionLiteral } from "./expressions.ts";

export type FunctionNode = FunctionLiteral | Nodes["FunctionDeclaration"];

/** The code that runs when `callee` is called, if that is certain. */
export function functionBehind(compiler: Compiler, callee: Expression): FunctionNode | undefined {
  const target = follow(compiler, callee);
  if (isFunctionLiteral(compiler, target)) return target;
  const name = lastName(compiler, target);
  const symbol = name && compiler.symbolAt(name);
  if (!symbol || isFromDeclarationFile(compiler, symbol)) return undefined;
  const [declaration, ...overloads] = compiler.declarationsOf(symbol);
  // A method can be overridden, so its declaration need not be what runs.
  return overloads.length === 0 && compiler.is(declaration, "FunctionDeclaration") ? declaration : undefined;
}

/** What a function returns, if that is all that it does. */
export function soleResultOf(
  { is }: Syntax,
  { body, asteriskToken, modifiers }: FunctionNode,
): Expression | undefined {
  if (asteriskToken || modifiers?.some((modifier) => modifier.getText() === "async")) return undefined;
  if (!is(body, "Block")) return body;
  const [statement] = body.statements;
  return is(statement, "ReturnStatement") ? statement.expression : undefined;
}
