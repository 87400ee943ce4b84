import type { Compiler, Expression, TsSymbol } from "@casewise/compiler";
import { literalValue } from "../../semantics/syntax/constants.ts";
import { hasSpread } from "../../semantics/syntax/expressions.ts";
import { functionBehind, soleResultOf } from "../../semantics/syntax/functions.ts";
import { resolveIn } from "../../semantics/syntax/library.ts";
import type { GrammarContext } from "./grammar.ts";

export interface Helper {
  /** The expression that the helper returns. */
  readonly result: Expression;
  /** What the call passes for each parameter. */
  readonly arguments: ReadonlyMap<TsSymbol, Expression>;
}

/** A call of a function whose whole body is one expression. Reading that is exact, and spares us the chain's types. */
export function inlinableHelper(compiler: Compiler, call: Expression): Helper | undefined {
  const { is } = compiler;
  if (!is(call, "CallExpression") || hasSpread(compiler, call.arguments)) return undefined;
  const helper = functionBehind(compiler, call.expression);
  const result = helper && soleResultOf(compiler, helper);
  if (!helper || !result || helper.parameters.length < call.arguments.length) return undefined;
  const passed = new Map<TsSymbol, Expression>();
  for (const [position, { name, dotDotDotToken, initializer }] of helper.parameters.entries()) {
    const symbol = is(name, "Identifier") && !dotDotDotToken ? compiler.symbolAt(name) : undefined;
    const argument = call.arguments[position];
    // An argument that may be `undefined` would bring in the default.
    const value =
      initializer && argument && literalValue(compiler, argument)?.value === undefined
        ? undefined
        : (argument ?? initializer);
    if (!symbol || !value) return undefined;
    passed.set(symbol, value);
  }
  return { result, arguments: passed };
}

/** Whether an expression names or calls one of the library's own builders. */
export function isBuilt({ compiler, grammar }: GrammarContext, node: Expression): boolean {
  const callee = compiler.is(node, "CallExpression") ? node.expression : node;
  return (grammar.builders ?? []).some((name) => resolveIn(compiler, name, callee) !== undefined);
}
