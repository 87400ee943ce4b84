// Object and array literals, with whatever is spread into them.
import { memoize, type Expression, type Node, type Nodes, type Syntax } from "@casewise/compiler";
import { and, or, type Key, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, GUARD, UNREAD, VARIABLE } from "../../semantics/conditions/patterns.ts";
import { propertyKey } from "../../semantics/syntax/constants.ts";
import { symbolNamedBy } from "../../semantics/types/keys.ts";
import type { Element, Fields, GrammarContext } from "./grammar.ts";

const openSpreadsOf = memoize<GrammarContext, Set<Node>>(() => new Set());

/** Undefined for a constant that is spread into itself. */
function contentsOf<Contents>(
  reader: GrammarContext,
  spread: Node,
  read: () => Contents | undefined,
): Contents | undefined {
  const spreading = openSpreadsOf(reader);
  if (spreading.has(spread)) return undefined;
  spreading.add(spread);
  try {
    return read();
  } finally {
    spreading.delete(spread);
  }
}

export function readFields(reader: GrammarContext, expression: Expression): Fields | undefined {
  const { compiler, grammar } = reader;
  return reader.followed(expression, (node) => {
    if (!compiler.is(node, "ObjectLiteralExpression")) return grammar.providedFields?.(node, reader);
    const fields = new Map<Key, Pattern>();
    for (const property of node.properties) {
      if (compiler.is(property, "SpreadAssignment")) {
        const spread = contentsOf(reader, property, () => readFields(reader, property.expression));
        if (!spread) return undefined;
        for (const [key, field] of spread) fields.set(key, field);
        continue;
      }
      const key = propertyKey(compiler, property.name) ?? symbolNamedBy(compiler, property.name);
      const value = valueOfProperty(compiler, property);
      if (key === undefined || !value) return undefined;
      fields.set(key, reader.readAt(key, value));
    }
    return fields;
  });
}

/** A getter is how a schema names itself. */
function valueOfProperty({ is }: Syntax, property: Node): Expression | undefined {
  if (is(property, "PropertyAssignment")) return property.initializer;
  if (is(property, "ShorthandPropertyAssignment")) return property.name;
  const [statement] = is(property, "GetAccessor") ? (property.body?.statements ?? []) : [];
  return is(statement, "ReturnStatement") ? statement.expression : undefined;
}

export function readItems(reader: GrammarContext, expression: Expression): readonly Pattern[] | undefined {
  const { compiler, grammar } = reader;
  const itemsIn = (list: Nodes["ArrayLiteralExpression"]): Pattern[] | undefined => {
    const lists = list.elements.map((each) =>
      compiler.is(each, "SpreadElement")
        ? contentsOf(reader, each, () => readItems(reader, each.expression))
        : [reader.read(each)],
    );
    return lists.every((each) => each !== undefined) ? lists.flat() : undefined;
  };
  return reader.followed(expression, (node) => {
    if (compiler.is(node, "CallExpression") && grammar.provided(node, reader)) return undefined;
    const items = compiler.is(node, "ArrayLiteralExpression")
      ? itemsIn(node)
      : grammar.providedItems?.(node, reader);
    if (items) return items;
    const elements = compiler.elementsOf(compiler.typeAt(expression));
    return elements?.every(({ count }) => count === "one")
      ? elements.map(({ type }) => reader.ofType(type))
      : undefined;
  });
}

export function readArrayPattern(reader: GrammarContext, node: Nodes["ArrayLiteralExpression"]): Pattern {
  const { compiler, grammar } = reader;
  const elements: Element[] = [];
  for (const element of node.elements) {
    if (!compiler.is(element, "SpreadElement")) {
      elements.push({ pattern: reader.readAt(elements.length, element), isRest: false });
      continue;
    }
    const fixed = readItems(reader, element.expression);
    const rest = fixed ? undefined : grammar.spread?.(reader.read(element.expression));
    if (fixed) elements.push(...fixed.map((pattern) => ({ pattern, isRest: false })));
    else if (rest) elements.push({ pattern: rest, isRest: true });
    else return and([ANY_ARRAY, GUARD, UNREAD]);
  }
  return grammar.array(elements);
}

/** Alternatives that are spread. An array of unknown length may hold any of its element type's values, or none. */
export function readSpreadAlternatives(
  reader: GrammarContext,
  { expression }: Nodes["SpreadElement"],
): Pattern {
  const items = readItems(reader, expression);
  if (items) return or(items);
  const elements = reader.compiler.elementsOf(reader.compiler.typeAt(expression));
  return elements ? and([or(elements.map(({ type }) => reader.ofType(type))), VARIABLE]) : UNREAD;
}
