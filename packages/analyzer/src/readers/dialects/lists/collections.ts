// Arrays, sets, objects and maps that are written out, and what they hold.
import type { Compiler, Expression, Node, Nodes } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import type { Span } from "../../../model/finding.ts";
import { fixedValue } from "../../../semantics/conditions/test.ts";
import {
  constantListOf,
  constantNamedBy,
  useOfCollection,
} from "../../../semantics/syntax/constant-lists.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import { unwrap, wrapperOf } from "../../../semantics/syntax/expressions.ts";

export type Literal = Nodes["ArrayLiteralExpression"] | Nodes["ObjectLiteralExpression"];

export interface Collection {
  readonly form: "array" | "Set" | "Map" | "object";
  readonly literal: Literal;
  /** The literal, and then each `new Set(…)`, `new Map(…)` or `Object.freeze(…)` round it. */
  readonly layers: readonly Expression[];
  /** The last of those, with its casts. */
  readonly whole: Expression;
}

/** An element, a key, or one field of an element. */
export interface Item {
  /** It may be in another file, if a spread brings it in. */
  readonly node: Node;
  readonly value: Value;
}

export interface Contents {
  readonly items: readonly Item[];
  /** False if there is more, which could not be read. */
  readonly isComplete: boolean;
}

/** Constants are followed no deeper than this, since they may form a cycle. */
const DEEPEST = 8;

/** Up to the opening bracket, so that a long collection is not underlined whole. */
export function headOf({ layers, literal }: Collection): Span {
  return { start: (layers.at(-1) ?? literal).getStart(), end: literal.getStart() + 1 };
}

function builderOf(
  { is }: Compiler,
  node: Node,
): { name: string; argument: Expression | undefined } | undefined {
  if (!is(node, "NewExpression") && !is(node, "CallExpression")) return undefined;
  const name = node.expression.getText();
  const builds = is(node, "NewExpression") ? name === "Set" || name === "Map" : name === "Object.freeze";
  return builds ? { name, argument: node.arguments?.[0] } : undefined;
}

export function collectionOf(compiler: Compiler, literal: Literal): Collection {
  let form: Collection["form"] = compiler.is(literal, "ArrayLiteralExpression") ? "array" : "object";
  const layers: Expression[] = [literal];
  let whole = wrapperOf(compiler, literal);
  for (let builder; (builder = builderOf(compiler, whole.parent)) && builder.argument === whole;) {
    if (form === "array" && (builder.name === "Set" || builder.name === "Map")) form = builder.name;
    layers.push(whole.parent as Expression);
    whole = wrapperOf(compiler, whole.parent as Expression);
  }
  return { form, literal, layers, whole };
}

/** The collection that an expression spells out. It goes by syntax alone. */
export function collectionIn(compiler: Compiler, expression: Expression | undefined): Collection | undefined {
  const node = expression && unwrap(compiler, expression);
  if (compiler.is(node, "ArrayLiteralExpression") || compiler.is(node, "ObjectLiteralExpression"))
    return collectionOf(compiler, node);
  return node && collectionIn(compiler, builderOf(compiler, node)?.argument);
}

/** The same, or the one in the constant that it names. */
export function collectionBehind(compiler: Compiler, expression: Expression): Collection | undefined {
  return (
    collectionIn(compiler, expression) ??
    collectionIn(compiler, constantNamedBy(compiler, expression)?.initializer)
  );
}

export function variableOf(
  compiler: Compiler,
  { whole }: Collection,
): Nodes["VariableDeclaration"] | undefined {
  const { parent } = whole;
  return compiler.is(parent, "VariableDeclaration") && compiler.is(parent.name, "Identifier")
    ? parent
    : undefined;
}

export const isTable = ({ form }: Collection): boolean => form === "Map" || form === "object";

/** The fields of an element that is written out. Those of a pair are `0` and `1`. */
export function fieldsOf(compiler: Compiler, element: Expression): Map<string, Expression> {
  const { is } = compiler;
  const node = unwrap(compiler, element);
  if (is(node, "ArrayLiteralExpression")) return new Map(node.elements.map((each, at) => [String(at), each]));
  const properties = is(node, "ObjectLiteralExpression") ? [...node.properties] : [];
  return new Map(
    properties.flatMap((each) =>
      is(each, "PropertyAssignment") && (is(each.name, "Identifier") || is(each.name, "StringLiteral"))
        ? [[each.name.text, each.initializer] as const]
        : [],
    ),
  );
}

/** The keys of a table, or the elements of a list, or one `field` of each. */
export function contentsOf(compiler: Compiler, { form, literal }: Collection, field?: string): Contents {
  if (compiler.is(literal, "ObjectLiteralExpression")) return keysOf(compiler, literal, 0);
  const key = form === "Map" ? "0" : field;
  const list = constantListOf(compiler, literal);
  const items = (list?.elements ?? []).flatMap((element) => {
    const node = key === undefined ? element : fieldsOf(compiler, element).get(key);
    const constant = node && fixedValue(compiler, node);
    return constant ? { node, value: constant.value } : [];
  });
  return { items, isComplete: list?.isComplete === true && items.length === list.elements.length };
}

const UNREAD_CONTENTS: Contents = { items: [], isComplete: false };

function keysOf(compiler: Compiler, literal: Nodes["ObjectLiteralExpression"], depth: number): Contents {
  const { is } = compiler;
  const parts = literal.properties.map((property): Contents => {
    if (is(property, "SpreadAssignment")) {
      const spread = depth < DEEPEST ? collectionBehind(compiler, property.expression) : undefined;
      const variable = spread && variableOf(compiler, spread);
      const isChanged = variable !== undefined && useOfCollection(compiler, variable) === "changed";
      return is(spread?.literal, "ObjectLiteralExpression") && !isChanged
        ? keysOf(compiler, spread.literal, depth + 1)
        : UNREAD_CONTENTS;
    }
    const { name: node } = property;
    const key = is(node, "Identifier")
      ? { value: node.text }
      : is(node, "ComputedPropertyName")
        ? fixedValue(compiler, node.expression)
        : literalValue(compiler, node);
    // `__proto__` brings in the keys of another object.
    return key && key.value !== "__proto__"
      ? { items: [{ node, value: key.value }], isComplete: true }
      : UNREAD_CONTENTS;
  });
  return {
    items: parts.flatMap(({ items }) => items),
    isComplete: parts.every(({ isComplete }) => isComplete),
  };
}
