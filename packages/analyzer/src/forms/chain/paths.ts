import type { Compiler, Type } from "../../compiler/compiler.ts";
import type { Expression } from "../../compiler/nodes.ts";
import { isExported, referencesTo } from "../../syntax/references.ts";
import { wrapperOf } from "../../syntax/expressions.ts";
import { partsOf } from "../../types/units.ts";

/** What is done to a chain in one call. */
export interface Extension<Step> {
  readonly steps: readonly Step[];
  readonly result: Expression;
  /** `closed` when the steps end the match; `escapes` when one of them is not understood. */
  readonly end?: "closed" | "escapes" | undefined;
}

export interface ChainSyntax<Step> {
  extend(chain: Expression): Extension<Step> | undefined;
  /** A property that every unfinished chain has. A place that expects a type without it wants the result instead. */
  readonly marker: string;
}

/** One way from the start of a chain to an end. A stored chain that is used twice has two. */
export interface Path<Step> {
  readonly steps: readonly Step[];
  /** `escapes` when it goes where we cannot follow, and may be closed there; `dropped` when it surely is not. */
  readonly end: "closed" | "escapes" | "dropped";
  readonly last: Expression;
}

export function pathsFrom<Step>(
  compiler: Compiler,
  syntax: ChainSyntax<Step>,
  start: Expression,
): Path<Step>[] {
  const { is } = compiler;
  const paths: Path<Step>[] = [];
  const seen = new Set<Expression>();
  const pending: { last: Expression; steps: Step[] }[] = [{ last: start, steps: [] }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { steps } = next;
    let { last } = next;
    let end: Path<Step>["end"] | undefined;
    for (let extension; !end && (extension = syntax.extend(last));) {
      steps.push(...extension.steps);
      ({ result: last, end } = extension);
    }
    const variable = wrapperOf(compiler, last).parent;
    if (
      !end &&
      is(variable, "VariableDeclaration") &&
      is(variable.name, "Identifier") &&
      !isMisused(compiler, last, syntax.marker)
    ) {
      const references = referencesTo(compiler, variable.name);
      const isFollowable = compiler.isConst(variable) && !isExported(compiler, variable);
      if (compiler.isConst(variable)) {
        for (const reference of references.filter((each) => !seen.has(each))) {
          seen.add(reference);
          pending.push({ last: reference, steps: [...steps] });
        }
      }
      if (isFollowable && references.length > 0) continue;
      end = references.length > 0 || isExported(compiler, variable) ? "escapes" : "dropped";
    }
    paths.push({
      steps,
      last,
      end: end ?? (isMisused(compiler, last, syntax.marker) ? "dropped" : "escapes"),
    });
  }
  return paths;
}

/** Whether the value is thrown away, or used as if it were the result. */
function isMisused(compiler: Compiler, chain: Expression, marker: string): boolean {
  const { is } = compiler;
  let node = wrapperOf(compiler, chain);
  // `chain.parse;` names the closing method without calling it.
  if (is(node.parent, "PropertyAccessExpression")) return is(node.parent.parent, "ExpressionStatement");
  while (
    is(node.parent, "AwaitExpression") ||
    (is(node.parent, "ConditionalExpression") && node.parent.condition !== node)
  ) {
    node = wrapperOf(compiler, node.parent);
  }
  const { parent } = node;
  if (
    (
      [
        "ExpressionStatement",
        "VoidExpression",
        "TemplateSpan",
        "IfStatement",
        "ConditionalExpression",
        "PrefixUnaryExpression",
      ] as const
    ).some((kind) => is(parent, kind))
  ) {
    return true;
  }
  if (is(parent, "JsxExpression") && !is(parent.parent, "JsxAttribute")) return true;
  if (is(parent, "BinaryExpression") && /^([-+*/%<>]|[<>]=|\+=)$/.test(parent.operatorToken.getText()))
    return true;
  if (
    is(parent, "CallExpression") &&
    /^(console\.\w+|String|JSON\.stringify)$/.test(parent.expression.getText())
  )
    return true;
  const expected = compiler.contextualType(node);
  return (
    expected !== undefined &&
    !compiler.isAssignable(compiler.typeAt(chain), expected) &&
    isConcrete(compiler, expected, marker)
  );
}

/** A type that is still being inferred rejects nothing. `void` does: nobody will see what a callback of that type returns. */
function isConcrete(compiler: Compiler, type: Type, marker: string): boolean {
  const parts = partsOf(compiler, type);
  return (
    parts.length > 0 &&
    parts.every((part) => compiler.shapeOf(part).kind !== "generic" && !compiler.propertyOf(part, marker))
  );
}
