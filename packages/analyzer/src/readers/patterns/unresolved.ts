import { walk, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Pattern } from "@casewise/engine";
import { holdsUncertain, mapUncertain } from "../../semantics/conditions/identified.ts";
import { isDoubt } from "../../semantics/conditions/patterns.ts";
import { isFunctionLiteral, rootOf } from "../../semantics/syntax/expressions.ts";
import { whyUntyped } from "../../semantics/types/units.ts";

/** Puts the blame for what is unknown of a pattern on a name in it that did not resolve, if there is one. */
export function blamingUnresolved(compiler: Compiler, node: Expression, pattern: Pattern): Pattern {
  const isUnknown = (test: Pattern): boolean => isDoubt(test, "unread", "variable");
  if (!holdsUncertain(pattern, isUnknown) || !namesUnresolved(compiler, node)) return pattern;
  return mapUncertain(pattern, (test) =>
    isUnknown(test) ? { ...test, kind: "maybe", doubt: "unresolved" } : test,
  );
}

function namesUnresolved(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  const isKey = (node: Node): boolean =>
    (is(node.parent, "PropertyAssignment") || is(node.parent, "PropertyAccessExpression")) &&
    node.parent.name === node;
  let isFound = false;
  walk(expression, (node) => {
    if (isFound || isFunctionLiteral(compiler, node) || compiler.isTypeKind(node.kind)) return "skip";
    const isReference = is(node, "Identifier")
      ? !isKey(node)
      : is(node, "PropertyAccessExpression") && is(rootOf(compiler, node), "Identifier");
    if (!isReference) return undefined;
    isFound = whyUntyped(compiler, compiler.typeAt(node)) === "unresolved";
    return "skip";
  });
  return isFound;
}
