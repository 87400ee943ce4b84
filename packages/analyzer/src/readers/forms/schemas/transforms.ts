import type { Expression, Type } from "@casewise/compiler";
import { and, ANY, checkCoverage, childrenOf, TRUSTED, type Pattern } from "@casewise/engine";
import { REFINEMENT, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { lastName } from "../../../semantics/syntax/expressions.ts";
import { functionBehind } from "../../../semantics/syntax/functions.ts";
import { isGlobal, resolveIn } from "../../../semantics/syntax/library.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { whyUntyped } from "../../../semantics/types/units.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import { isSchema, type SchemaCall } from "./call.ts";
import { declaredType, likelyTaking } from "./declared.ts";
import { KEEPING_STEPS } from "./names.ts";

/** What the later steps of a pipe ask of a value that the first has taken. Undefined if they ask nothing. */
export function testInPipe({ library, all, reader }: SchemaCall): Pattern | undefined {
  const { compiler } = reader;
  const tests = all.slice(1).flatMap((step, previous) => {
    if (library === "valibot" && acceptsAll(step, reader)) return [];
    if (library === "valibot" && !isSchema(compiler, step)) return REFINEMENT;
    const output = (): Type | undefined => declaredType(compiler, all[previous] as Expression, "output");
    return testOfOutput(output, step, reader) ?? [];
  });
  return tests.length > 0 ? and([...new Set(tests)]) : undefined;
}

/** zod's `preprocess`, which is a transform and then a schema. */
export function readPreprocess({ all: [transform, next], reader }: SchemaCall): Pattern {
  const { compiler } = reader;
  if (!transform) return UNREAD;
  const output = (): Type | undefined => {
    const signature = compiler.signaturesOf(compiler.typeAt(transform), "call").at(-1);
    return signature && compiler.returnTypeOf(signature);
  };
  return and([testInTransform(transform, reader) ?? ANY, testOfOutput(output, next, reader) ?? ANY]);
}

/** What the schema `next` asks of a value, given that it gets not the value but an output of this type. */
function testOfOutput(
  output: () => Type | undefined,
  next: Expression | undefined,
  reader: GrammarContext,
): Pattern | undefined {
  const { compiler } = reader;
  const pattern = reader.read(next);
  if (pattern.kind === "any") return undefined;
  if (pattern.kind === "trusted") return TRUSTED;
  if (reader.purpose === "proof") return REFINEMENT;
  const type = output();
  const takesEveryOutput =
    type !== undefined &&
    !whyUntyped(compiler, type) &&
    checkCoverage(declaredSpaces(compiler).of(type), [pattern]).missing.length === 0;
  if (takesEveryOutput) return mayFindInvalid(pattern) ? UNREAD : TRUSTED;
  // Most steps tidy a value and keep its kind.
  return likelyTaking(pattern);
}

/** A conversion often fails by giving `NaN` or an invalid date, which a schema refuses although its type does not. */
function mayFindInvalid(pattern: Pattern): boolean {
  return (
    (pattern.kind === "typeOf" && pattern.typeOf === "number") ||
    (pattern.kind === "instance" && pattern.of.name === "Date") ||
    childrenOf(pattern).some(mayFindInvalid)
  );
}

function acceptsAll(action: Expression, reader: GrammarContext): boolean {
  const { compiler } = reader;
  return reader.followed(
    action,
    (node) =>
      compiler.is(node, "CallExpression") &&
      KEEPING_STEPS.has(resolveIn(compiler, "valibot", node.expression)?.name ?? ""),
  );
}

/** A transform of zod's can refuse a value through its second parameter. Undefined if it surely does not. */
export function testInTransform(
  transform: Expression | undefined,
  reader: GrammarContext,
): Pattern | undefined {
  const { compiler } = reader;
  if (!transform) return UNREAD;
  return reader.followed(transform, (node) => {
    const written = functionBehind(compiler, node);
    if (written)
      return written.parameters.length > 1 || written.parameters[0]?.dotDotDotToken ? REFINEMENT : undefined;
    const name = lastName(compiler, node);
    const symbol = name && compiler.symbolAt(name);
    if (symbol && isGlobal(compiler, symbol)) return undefined;
    const signatures = compiler.signaturesOf(compiler.typeAt(node), "call");
    if (signatures.length === 0) return UNREAD;
    // A function may take more than its type says.
    return signatures.some((signature) => compiler.parametersOf(signature).length > 1) ? REFINEMENT : TRUSTED;
  });
}
