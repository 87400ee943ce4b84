import type { Compiler, Expression, Type } from "@casewise/compiler";
import { partsOf } from "../types/units.ts";
import { wrapperOf } from "./expressions.ts";

/** What the place that takes a function says that it returns. A type parameter is not filled in from the function itself. */
export function declaredResultsOf(compiler: Compiler, callback: Expression): Type[] {
  const argument = wrapperOf(compiler, callback);
  const call = argument.parent;
  const signaturesOf = (type: Type | undefined): ReturnType<Compiler["signaturesOf"]> =>
    (type ? partsOf(compiler, type) : []).flatMap((part) => compiler.signaturesOf(part, "call"));
  const expected =
    compiler.is(call, "CallExpression") && call.arguments.includes(argument)
      ? signaturesOf(compiler.typeAt(call.expression))
          .flatMap((signature) => compiler.parametersOf(signature)[call.arguments.indexOf(argument)] ?? [])
          .map((parameter) => compiler.typeOfSymbol(parameter))
      : [compiler.contextualType(callback)];
  return expected.flatMap(signaturesOf).map((signature) => compiler.returnTypeOf(signature));
}
