// A never-assertion says that a match is complete only if it is about the subject of that match.
import type { Compiler, Expression, Node, Nodes } from "@casewise/compiler";
import type { NeverAssertion } from "../../model/match.ts";
import { variableNamed } from "../syntax/assignments.ts";
import { follow, propertyKey } from "../syntax/constants.ts";
import { asMethodCall, hasCast, isFunctionLiteral, rootOf, unwrap } from "../syntax/expressions.ts";
import { assertsNever, candidatesIn, takesNever, type Assertion } from "../syntax/never-assertion.ts";
import { isDeclaredHere } from "./copies.ts";

/** A variable's declaration or the text of another expression, and then the keys that are read from it. */
type Place = readonly (Node | string)[];

/** How many copies a value is followed back through. */
const FURTHEST = 4;

/** The places whose value an expression holds or is put together from. The arguments of a call are none. */
function placesOf(compiler: Compiler, expression: Node, depth = 0): Place[] {
  const { is } = compiler;
  const node = unwrap(compiler, expression as Expression);
  const at = (owner: Node, key: string): Place[] =>
    placesOf(compiler, owner, depth).map((place) => [...place, key]);
  if (isFunctionLiteral(compiler, node) || compiler.isTypeKind(node.kind)) return [];
  if (is(node, "PropertyAccessExpression")) return at(node.expression, node.name.text);
  if (is(node, "ElementAccessExpression"))
    return at(node.expression, node.argumentExpression.getText().replace(/^["'`]|["'`]$/g, ""));
  if (is(node, "PropertyAssignment")) return placesOf(compiler, node.initializer, depth);
  const method = asMethodCall(compiler, node);
  if (method) return at(method.receiver, node.getText().slice(method.name.getStart() - node.getStart()));
  if (is(node, "CallExpression") || is(node, "ThisKeyword")) return [[node.getText()]];
  if (is(node, "Identifier")) {
    const variable = isDeclaredHere(compiler, node) ? variableNamed(compiler, node) : undefined;
    if (variable) return placesOfDeclared(compiler, variable.declaration, depth);
    return node.text === "undefined" ? [] : [[node.text]];
  }
  const places: Place[] = [];
  node.forEachChild((child) => void places.push(...placesOf(compiler, child, depth)));
  return places;
}

function placesOfDeclared(compiler: Compiler, declaration: Node, depth: number): Place[] {
  const { is } = compiler;
  if (is(declaration, "BindingElement")) {
    const { parent: pattern, propertyName, name, dotDotDotToken } = declaration;
    const key = is(pattern, "ObjectBindingPattern")
      ? propertyKey(compiler, propertyName ?? name)
      : String((pattern.elements as readonly Node[]).indexOf(declaration));
    const owners = placesOfDeclared(compiler, pattern.parent, depth);
    return dotDotDotToken ? owners : owners.map((owner) => [...owner, key ?? declaration]);
  }
  const value = is(declaration, "VariableDeclaration") && depth < FURTHEST && declaration.initializer;
  return [[declaration], ...(value ? placesOf(compiler, value, depth + 1) : [])];
}

/** Whether the two are one place, or one holds the other. */
const overlap = (a: Place, b: Place): boolean => a.every((step, at) => at >= b.length || step === b[at]);

/** `subjects` are expressions, or the parameters that are handed the subject. */
function verdictOn(compiler: Compiler, { value }: Assertion, subjects: readonly Node[]): NeverAssertion {
  // Most assertions spell the subject or its holder, which spares the requests for symbols.
  const text = `${unwrap(compiler, value).getText()}.`;
  if (subjects.some((subject) => `${subject.getText()}.`.startsWith(text))) return "asserts";
  const own = subjects.flatMap((subject) =>
    compiler.is(subject, "Parameter") ? [[subject]] : placesOf(compiler, subject),
  );
  const asserted = placesOf(compiler, value);
  const some = (test: typeof overlap): boolean => asserted.some((a) => own.some((b) => test(a, b)));
  if (some(overlap)) return "asserts";
  if (hasCast(compiler, value)) return undefined;
  // The compiler narrows the other fields of a union along with its tag. Of any further value, it is the judge.
  return some(([a], [b]) => a === b) ? "asserts" : "handles";
}

export function neverAssertionIn(
  compiler: Compiler,
  statements: readonly Node[],
  subjects: readonly Node[],
  isCheap: (callee: Expression) => boolean = () => true,
): NeverAssertion {
  const { candidates, firstExit } = candidatesIn(compiler, statements);
  let found: NeverAssertion;
  for (const each of candidates) {
    if ((each.call && !isCheap(each.call.expression)) || !assertsNever(compiler, each)) continue;
    const verdict = verdictOn(compiler, each, subjects);
    if (verdict === "asserts") return firstExit < each.value.pos ? "handles" : verdict;
    found ??= verdict;
  }
  return found;
}

/** Whether a handler is one such as `assertNever` or `(rest) => assertNever(rest)`. */
export function neverAssertionOf(
  compiler: Compiler,
  handler: Node | undefined,
  subject: Node,
): NeverAssertion {
  if (!handler) return undefined;
  const literal = isFunctionLiteral(compiler, handler) ? handler : unwrap(compiler, handler as Expression);
  if (!isFunctionLiteral(compiler, literal))
    return takesNever(compiler, follow(compiler, literal), "call", 0) ? "asserts" : undefined;
  const parameters: readonly Nodes["Parameter"][] = [...literal.parameters];
  const [parameter] = parameters;
  if (parameter?.type?.getText() === "never") return "asserts";
  // The type of the parameter comes from the chain, which is slow to work out.
  const isCheap = (callee: Expression): boolean => {
    const root = rootOf(compiler, callee);
    return compiler.is(root, "Identifier") && root.text !== parameter?.name.getText();
  };
  return literal.body && neverAssertionIn(compiler, [literal.body], [subject, ...parameters], isCheap);
}
