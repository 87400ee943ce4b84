import type { Compiler, Entity } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { follow, isFromDeclarationFile, literalValue } from "../syntax/constants.ts";
import { hasSpread, isFunctionLiteral, lastName } from "../syntax/expressions.ts";

export interface Helper {
  /** The expression that the helper returns. */
  readonly result: Expression;
  /** What the call passes for each parameter. */
  readonly arguments: ReadonlyMap<Entity, Expression>;
}

/** A call of a function whose whole body is one expression. Reading that is exact, and spares us the chain's types. */
export function inlinableHelper(compiler: Compiler, call: Expression): Helper | undefined {
  const { is } = compiler;
  if (!is(call, "CallExpression") || hasSpread(compiler, call.arguments)) return undefined;
  const helper = declarationOf(compiler, call.expression);
  if (!isFunctionLiteral(compiler, helper) && !is(helper, "FunctionDeclaration")) return undefined;
  const { body, parameters } = helper;
  if (helper.asteriskToken || helper.modifiers?.some((modifier) => modifier.getText() === "async"))
    return undefined;

  const [statement] = is(body, "Block") ? body.statements : [];
  const result = is(body, "Block")
    ? is(statement, "ReturnStatement")
      ? statement.expression
      : undefined
    : body;
  if (!result || parameters.length < call.arguments.length) return undefined;
  const passed = new Map<Entity, Expression>();
  for (const [position, { name, dotDotDotToken, initializer }] of parameters.entries()) {
    const entity = is(name, "Identifier") && !dotDotDotToken ? compiler.entityAt(name) : undefined;
    const argument = call.arguments[position];
    // An argument that may be `undefined` would bring in the default.
    const value =
      initializer && argument && literalValue(compiler, argument)?.value === undefined
        ? undefined
        : (argument ?? initializer);
    if (!entity || !value) return undefined;
    passed.set(entity, value);
  }
  return { result, arguments: passed };
}

function declarationOf(compiler: Compiler, callee: Expression): Node | undefined {
  const target = follow(compiler, callee);
  const name = lastName(compiler, target);
  if (!name) return target;
  const entity = compiler.entityAt(name);
  if (!entity || isFromDeclarationFile(compiler, entity)) return undefined;
  const [declaration, ...overloads] = compiler.declarationsOf(entity);
  // A method can be overridden, so its declaration need not be what runs.
  return overloads.length === 0 && compiler.is(declaration, "FunctionDeclaration") ? declaration : undefined;
}
