import type { Compiler, Expression, Node, TsSymbol } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import { unitOf } from "../types/units.ts";
import { isStringLiteral, lastName, prefixOperator, unwrap } from "./expressions.ts";
import { isMutated, stableTypeAt } from "./mutation.ts";

/** Constants that name each other, in code that does not compile, must not be followed for ever. */
const LONGEST_ALIAS_CHAIN = 32;

export interface Constant {
  readonly value: Value;
}

/** Such a name has no code to follow, and asking for its file is cheaper than fetching its declaration. */
export function isFromDeclarationFile(compiler: Compiler, symbol: TsSymbol): boolean {
  return /\.d\.[cm]?ts$/.test(compiler.fileOf(symbol) ?? "");
}

/** What a name or `owner.name` was set to, if it is a constant. */
function initializerOf(compiler: Compiler, node: Expression, depth: number): Expression | undefined {
  const { is } = compiler;
  const name = lastName(compiler, node);
  const symbol = name && compiler.symbolAt(name);
  if (!symbol || isFromDeclarationFile(compiler, symbol)) return undefined;
  const declarations = compiler.declarationsOf(symbol);
  const variable = declarations.find((declaration) => is(declaration, "VariableDeclaration"));
  if (variable) {
    if (!variable.initializer || !compiler.isConst(variable) || !is(variable.name, "Identifier"))
      return undefined;
    const value = unwrap(compiler, variable.initializer);
    const isObject = is(value, "ObjectLiteralExpression") || is(value, "ArrayLiteralExpression");
    return isObject && isMutated(compiler, variable) ? undefined : value;
  }
  // A field's declaration is its value only in the very object that declares it.
  const [field] = declarations;
  if (!is(node, "PropertyAccessExpression") || declarations.length !== 1) return undefined;
  if (!is(field, "PropertyAssignment") && !is(field, "ShorthandPropertyAssignment")) return undefined;
  if (follow(compiler, node.expression, depth + 1) !== field.parent) return undefined;
  return is(field, "PropertyAssignment") ? field.initializer : field.name;
}

/** The expression that `node` stands for, through any constants, in any file. */
export function follow(compiler: Compiler, node: Expression, depth = 0): Expression {
  const inner = unwrap(compiler, node);
  const initializer = depth < LONGEST_ALIAS_CHAIN ? initializerOf(compiler, inner, depth) : undefined;
  return initializer ? follow(compiler, initializer, depth + 1) : inner;
}

/** Where a name declared by `const { name } = owner` takes its value from. */
export function destructuringOf(
  compiler: Compiler,
  symbol: TsSymbol,
): { owner: Expression; key: string } | undefined {
  const { is } = compiler;
  if (isFromDeclarationFile(compiler, symbol)) return undefined;
  const [element] = compiler.declarationsOf(symbol);
  if (!is(element, "BindingElement") || !is(element.parent, "ObjectBindingPattern")) return undefined;
  if (element.initializer || element.dotDotDotToken) return undefined;
  const variable = element.parent.parent;
  if (!is(variable, "VariableDeclaration") || !variable.initializer || !compiler.isConst(variable))
    return undefined;
  const key = propertyKey(compiler, element.propertyName ?? element.name);
  return key === undefined ? undefined : { owner: variable.initializer, key };
}

const NAMED_VALUES = new Map<string, Value>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["Number.NaN", NaN],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NEGATIVE_INFINITY", -Infinity],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
]);

/** The value of a literal, told from syntax alone. */
export function literalValue(compiler: Compiler, expression: Expression): Constant | undefined {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  if (isStringLiteral(compiler, node)) return { value: node.text };
  if (is(node, "NumericLiteral")) return { value: Number(node.text) };
  if (is(node, "BigIntLiteral"))
    return /^(\d+|0[xob][\da-f]+)n$/i.test(node.text) ? { value: BigInt(node.text.slice(0, -1)) } : undefined;
  if (is(node, "TrueKeyword")) return { value: true };
  if (is(node, "FalseKeyword")) return { value: false };
  if (is(node, "NullKeyword")) return { value: null };
  if (is(node, "VoidExpression")) return { value: undefined };
  if (is(node, "PrefixUnaryExpression")) {
    const { value } = literalValue(compiler, node.operand) ?? {};
    const isNumeric = typeof value === "number" || typeof value === "bigint";
    return isNumeric && prefixOperator(node) === "-" ? { value: -value } : undefined;
  }
  const text = lastName(compiler, node) ? node.getText() : "";
  return NAMED_VALUES.has(text) ? { value: NAMED_VALUES.get(text) } : undefined;
}

/** The one value that an expression can have, from its syntax, its type or the constant that it names. */
export function constantValue(compiler: Compiler, node: Expression): Constant | undefined {
  return (
    literalValue(compiler, node) ??
    unitOf(compiler, stableTypeAt(compiler, unwrap(compiler, node))) ??
    literalValue(compiler, follow(compiler, node))
  );
}

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

/** As `constantValue`, but it also works out sums such as `10 * 1024`. */
export function computedValue(compiler: Compiler, expression: Expression, depth = 0): Value {
  const node = follow(compiler, expression);
  if (!compiler.is(node, "BinaryExpression")) return constantValue(compiler, expression)?.value;
  // Each level doubles the work.
  const [a, b] =
    depth < 8 ? [node.left, node.right].map((side) => computedValue(compiler, side, depth + 1)) : [];
  return typeof a === "number" && typeof b === "number"
    ? ARITHMETIC[node.operatorToken.getText()]?.(a, b)
    : undefined;
}

/** The key that a property name spells; undefined for a symbol, or one that is computed at run time. */
export function propertyKey(compiler: Compiler, name: Node): string | undefined {
  const { is } = compiler;
  if (is(name, "Identifier")) return name.text;
  const constant = is(name, "ComputedPropertyName")
    ? constantValue(compiler, name.expression)
    : literalValue(compiler, name as Expression);
  if (!constant) return undefined;
  const { value } = constant;
  return typeof value === "object" && value !== null ? undefined : String(value);
}
