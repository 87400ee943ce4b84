import { TRUSTED, type Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { REFINEMENT, UNREAD } from "../../patterns/common.ts";
import type { Reading } from "../../patterns/grammar.ts";
import { lastName } from "../../syntax/expressions.ts";
import { functionBehind } from "../../syntax/functions.ts";
import { isGlobal, resolveIn } from "../../syntax/library.ts";
import type { SchemaCall } from "./call.ts";
import { KEEPING_STEPS } from "./names.ts";

/** What the later steps of a pipe ask of a value that the first has taken. Undefined if they ask nothing. */
export function testInPipe({ library, all: [, ...steps], reader }: SchemaCall): Pattern | undefined {
  if (library === "valibot")
    return steps.every((action) => acceptsAll(action, reader)) ? undefined : REFINEMENT;
  // The next schema gets the output of the first, which can be anything.
  const next = reader.read(steps[0]);
  return next.kind === "any" ? undefined : next.kind === "trusted" ? TRUSTED : REFINEMENT;
}

function acceptsAll(action: Expression, reader: Reading): boolean {
  const { compiler } = reader;
  return reader.followed(
    action,
    (node) =>
      compiler.is(node, "CallExpression") &&
      KEEPING_STEPS.has(resolveIn(compiler, "valibot", node.expression)?.name ?? ""),
  );
}

/** A transform of zod's can refuse a value through its second parameter. Undefined if it surely does not. */
export function testInTransform(transform: Expression | undefined, reader: Reading): Pattern | undefined {
  const { compiler } = reader;
  if (!transform) return UNREAD;
  return reader.followed(transform, (node) => {
    const written = functionBehind(compiler, node);
    if (written)
      return written.parameters.length > 1 || written.parameters[0]?.dotDotDotToken ? REFINEMENT : undefined;
    const name = lastName(compiler, node);
    const entity = name && compiler.entityAt(name);
    if (entity && isGlobal(compiler, entity)) return undefined;
    const signatures = compiler.signaturesOf(compiler.typeAt(node), "call");
    if (signatures.length === 0) return UNREAD;
    // A function may take more than its type says.
    return signatures.some((signature) => compiler.parametersOf(signature).length > 1) ? REFINEMENT : TRUSTED;
  });
}
