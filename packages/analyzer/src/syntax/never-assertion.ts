import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { partsOf, whyUntyped } from "../types/units.ts";
import { follow } from "./constants.ts";
import { hasCast, isFunctionLiteral, lastName, rootOf, unwrap } from "./expressions.ts";
import { walk } from "./walk.ts";

function isNever(compiler: Compiler, type: Type): boolean {
  return partsOf(compiler, type).length === 0;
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
  if (whyUntyped(compiler, callee))
    return /never|unreachable|exhaust|absurd/i.test(lastName(compiler, written)?.text ?? "");
  // A union of functions can take `never` by accident, as the intersection of what its members take.
  if (compiler.shapeOf(callee).kind === "union") return false;
  const signatures = compiler.signaturesOf(callee, kind);
  return (
    signatures.length > 0 &&
    signatures.every((signature) => {
      const parameter = compiler.parametersOf(signature)[position];
      if (!parameter || !isNever(compiler, compiler.typeOfEntity(parameter))) return false;
      return !mustThrow || kind === "construct" || isNever(compiler, compiler.returnTypeOf(signature));
    })
  );
}

/** Whether `node` hands a variable to something that only takes `never`. */
function isAssertion(compiler: Compiler, node: Node, isCheap: (callee: Expression) => boolean): boolean {
  const { is } = compiler;
  const isVariable = (value: Expression): boolean => {
    const root = rootOf(compiler, value);
    return (
      is(root, "Identifier") ||
      is(root, "ThisKeyword") ||
      (is(root, "CallExpression") && hasCast(compiler, value))
    );
  };
  const namesNever = (type: Node | undefined): boolean =>
    type !== undefined &&
    (type.getText() === "never" ||
      (is(type, "TypeReference") && type.getText() !== "const" && isNever(compiler, compiler.typeAt(type))));

  if (is(node, "SatisfiesExpression")) return isVariable(node.expression) && namesNever(node.type);
  if (is(node, "VariableDeclaration"))
    return node.initializer !== undefined && isVariable(node.initializer) && namesNever(node.type);
  if (is(node, "AsExpression")) {
    // As an argument or a result, this cast is a way round a type error.
    const isStatement = is(node.parent, "ExpressionStatement") || is(node.parent, "TemplateSpan");
    return isStatement && node.type.getText() === "never";
  }
  if (is(node, "BinaryExpression")) {
    if (!is(node.left, "Identifier") || !isVariable(node.right) || node.operatorToken.getText() !== "=")
      return false;
    const target = compiler.entityAt(node.left);
    const [declaration] = target ? compiler.declarationsOf(target) : [];
    return is(declaration, "VariableDeclaration") && namesNever(declaration.type);
  }
  if (!is(node, "CallExpression") && !is(node, "NewExpression")) return false;
  if (/^expectTypeOf\([^()]+\)\s*\.(toBeNever|toEqualTypeOf<never>)\(\)$/.test(node.getText())) return true;
  const kind = is(node, "CallExpression") ? "call" : "construct";
  return (node.arguments ?? []).some((argument, position) => {
    if (!isVariable(argument) || !isCheap(node.expression)) return false;
    if (
      node.typeArguments?.length === 1 &&
      node.typeArguments[0]?.getText() === "never" &&
      /assert|expect|exhaust|check/i.test(node.expression.getText())
    )
      return true;
    return takesNever(compiler, node.expression, kind, position, hasCast(compiler, argument));
  });
}

/** `handles` means that some values are dealt with first. The assertion then speaks of the rest, which the compiler checks. */
export type NeverAssertion = "asserts" | "handles" | undefined;

export function neverAssertionIn(
  compiler: Compiler,
  statements: readonly Node[],
  isCheap: (callee: Expression) => boolean = () => true,
): NeverAssertion {
  const { is } = compiler;
  let assertion = Infinity;
  let firstExit = Infinity;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (isFunctionLiteral(compiler, node) || is(node, "FunctionDeclaration")) return "skip";
      if (is(node, "IfStatement") || is(node, "SwitchStatement") || is(node, "ConditionalExpression")) {
        if (/\b(return|break|continue)\b/.test(node.getText())) firstExit = Math.min(firstExit, node.pos);
        return "skip";
      }
      if (node.pos < assertion && isAssertion(compiler, node, isCheap)) assertion = node.pos;
      return undefined;
    });
  }
  if (assertion === Infinity) return undefined;
  return firstExit < assertion ? "handles" : "asserts";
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
