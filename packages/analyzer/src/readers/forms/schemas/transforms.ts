import type { Expression } from "@casewise/compiler";
import { TRUSTED, type Pattern } from "@casewise/engine";
import { REFINEMENT, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { lastName } from "../../../semantics/syntax/expressions.ts";
import { functionBehind } from "../../../semantics/syntax/functions.ts";
import { isGlobal } from "../../../semantics/syntax/library.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";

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
