import type { Call, Compiler, Expression, Node, Type } from "@casewise/compiler";
import { and, ANY, object, type Pattern } from "@casewise/engine";
import { classPattern } from "../../../semantics/conditions/instances.ts";
import { UNREAD, VARIABLE } from "../../../semantics/conditions/patterns.ts";
import { destructuringOf, follow, propertyKey } from "../../../semantics/syntax/constants.ts";
import { isFunctionLiteral, lastName, unwrap } from "../../../semantics/syntax/expressions.ts";
import { functionBehind, soleResultOf, type FunctionNode } from "../../../semantics/syntax/functions.ts";
import { resolveIn } from "../../../semantics/syntax/library.ts";
import {
  holdsNothing,
  isBuiltInVariant,
  variantClassOf,
  variantConstructedBy,
  variantOf,
  type KnownClass,
} from "../../../semantics/types/classes.ts";
import { propertyType } from "../../../semantics/types/units.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";

/** A value of one variant whose payload matches. */
export function variantPattern(variant: KnownClass | undefined, payload: Pattern): Pattern {
  const withPayload = payload.kind === "any" ? ANY : object([["value", payload]]);
  return and([variant ? classPattern(variant) : and([object([]), UNREAD]), withPayload]);
}

/** `Constructor(pattern)`; undefined for any other call. */
export function readSumValue(call: Call, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  return reader.followed(call.expression, (callee) => {
    const constructor = lastName(compiler, callee) && compiler.typeAt(callee);
    const variant = constructor && variantConstructedBy(compiler, constructor);
    const instanceType = variant && propertyType(compiler, constructor, "prototype");
    if (!instanceType) return undefined;
    if (holdsNothing(compiler, instanceType)) return () => variantPattern(variant, ANY);
    if (!keepsItsArgument(compiler, callee, instanceType)) return () => variantPattern(variant, VARIABLE);
    const [argument] = call.arguments;
    // The argument is read once the reader is back from wherever the constructor led.
    return () =>
      variantPattern(
        variant,
        argument ? reader.readAt("value", argument) : reader.grammar.literal(undefined),
      );
  })?.();
}

/** A sum value that is known by its type alone. */
export function sumValueOfType(type: Type, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const variant = variantClassOf(compiler, type);
  const payload = variant && propertyType(compiler, type, "value");
  return payload && variantPattern(variant, holdsNothing(compiler, type) ? ANY : reader.ofType(payload));
}

/** Whether a variant's payload is the very value that its constructor is given. */
function keepsItsArgument(compiler: Compiler, callee: Expression, instanceType: Type): boolean {
  if (isBuiltInVariant(compiler, instanceType)) return true;
  const define = payloadFunctionOf(compiler, callee, variantOf(compiler, instanceType)?.tag);
  const [parameter] = define?.parameters ?? [];
  const result = define && soleResultOf(compiler, define);
  if (!parameter || !result || parameter.initializer || parameter.dotDotDotToken) return false;
  const returned = unwrap(compiler, result);
  return (
    compiler.is(parameter.name, "Identifier") &&
    compiler.is(returned, "Identifier") &&
    returned.text === parameter.name.text
  );
}

/** The function that the call of `sumType` gives for a variant. */
function payloadFunctionOf(
  compiler: Compiler,
  callee: Expression,
  tag: string | undefined,
): FunctionNode | undefined {
  const { is } = compiler;
  const symbol = is(callee, "Identifier") ? compiler.symbolAt(callee) : undefined;
  const owner = is(callee, "PropertyAccessExpression")
    ? callee.expression
    : symbol && destructuringOf(compiler, symbol)?.owner;
  const call = owner && follow(compiler, owner);
  if (!is(call, "CallExpression") || resolveIn(compiler, "casewise", call.expression)?.name !== "sumType")
    return undefined;
  const variants = call.arguments[1] && follow(compiler, call.arguments[1]);
  if (!is(variants, "ObjectLiteralExpression")) return undefined;
  // A spread further down could replace it.
  const property: Node | undefined = variants.properties.findLast(
    ({ name }) => !name || propertyKey(compiler, name) === tag,
  );
  if (isFunctionLiteral(compiler, property)) return property;
  if (is(property, "ShorthandPropertyAssignment")) return functionBehind(compiler, property.name);
  return is(property, "PropertyAssignment") ? functionBehind(compiler, property.initializer) : undefined;
}
