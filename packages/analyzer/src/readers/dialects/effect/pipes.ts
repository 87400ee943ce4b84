import type { Call, Compiler, Expression, Node, Type } from "@casewise/compiler";
import type { Subject } from "../../../model/match.ts";
import { asMethodCall, lastName, unwrap, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { importsOf } from "../../../semantics/syntax/imports.ts";
import { isModule, libraryNameOf } from "../../../semantics/syntax/library.ts";
import { firstParameterOf, isUnknown, partsOf } from "../../../semantics/types/units.ts";
import { subjectOf, subjectOfType } from "../../forms/subject.ts";

/** `input.pipe(…)`, `pipe(input, …)` or `flow(…)`, of any library. */
export interface Pipe {
  readonly call: Call;
  /** `flow` has none. */
  readonly input: Expression | undefined;
  readonly functions: readonly Expression[];
}

export function asPipe(compiler: Compiler, call: Node): Pipe | undefined {
  if (!compiler.is(call, "CallExpression")) return undefined;
  const imports = importsOf(compiler, call.getSourceFile());
  const method = asMethodCall(compiler, call);
  const written = lastName(compiler, call.expression)?.text ?? "";
  const name = method ? written : (imports.get(written)?.imported ?? written);
  if (name === "flow") return { call, input: undefined, functions: call.arguments };
  if (name !== "pipe") return undefined;
  const [input, ...functions] =
    method && !isModule(compiler, method.receiver) ? [method.receiver, ...call.arguments] : call.arguments;
  return { call, input, functions };
}

/** The pipe that has `node` among its functions. */
export function pipeAround(
  compiler: Compiler,
  node: Expression,
): { pipe: Pipe; position: number } | undefined {
  const argument = wrapperOf(compiler, node);
  const pipe = asPipe(compiler, argument.parent);
  const position = pipe?.functions.indexOf(argument) ?? -1;
  return pipe && position >= 0 ? { pipe, position } : undefined;
}

/** What the function `node` is given, where it is called on the spot or stands in a pipe. */
export function inputOf(compiler: Compiler, node: Expression): Subject | undefined {
  const { parent } = wrapperOf(compiler, node);
  const isCallee = compiler.is(parent, "CallExpression") && unwrap(compiler, parent.expression) === node;
  const { pipe, position = 0 } = pipeAround(compiler, node) ?? {};
  const value = isCallee ? parent.arguments[0] : position === 0 ? pipe?.input : undefined;
  if (value) return subjectOf(compiler, value);

  // In a pipe that does not compile, a function that is asked about before the pipe itself infers nothing.
  if (pipe) compiler.resolvedSignature(pipe.call);
  const previous = pipe?.functions[position - 1];
  const [signature, ...overloads] = previous ? compiler.signaturesOf(compiler.typeAt(previous), "call") : [];
  const site = compiler.is(node, "CallExpression") ? node.expression : node;
  return (
    inferredSubject(
      compiler,
      overloads.length === 0 ? signature && compiler.returnTypeOf(signature) : undefined,
      site,
    ) ?? inferredSubject(compiler, firstParameterOf(compiler, compiler.typeAt(node)), site)
  );
}

/** Undefined where inference gave nothing, or left a type parameter of some other function. */
function inferredSubject(compiler: Compiler, type: Type | undefined, site: Node): Subject | undefined {
  if (!type || isUnknown(compiler, type) || partsOf(compiler, type).length === 0) return undefined;
  const isGeneric = (each: Type): boolean => compiler.shapeOf(each).kind === "generic";
  const shape = compiler.shapeOf(type);
  const parts = shape.kind === "union" ? shape.parts : [type];
  const isOpen = parts.some((part) => isGeneric(part) || compiler.typeArgumentsOf(part).some(isGeneric));
  return isOpen ? undefined : subjectOfType(compiler, type, site);
}

/** In `Matcher<Input, Filters, Remaining, …>`. */
const REMAINING = 2;

/** The values that a matcher has yet to handle, going by its type. */
export function remainingIn(compiler: Compiler, matcher: Type | undefined, site: Node): Subject | undefined {
  const [part] = matcher ? partsOf(compiler, matcher) : [];
  const symbol = part && compiler.symbolOf(part);
  const declared = symbol && libraryNameOf(compiler, symbol);
  if (!part || declared?.package.name !== "effect" || !declared.name.endsWith("Matcher")) return undefined;
  return inferredSubject(compiler, compiler.typeArgumentsOf(part)[REMAINING], site);
}
