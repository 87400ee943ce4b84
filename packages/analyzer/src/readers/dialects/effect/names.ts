import type { Compiler, Expression } from "@casewise/compiler";
import { resolveIn, type LibraryName } from "../../../semantics/syntax/library.ts";

/** `Match.value<Shape>` is still `Match.value`. */
export function withoutTypeArguments(compiler: Compiler, node: Expression): Expression {
  return compiler.is(node, "ExpressionWithTypeArguments") ? node.expression : node;
}

/** What an expression names in Effect's `Match` module. */
export function matchExport(compiler: Compiler, node: Expression): LibraryName | undefined {
  const found = resolveIn(compiler, "effect", withoutTypeArguments(compiler, node));
  return found?.module === "Match" ? found : undefined;
}
