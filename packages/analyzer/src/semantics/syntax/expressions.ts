import type { Call, Expression, Node, Nodes, Syntax } from "@casewise/compiler";
import type { Span } from "../../model/finding.ts";

export function spanOf(node: Node): Span {
  return { start: node.getStart(), end: node.end };
}

type Cast = Nodes["AsExpression"] | Nodes["TypeAssertionExpression"];
type Wrapper =
  Cast | Nodes["ParenthesizedExpression"] | Nodes["SatisfiesExpression"] | Nodes["NonNullExpression"];

function isCast({ is }: Syntax, node: Node): node is Cast {
  return is(node, "AsExpression") || is(node, "TypeAssertionExpression");
}

function isWrapper(syntax: Syntax, node: Node): node is Wrapper {
  const { is } = syntax;
  return (
    is(node, "ParenthesizedExpression") ||
    is(node, "SatisfiesExpression") ||
    is(node, "NonNullExpression") ||
    isCast(syntax, node)
  );
}

/** Takes off the syntax that does nothing at run time. */
export function unwrap(syntax: Syntax, node: Expression): Expression {
  while (isWrapper(syntax, node)) node = node.expression;
  return node;
}

/** As `unwrap`, but it stops at syntax that tells the compiler another type. */
export function unwrapKeepingType(syntax: Syntax, node: Expression): Expression {
  while (isWrapper(syntax, node) && !syntax.is(node, "NonNullExpression")) {
    if (isCast(syntax, node) && node.type.getText() !== "const") break;
    node = node.expression;
  }
  return node;
}

/** Whether the author has overruled the compiler, as in `"legacy" as Mode`. */
export function hasCast(syntax: Syntax, node: Expression): boolean {
  return isCast(syntax, unwrapKeepingType(syntax, node));
}

/** The outermost expression that `unwrap` would reduce to `node`. */
export function wrapperOf(syntax: Syntax, node: Expression): Expression {
  while (isWrapper(syntax, node.parent)) node = node.parent;
  return node;
}

export type FunctionLiteral =
  Nodes["ArrowFunction"] | Nodes["FunctionExpression"] | Nodes["MethodDeclaration"];

export function isFunctionLiteral({ is }: Syntax, node: Node | undefined): node is FunctionLiteral {
  return is(node, "ArrowFunction") || is(node, "FunctionExpression") || is(node, "MethodDeclaration");
}

export function isStringLiteral(
  { is }: Syntax,
  node: Node | undefined,
): node is Nodes["StringLiteral"] | Nodes["NoSubstitutionTemplateLiteral"] {
  return is(node, "StringLiteral") || is(node, "NoSubstitutionTemplateLiteral");
}

/** The last name in `a` or `a.b.c`. */
export function lastName(syntax: Syntax, node: Expression): Nodes["Identifier"] | undefined {
  const inner = unwrap(syntax, node);
  const name = syntax.is(inner, "PropertyAccessExpression") ? inner.name : inner;
  return syntax.is(name, "Identifier") ? name : undefined;
}

/** What `a`, `a.b`, `a[0]` and `typeof a.b` start from. */
export function rootOf(syntax: Syntax, node: Expression): Expression {
  const { is } = syntax;
  let root = unwrap(syntax, node);
  while (
    is(root, "PropertyAccessExpression") ||
    is(root, "ElementAccessExpression") ||
    is(root, "TypeOfExpression")
  ) {
    root = unwrap(syntax, root.expression);
  }
  return root;
}

export interface MethodCall {
  readonly call: Call;
  readonly receiver: Expression;
  readonly name: Nodes["Identifier"];
}

export function asMethodCall(syntax: Syntax, node: Node): MethodCall | undefined {
  if (!syntax.is(node, "CallExpression")) return undefined;
  const callee = unwrap(syntax, node.expression);
  if (!syntax.is(callee, "PropertyAccessExpression") || !syntax.is(callee.name, "Identifier"))
    return undefined;
  return { call: node, receiver: callee.expression, name: callee.name };
}

/** The call `node.name(…)`, if that is how `node` is used. */
export function methodCalledOn(syntax: Syntax, node: Expression): MethodCall | undefined {
  const receiver = wrapperOf(syntax, node);
  if (!syntax.is(receiver.parent, "PropertyAccessExpression")) return undefined;
  const method = asMethodCall(syntax, wrapperOf(syntax, receiver.parent).parent);
  return method?.receiver === receiver ? method : undefined;
}

export function hasSpread(syntax: Syntax, nodes: readonly Node[]): boolean {
  return nodes.some((node) => syntax.is(node, "SpreadElement"));
}

/** The operator of a prefix expression, as text: its number differs between compilers. */
export function prefixOperator(node: Nodes["PrefixUnaryExpression"]): string {
  return /^(\+\+|--|.)/.exec(node.getText())?.[0] ?? "";
}
