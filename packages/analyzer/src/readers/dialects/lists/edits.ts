import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import { insertItems } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Case, ValueCase } from "../../../model/case.ts";
import type { Edit } from "../../../model/finding.ts";
import { isFunctionLiteral, unwrap } from "../../../semantics/syntax/expressions.ts";
import { addKeys } from "../../forms/keyed/keyed-match.ts";
import { annotatedType, contextsOf } from "./annotated.ts";
import { fieldsOf, type Collection } from "./collections.ts";
import { valuesOf } from "./variant-type.ts";

export const valueCases = (missing: readonly Case[]): ValueCase[] =>
  missing.filter((each) => each.kind === "value");

/** Adds items at the end of an array or of the arguments of a call. */
export function appendItems(
  container: Nodes["ArrayLiteralExpression"] | Nodes["CallExpression"],
  writer: Writer,
  write: (indent: string | undefined) => readonly string[],
): Edit[] {
  const { source } = writer;
  const items = source.compiler.is(container, "CallExpression") ? container.arguments : container.elements;
  return insertItems(source, container, items, items.length, write);
}

/** A table gains keys only if it holds functions: there is no placeholder for data that would both compile and load. */
export function addToCollection(
  collection: Collection,
  missing: readonly Case[],
  writer: Writer,
): Edit[] | undefined {
  const { compiler, file } = writer.source;
  const { form, literal } = collection;
  const cases = valueCases(missing);
  if (literal.getSourceFile() !== file || !admits(compiler, collection, cases)) return undefined;
  if (compiler.is(literal, "ObjectLiteralExpression")) {
    const values = literal.properties.flatMap((each) =>
      compiler.is(each, "SpreadAssignment")
        ? []
        : compiler.is(each, "PropertyAssignment")
          ? each.initializer
          : each,
    );
    const isKey = cases.every(({ value }) => typeof value !== "object");
    return isKey && areHandlers(compiler, values as Expression[])
      ? addKeys(literal, cases, undefined, writer)
      : undefined;
  }
  if (form !== "Map") return appendItems(literal, writer, () => cases.map((each) => writer.value(each)));
  if (
    !areHandlers(
      compiler,
      literal.elements.map((pair) => fieldsOf(compiler, pair).get("1")),
    )
  )
    return undefined;
  return appendItems(literal, writer, (indent) =>
    cases.map((each) => `[${writer.value(each)}, ${writer.handler(writer.value(each), indent)}]`),
  );
}

function areHandlers(compiler: Compiler, values: readonly (Expression | undefined)[]): boolean {
  return (
    values.length > 0 &&
    values.every((value) => value && isFunctionLiteral(compiler, unwrap(compiler, value)))
  );
}

/** Whether its annotations have room for these values. A marker or a look-up may go by a wider type. */
function admits(compiler: Compiler, collection: Collection, cases: readonly ValueCase[]): boolean {
  return contextsOf(compiler, collection).every((context) => {
    const found = context.annotation && annotatedType(compiler, collection, context, undefined);
    if (found === "tuple") return false;
    const values = found && valuesOf(found.units);
    return !values || cases.every(({ value }) => values.has(value));
  });
}
