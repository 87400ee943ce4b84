import type { Call, Compiler, Expression, Type } from "@casewise/compiler";
import type { Unclosed } from "../../../model/match.ts";
import { declaredResultsOf } from "../../../semantics/syntax/callbacks.ts";
import { enclosingFunction } from "../../../semantics/syntax/control-flow.ts";
import { asMethodCall, isFunctionLiteral, unwrap, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { outlineOf } from "../../../semantics/syntax/outline.ts";
import { isUndefined, partsOf } from "../../../semantics/types/units.ts";

/** How to tell an unfinished chain of one library. */
export interface ChainMarks {
  /** A property that every unfinished chain has. A place that expects a type without it wants the result instead. */
  readonly marker: string;
  /** The methods that go on with a chain, if nothing else can. */
  readonly methods?: readonly string[];
}

/** How a chain that ends here is used. Undefined if it may be closed out of sight. */
export function useOf(compiler: Compiler, chain: Expression, marks: ChainMarks): Unclosed["use"] | undefined {
  const { is } = compiler;
  let node = wrapperOf(compiler, chain);
  // `chain.parse;` names the closing method without calling it.
  if (is(node.parent, "PropertyAccessExpression"))
    return is(node.parent.parent, "ExpressionStatement") ? "result" : undefined;
  let isAwaited = false;
  while (
    is(node.parent, "AwaitExpression") ||
    (is(node.parent, "ConditionalExpression") && node.parent.condition !== node)
  ) {
    isAwaited ||= is(node.parent, "AwaitExpression");
    node = wrapperOf(compiler, node.parent);
  }
  const thrownAway = isAwaited ? "result" : "statement";
  if (is(node.parent, "ExpressionStatement") || is(node.parent, "VoidExpression")) return thrownAway;
  if (isReadAsResult(compiler, node)) return "result";

  const expected = compiler.contextualType(node);
  const parts = expected ? partsOf(compiler, expected) : [];
  // A type that is still being inferred rejects nothing. `void` does: nobody will see what a callback of that type returns.
  const isConcrete =
    parts.length > 0 &&
    parts.every(
      (part) => compiler.shapeOf(part).kind !== "generic" && !compiler.propertyOf(part, marks.marker),
    );
  if (expected && isConcrete && !compiler.isAssignable(compiler.typeAt(chain), expected))
    return parts.every((part) => isUndefined(compiler, part)) ? thrownAway : "result";
  return isLostInCallback(compiler, node, marks) ? "result" : undefined;
}

function isReadAsResult({ is }: Compiler, { parent }: Expression): boolean {
  if (is(parent, "JsxExpression")) return !is(parent.parent, "JsxAttribute");
  if (is(parent, "BinaryExpression")) return /^([-+*/%<>]|[<>]=|\+=)$/.test(parent.operatorToken.getText());
  if (is(parent, "CallExpression"))
    return /^(console\.\w+|String|JSON\.stringify)$/.test(parent.expression.getText());
  return (["TemplateSpan", "IfStatement", "ConditionalExpression", "PrefixUnaryExpression"] as const).some(
    (kind) => is(parent, kind),
  );
}

/** Whether a callback returns the chain to a function that knows nothing of chains, and no code of the file picks it up. */
function isLostInCallback(compiler: Compiler, node: Expression, { marker, methods }: ChainMarks): boolean {
  const callback = enclosingFunction(compiler, node);
  if (!methods || !isFunctionLiteral(compiler, callback) || callback.type) return false;
  const argument = wrapperOf(compiler, callback as Expression);
  const call = argument.parent;
  const isReturned = callback.body === node || compiler.is(node.parent, "ReturnStatement");
  if (!isReturned || !compiler.is(call, "CallExpression") || !call.arguments.includes(argument)) return false;

  const isChain = (type: Type): boolean =>
    partsOf(compiler, type).some((part) => compiler.propertyOf(part, marker));
  const goesOnWithAChain = (each: Call): boolean => {
    const method = asMethodCall(compiler, each);
    if (!method) return false;
    return (
      !compiler.is(unwrap(compiler, method.receiver), "CallExpression") &&
      isChain(compiler.typeAt(method.receiver))
    );
  };
  return (
    ![...declaredResultsOf(compiler, argument), compiler.typeAt(call)].some(isChain) &&
    !outlineOf(compiler, node.getSourceFile())
      .callsNamed((name) => methods.includes(name))
      .some(goesOnWithAChain)
  );
}
