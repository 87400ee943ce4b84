// An argument that did not resolve gives a type parameter nothing to be inferred from. The compiler falls back to
// `unknown`, a default or a constraint, and keeps no trace of why. So the value is followed back to where it came from.
import { memoizePer, walk, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import type { SkipReason } from "../../model/finding.ts";
import { isUnknown, partsOf, whyUntyped } from "./units.ts";

/** A node that a type comes from, and whether it gets there through inference. */
type Origin = readonly [node: Node, isInferred: boolean];

type Invocation = Nodes["CallExpression"] | Nodes["NewExpression"];
type Declaration = Node & { readonly type?: Node; readonly initializer?: Node; readonly body?: Node };

/** How many nodes are looked at for one expression. */
const MOST_ORIGINS = 200;

/** Why nothing can be said about the values of an expression, if that is so. */
export function whyUntypedAt(compiler: Compiler, node: Expression): SkipReason | undefined {
  const type = compiler.typeAt(node);
  const reason = whyUntyped(compiler, type);
  if (reason === "unresolved" && isDeclaredResolved(compiler, node)) return "complex";
  if (reason) return reason;
  const saysNothing = partsOf(compiler, type).length === 0 || isUnknown(compiler, type);
  return saysNothing && isInferredFromUnresolved(compiler, node) ? "unresolved" : undefined;
}

/** Whether the type of an expression was inferred from something that did not resolve. */
export const isInferredFromUnresolved = memoizePer((compiler: Compiler, start: Node): boolean => {
  const seen = [new Set<Node>(), new Set<Node>()] as const;
  const pending: Origin[] = [[start, false]];
  for (const [node, isInferred] of pending) {
    const visited = seen[isInferred ? 1 : 0];
    if (visited.has(node)) continue;
    if (visited.add(node).size > MOST_ORIGINS) return false;
    if (isInferred && isUnresolvedName(compiler, node)) return true;
    for (const [origin, infers] of originsOf(compiler, node)) pending.push([origin, isInferred || infers]);
  }
  return false;
});

function isUnresolvedName(compiler: Compiler, node: Node): boolean {
  const kinds = ["Identifier", "PropertyAccessExpression", "TypeReference"] as const;
  return (
    kinds.some((kind) => compiler.is(node, kind)) &&
    whyUntyped(compiler, compiler.typeAt(node)) === "unresolved"
  );
}

const direct = (...nodes: (Node | undefined)[]): Origin[] =>
  nodes.flatMap((node) => (node ? [[node, false] as const] : []));
const inferred = (nodes: readonly Node[]): Origin[] => nodes.map((node) => [node, true]);

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

const FUNCTIONS = [
  "ArrowFunction",
  "FunctionExpression",
  "FunctionDeclaration",
  "MethodDeclaration",
] as const;
const isFunction = ({ is }: Compiler, node: Node): boolean => FUNCTIONS.some((kind) => is(node, kind));
const isInvocation = ({ is }: Compiler, node: Node): node is Invocation =>
  is(node, "CallExpression") || is(node, "NewExpression");

function originsOf(compiler: Compiler, node: Declaration): Origin[] {
  const { is } = compiler;
  if (is(node, "SatisfiesExpression")) return direct(node.expression);
  // An annotation or a cast settles the type.
  if (node.type && node.type.getText() !== "const") return direct(node.type);
  if (is(node, "TypeReference")) return direct(...(node.typeArguments ?? []));
  if (is(node, "Identifier")) return direct(declarationOf(compiler, node));
  if (is(node, "PropertyAccessExpression")) return originsOfProperty(compiler, node);
  if (is(node, "ElementAccessExpression")) return direct(node.expression);
  if (is(node, "ConditionalExpression")) return direct(node.whenTrue, node.whenFalse);
  if (is(node, "BinaryExpression") && !/^(\?\?|\|\||&&)$/.test(node.operatorToken.getText())) return [];
  if (is(node, "BindingElement")) return direct(node.parent.parent);
  if (is(node, "Parameter")) return [...direct(node.initializer), ...originsOfCallback(compiler, node)];
  if (is(node, "VariableDeclaration") && is(node.parent.parent, "ForOfStatement"))
    return direct(node.parent.parent.expression);
  if (isInvocation(compiler, node)) return originsOfResult(compiler, node);
  if (isFunction(compiler, node)) return direct(...resultsOf(compiler, node));
  if (node.initializer || is(node, "VariableDeclaration")) return direct(node.initializer);
  const holdsNoValue = (
    ["ClassDeclaration", "ClassExpression", "SourceFile", "TemplateExpression"] as const
  ).some((kind) => is(node, kind));
  return holdsNoValue ? [] : direct(...childrenOf(node));
}

function declarationOf(compiler: Compiler, name: Node): Declaration | undefined {
  const symbol = compiler.symbolAt(name);
  const isOwn = symbol && !/\.d\.[cm]?ts$/.test(compiler.fileOf(symbol) ?? "");
  return isOwn ? compiler.declarationsOf(symbol)[0] : undefined;
}

function originsOfProperty(compiler: Compiler, node: Nodes["PropertyAccessExpression"]): Origin[] {
  const declaration = declarationOf(compiler, node.name);
  const written = declaration?.type;
  // No type argument of the owner has a part in a property that has the very type it was declared with.
  const isSettled = written !== undefined && compiler.typeAt(written) === compiler.typeAt(node);
  return isSettled ? [] : direct(declaration, node.expression);
}

function resultsOf(compiler: Compiler, { body }: Declaration): Node[] {
  if (!compiler.is(body, "Block")) return body ? [body] : [];
  const results: Node[] = [];
  walk(body, (node) => {
    if (compiler.is(node, "ReturnStatement") && node.expression) results.push(node.expression);
    return isFunction(compiler, node) ? "skip" : undefined;
  });
  return results;
}

function signaturesAt(compiler: Compiler, call: Invocation): ReturnType<Compiler["signaturesOf"]> {
  const kind = compiler.is(call, "CallExpression") ? "call" : "construct";
  return partsOf(compiler, compiler.typeAt(call.expression)).flatMap((part) =>
    compiler.signaturesOf(part, kind),
  );
}

function originsOfResult(compiler: Compiler, call: Invocation): Origin[] {
  const result = compiler.typeAt(call);
  const isDeclared = signaturesAt(compiler, call).some((each) => compiler.returnTypeOf(each) === result);
  return [
    ...direct(call.expression),
    ...inferred(isDeclared ? [] : (call.typeArguments ?? call.arguments ?? [])),
  ];
}

/** A parameter without an annotation is typed by the call or the JSX element that takes its function. */
function originsOfCallback(compiler: Compiler, parameter: Nodes["Parameter"]): Origin[] {
  const { is } = compiler;
  const others: Node[] = [];
  let argument: Node = parameter.parent;
  const passesOn = [
    "ParenthesizedExpression",
    "PropertyAssignment",
    "ObjectLiteralExpression",
    "ArrayLiteralExpression",
    "JsxExpression",
  ] as const;
  for (; passesOn.some((kind) => is(argument.parent, kind)); argument = argument.parent)
    if (is(argument.parent, "ObjectLiteralExpression"))
      others.push(...argument.parent.properties.filter((each) => each !== argument));
  const { parent: taker } = argument;
  if (is(taker, "JsxAttribute")) return inferred(childrenOf(taker.parent).filter((each) => each !== taker));
  if (!isInvocation(compiler, taker)) return [];

  const all: readonly Node[] = [...(taker.arguments ?? [])];
  const [position, place] = [all.indexOf(argument), parameter.parent.parameters.indexOf(parameter)];
  const type = compiler.typeAt(parameter.name);
  const isDeclared = signaturesAt(compiler, taker)
    .flatMap((signature) => compiler.parametersOf(signature)[position] ?? [])
    .flatMap((callback) => partsOf(compiler, compiler.typeOfSymbol(callback)))
    .flatMap((callback) => compiler.signaturesOf(callback, "call"))
    .flatMap((signature) => compiler.parametersOf(signature)[place] ?? [])
    .some((declared) => compiler.typeOfSymbol(declared) === type);
  const given = taker.typeArguments ?? [...others, ...all.filter((each) => each !== argument)];
  return [...direct(taker.expression), ...inferred(isDeclared ? [] : given)];
}

/** Past 2,000 tests on the way to a name, the compiler gives up narrowing, and types it as if it had not resolved. */
function isDeclaredResolved(compiler: Compiler, node: Expression): boolean {
  const symbol = compiler.symbolAt(compiler.is(node, "PropertyAccessExpression") ? node.name : node);
  return symbol !== undefined && !whyUntyped(compiler, compiler.typeOfSymbol(symbol));
}
