import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import { valueOfConstant } from "../references/copies.ts";
import { likelyInitializer } from "../references/initializers.ts";
import { asMethodCall, unwrap } from "../syntax/expressions.ts";
import { isBuiltInMethod } from "../syntax/library.ts";

/** These give a part of a string, and so keep its case. */
const KEEPS_CASE = /^(trim(Start|End)?|slice|substring|substr|charAt|at)$/;

type Follow = (compiler: Compiler, node: Expression) => Expression | undefined;

/** The name in the call of `toLowerCase` or `toUpperCase` that a value comes from. */
function caseChangeBehind(
  compiler: Compiler,
  node: Expression,
  follow: Follow,
): Nodes["Identifier"] | undefined {
  const written = unwrap(compiler, node);
  let method = asMethodCall(compiler, follow(compiler, written) ?? written);
  while (method && KEEPS_CASE.test(method.name.text))
    method = asMethodCall(compiler, unwrap(compiler, method.receiver));
  return method && /^to(Locale)?(Lower|Upper)Case$/.test(method.name.text) ? method.name : undefined;
}

/** A guess by syntax alone. */
export function mayHaveOneCase(compiler: Compiler, node: Expression): boolean {
  return caseChangeBehind(compiler, node, likelyInitializer) !== undefined;
}

/** Whether a text has a letter that the value of `node` cannot have, since that was changed to the other case. */
export function hasWrongCase(compiler: Compiler, node: Expression, text: Value): boolean {
  if (typeof text !== "string" || !mayHaveOneCase(compiler, node)) return false;
  const name = caseChangeBehind(compiler, node, valueOfConstant);
  const changed = name?.text.includes("Lower") ? text.toLowerCase() : text.toUpperCase();
  return name !== undefined && changed !== text && isBuiltInMethod(compiler, name);
}
