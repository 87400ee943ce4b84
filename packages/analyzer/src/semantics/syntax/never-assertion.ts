import {
  walk,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type Type,
} from "@casewise/compiler";
import { partsOf, whyUntyped } from "../types/units.ts";
import { follow } from "./constants.ts";
import { asMethodCall, hasCast, isFunctionLiteral, lastName, rootOf } from "./expressions.ts";
import { isGlobal } from "./library.ts";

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

export function takesNever(
  compiler: Compiler,
  written: Expression,
  kind: "call" | "construct",
  position: number,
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
      return parameter !== undefined && isNever(compiler, compiler.typeOfSymbol(parameter));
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

export interface Candidates {
  /** Those that run whenever the statements get that far, in order. */
  readonly candidates: readonly Assertion[];
  /** Where the first condition stands that can take control elsewhere. */
  readonly firstExit: number;
}

export function candidatesIn(compiler: Compiler, statements: readonly Node[]): Candidates {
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
  const { candidates, firstExit } = candidatesIn(compiler, statements);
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
  return (
    takesNever(compiler, call.expression, kind, call.arguments?.indexOf(value) ?? 0) &&
    !(hasCast(compiler, value) && takesRealValues(compiler, call.expression))
  );
}

/** A handler from a table, or a method of an empty list, has the parameter `never` only to satisfy the compiler. */
function takesRealValues(compiler: Compiler, callee: Expression): boolean {
  if (compiler.is(follow(compiler, callee), "ElementAccessExpression")) return true;
  const name = lastName(compiler, callee);
  const symbol = name && compiler.symbolAt(name);
  return symbol !== undefined && isGlobal(compiler, symbol);
}
