import {
  walk,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type Type,
} from "@casewise/compiler";
import type { NeverAssertion } from "../../model/match.ts";
import { partsOf, whyUntyped } from "../types/units.ts";
import { follow } from "./constants.ts";
import { asMethodCall, hasCast, isFunctionLiteral, lastName, rootOf, unwrap } from "./expressions.ts";

/** Code that hands a value to something which may take only `never`. */
export interface Assertion {
  readonly value: Expression;
  /** The call that takes it, the type that it is said to have, or the variable that it is put in. */
  readonly call?: Call | Nodes["NewExpression"];
  readonly type?: Node;
  readonly target?: Nodes["Identifier"];
}

function isNever(compiler: Compiler, type: Type): boolean {
  return partsOf(compiler, type).length === 0;
}

/** How many statements to look at: a line or two, such as a log, may stand before the assertion. */
export const ASSERTION_REACH = 3;

export const NEVER_WORDS = /never|unreachable|exhaust|absurd/i;

export function soundsLikeNever(compiler: Compiler, callee: Expression): boolean {
  return NEVER_WORDS.test(lastName(compiler, callee)?.text ?? "");
}

function takesNever(
  compiler: Compiler,
  written: Expression,
  kind: "call" | "construct",
  position: number,
  mustThrow: boolean,
): boolean {
  const callee = compiler.typeAt(written);
  // Without a type, as when an import does not resolve, the name has to speak.
  if (whyUntyped(compiler, callee)) return soundsLikeNever(compiler, written);
  // A union of functions can take `never` by accident, as the intersection of what its members take.
  if (compiler.shapeOf(callee).kind === "union") return false;
  const signatures = compiler.signaturesOf(callee, kind);
  return (
    signatures.length > 0 &&
    signatures.every((signature) => {
      const parameter = compiler.parametersOf(signature)[position];
      if (!parameter || !isNever(compiler, compiler.typeOfSymbol(parameter))) return false;
      return !mustThrow || kind === "construct" || isNever(compiler, compiler.returnTypeOf(signature));
    })
  );
}

/** The assertions that this very node may be. */
function candidatesAt(compiler: Compiler, node: Node): Assertion[] {
  const { is } = compiler;
  if (is(node, "SatisfiesExpression")) return [{ value: node.expression, type: node.type }];
  if (is(node, "VariableDeclaration"))
    return node.initializer && node.type ? [{ value: node.initializer, type: node.type }] : [];
  if (is(node, "AsExpression")) {
    // As an argument or a result, this cast is a way round a type error.
    const isStatement = is(node.parent, "ExpressionStatement") || is(node.parent, "TemplateSpan");
    return isStatement && node.type.getText() === "never" ? [{ value: node, type: node.type }] : [];
  }
  if (is(node, "BinaryExpression"))
    return is(node.left, "Identifier") && node.operatorToken.getText() === "="
      ? [{ value: node.right, target: node.left }]
      : [];
  if (!is(node, "CallExpression") && !is(node, "NewExpression")) return [];
  const method = asMethodCall(compiler, node);
  const isTypeTest =
    /^(toBeNever|toEqualTypeOf)$/.test(method?.name.text ?? "") &&
    /^expectTypeOf\([^()]+\)\s*\.(toBeNever|toEqualTypeOf<never>)\(\)$/.test(node.getText());
  if (method && isTypeTest) return (method.receiver as Call).arguments.map((value) => ({ value }));
  const [typeArgument, second] = node.typeArguments ?? [];
  const isTold =
    !second &&
    typeArgument?.getText() === "never" &&
    /assert|expect|exhaust|check/i.test(node.expression.getText());
  return (node.arguments ?? []).map((value) => (isTold ? { value } : { value, call: node }));
}

function isVariable(compiler: Compiler, value: Expression): boolean {
  const { is } = compiler;
  const root = rootOf(compiler, value);
  return (
    is(root, "Identifier") ||
    is(root, "ThisKeyword") ||
    (is(root, "CallExpression") && hasCast(compiler, value))
  );
}

interface Scan {
  /** Those that run whenever the statements get that far, in order. */
  readonly candidates: readonly Assertion[];
  /** Where the first condition stands that can take control elsewhere. */
  readonly firstExit: number;
}

function scan(compiler: Compiler, statements: readonly Node[]): Scan {
  const { is } = compiler;
  const candidates: Assertion[] = [];
  let firstExit = Infinity;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (isFunctionLiteral(compiler, node) || is(node, "FunctionDeclaration")) return "skip";
      if (is(node, "IfStatement") || is(node, "SwitchStatement") || is(node, "ConditionalExpression")) {
        if (/\b(return|break|continue)\b/.test(node.getText())) firstExit = Math.min(firstExit, node.pos);
        return "skip";
      }
      candidates.push(...candidatesAt(compiler, node).filter(({ value }) => isVariable(compiler, value)));
      return undefined;
    });
  }
  return { candidates: candidates.sort((a, b) => a.value.pos - b.value.pos), firstExit };
}

/** What may assert `never` of all that gets to these statements, going by syntax alone. */
export function mayAssertNever(compiler: Compiler, statements: readonly Node[]): Assertion[] {
  const { candidates, firstExit } = scan(compiler, statements);
  return candidates.filter(({ value }) => value.pos < firstExit);
}

export function assertsNever(compiler: Compiler, { value, call, type, target }: Assertion): boolean {
  const { is } = compiler;
  const namesNever = (node: Node | undefined): boolean =>
    node?.getText() === "never" ||
    (is(node, "TypeReference") && node.getText() !== "const" && isNever(compiler, compiler.typeAt(node)));
  if (type) return namesNever(type);
  if (target) {
    const symbol = compiler.symbolAt(target);
    const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
    return is(declaration, "VariableDeclaration") && namesNever(declaration.type);
  }
  if (!call) return true;
  const kind = is(call, "CallExpression") ? "call" : "construct";
  return takesNever(
    compiler,
    call.expression,
    kind,
    call.arguments?.indexOf(value) ?? 0,
    hasCast(compiler, value),
  );
}

export function neverAssertionIn(
  compiler: Compiler,
  statements: readonly Node[],
  isCheap: (callee: Expression) => boolean = () => true,
): NeverAssertion {
  const { candidates, firstExit } = scan(compiler, statements);
  const assertion = candidates.find(
    (each) => (!each.call || isCheap(each.call.expression)) && assertsNever(compiler, each),
  );
  return assertion && (firstExit < assertion.value.pos ? "handles" : "asserts");
}

/** Whether a handler is one such as `assertNever` or `(rest) => assertNever(rest)`. */
export function neverAssertionOf(compiler: Compiler, handler: Node | undefined): NeverAssertion {
  if (!handler) return undefined;
  const literal = isFunctionLiteral(compiler, handler) ? handler : unwrap(compiler, handler as Expression);
  if (!isFunctionLiteral(compiler, literal)) {
    return takesNever(compiler, follow(compiler, literal), "call", 0, false) ? "asserts" : undefined;
  }
  const [parameter] = literal.parameters;
  if (parameter?.type?.getText() === "never") return "asserts";
  // The type of the parameter comes from the chain, which is slow to work out.
  const isCheap = (callee: Expression): boolean => {
    const root = rootOf(compiler, callee);
    return compiler.is(root, "Identifier") && root.text !== parameter?.name.getText();
  };
  return literal.body && neverAssertionIn(compiler, [literal.body], isCheap);
}
