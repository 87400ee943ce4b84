import type { Compiler, Expression, Type } from "@casewise/compiler";
import { ANY, or, type Pattern } from "@casewise/engine";
import { UNREAD } from "../../semantics/conditions/patterns.ts";
import { literalValue } from "../../semantics/syntax/constants.ts";
import { partsOf, primitiveOf, whyUntyped } from "../../semantics/types/units.ts";
import { asRequired } from "./exact-structure.ts";
import type { GrammarContext } from "./grammar.ts";
import { isBuilt } from "./helpers.ts";

/** `P.select(…)`. A lone argument is the selection's name if it is a string, and otherwise its pattern. */
export function readSelection([first, second]: readonly Expression[], reader: GrammarContext): Pattern {
  reader.hasSelection = true;
  if (!first) return ANY;
  const isName = second ? false : reader.followed(first, (node) => isString(node, reader));
  if (isName) return ANY;
  const pattern = asRequired(reader.read(second ?? first));
  return isName === undefined ? or([pattern, UNREAD]) : pattern;
}

/** Undefined if it may be a string or not. */
function isString(node: Expression, reader: GrammarContext): boolean | undefined {
  const { compiler } = reader;
  const constant = literalValue(compiler, node);
  if (constant) return typeof constant.value === "string";
  // The type of a nested pattern can cost those of the whole chain.
  const isLiteral =
    compiler.is(node, "ObjectLiteralExpression") || compiler.is(node, "ArrayLiteralExpression");
  return isLiteral || isBuilt(reader, node) ? false : isStringType(compiler, compiler.typeAt(node));
}

function isStringType(compiler: Compiler, type: Type): boolean | undefined {
  const answers = new Set(partsOf(compiler, type).map((part) => primitiveOf(compiler, part) === "string"));
  return answers.size === 1 && !whyUntyped(compiler, type) ? answers.has(true) : undefined;
}
