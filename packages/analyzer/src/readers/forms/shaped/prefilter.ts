import type { Call, Expression, Node } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { asMethodCall, isFunctionLiteral, unwrap } from "../../../semantics/syntax/expressions.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";

const BUILT_INS = new Set(["Array", "console", "JSON", "Object", "Promise", "Reflect"]);

/** Typing a call is the costly part, so this keeps out the many that pass an object of data. It goes by syntax alone. */
export function mayPassHandlers(source: Source, call: Call, argument: Expression): boolean {
  const { compiler, file, outline } = source;
  const { is } = compiler;
  const couldBeFunction = (value: Node): boolean =>
    isFunctionLiteral(compiler, value) ||
    is(value, "Identifier") ||
    is(value, "PropertyAccessExpression") ||
    is(value, "ElementAccessExpression") ||
    is(value, "CallExpression") ||
    is(value, "ConditionalExpression") ||
    (is(value, "BinaryExpression") && /^(\?\?|\|\||&&)$/.test(value.operatorToken.getText()));
  const holdsNoData = (literal: Node): boolean =>
    is(literal, "ObjectLiteralExpression") &&
    literal.properties.every(
      (each) => !is(each, "PropertyAssignment") || couldBeFunction(unwrap(compiler, each.initializer)),
    );

  const node = unwrap(compiler, argument);
  const literals = is(node, "Identifier") ? outline.objectVariables().get(node.text) : [node];
  if (!literals?.some(holdsNoData)) return false;
  const receiver = asMethodCall(compiler, call)?.receiver;
  if (!receiver) return true;
  // `chain.with(pattern, handler)` would cost the types of the whole chain.
  if (argument !== call.arguments.at(-1)) return false;
  return !(
    is(receiver, "Identifier") &&
    BUILT_INS.has(receiver.text) &&
    !importsOf(compiler, file).has(receiver.text)
  );
}
