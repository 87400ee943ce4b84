// What the type of a schema says, where its construction says too little.
import type { Compiler, Expression, Type } from "@casewise/compiler";
import { and, maybe, or, type Pattern } from "@casewise/engine";
import { REFINEMENT, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { predicatePattern } from "../../../semantics/conditions/predicates.ts";
import { isFromDeclarationFile } from "../../../semantics/syntax/constants.ts";
import { lastName } from "../../../semantics/syntax/expressions.ts";
import { partsOf, propertyType } from "../../../semantics/types/units.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";

/** The type that a Standard Schema, or an action of valibot's, takes or gives. */
export function declaredType(
  compiler: Compiler,
  schema: Expression,
  end: "input" | "output",
): Type | undefined {
  const type = compiler.typeAt(schema);
  const standard = propertyType(compiler, type, "~standard");
  const ends = standard ? propertyType(compiler, standard, "types") : propertyType(compiler, type, "~types");
  return ends && partsOf(compiler, ends).flatMap((part) => propertyType(compiler, part, end) ?? [])[0];
}

/** May well take `values`, so that a gap among them is no finding. It is a maybe for all others. */
const likelyTaking = (values: Pattern): Pattern => or([and([values, UNREAD]), REFINEMENT]);

/** What a schema whose construction could not be read may cover. Undefined for anything but a schema. */
export function coverOfUnreadSchema(schema: Expression, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const input = declaredType(compiler, schema, "input");
  if (!input) return undefined;
  // A variable may hold any schema of its type, a refined one too. What a package exports is one schema.
  const isVariable = reader.followed(schema, (node) => {
    const name = lastName(compiler, node);
    const symbol = name && compiler.symbolAt(name);
    return symbol !== undefined && !isFromDeclarationFile(compiler, symbol);
  });
  return isVariable ? maybe("any schema") : likelyTaking(predicatePattern(compiler, input));
}
