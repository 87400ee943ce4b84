import type { Compiler, Expression } from "@casewise/compiler";
import type { Case } from "../../../model/case.ts";
import { follow } from "../../../semantics/syntax/constants.ts";
import { isGlobal } from "../../../semantics/syntax/library.ts";

/** Whether an expression is the `length` or `size` of a built-in, which is typed as any number. */
export function isCount(compiler: Compiler, expression: Expression): boolean {
  const node = follow(compiler, expression);
  if (!compiler.is(node, "PropertyAccessExpression") || !/^(length|size)$/.test(node.name.text)) return false;
  const property = compiler.symbolAt(node.name);
  return property !== undefined && isGlobal(compiler, property);
}

/** False for numbers among which none is whole and at least zero. */
export function holdsACount(missing: Case): boolean {
  if (missing.kind === "value" && typeof missing.value === "number")
    return Number.isInteger(missing.value) && missing.value >= 0;
  if (missing.kind !== "interval") return true;
  const least = Math.max(0, Math.floor(Number(missing.above ?? -1)) + 1);
  return least < Number(missing.below ?? Infinity);
}
