import type { Span } from "@casewise/analyzer";
import * as ast from "@typescript/native/ast";
import { SymbolFlags, type Checker, type Type } from "@typescript/native/sync";
import { deleted, repeated, spanOf, withComma, type Fault, type Planter } from "./fault.ts";
import { partsOf } from "./types.ts";

/** Deletes and repeats each key of an object of handlers. */
export function plantInKeys(
  dialect: string,
  { properties }: ast.ObjectLiteralExpression,
  head: Span,
  rejectedAt?: Span,
): Fault[] {
  return properties
    .filter((each) => !ast.isSpreadAssignment(each))
    .flatMap((each) => [
      deleted(dialect, withComma(each), head, rejectedAt),
      repeated(dialect, spanOf(each), `,\n${each.getText()}`),
    ]);
}

const plain = (word: string): string => word.replace(/^on(?=[A-Z])/, "").toLowerCase();

/** The words of a union: its own strings, or those that its members have at one key. */
function wordsOf(type: Type | undefined, checker: Checker): string[][] {
  const parts = partsOf(type);
  if (parts.length < 2 || !type) return [];
  const fields = type.getProperties().map((property) => partsOf(checker.getTypeOfSymbol(property)));
  return [parts, ...fields]
    .filter((each) => each.every((part) => part.isStringLiteralType()))
    .map((each) => each.map((part) => plain(part.value)).sort());
}

/**
 * A call is a match if its last argument has one required key for each word of a union, such as `onNone` for `"None"`.
 * That union is its first argument, its receiver, or what the function that it returns takes.
 */
export const plantInHandlers: Planter = (node, checker) => {
  const handlers = ast.isCallExpression(node) ? node.arguments.at(-1) : undefined;
  if (!ast.isCallExpression(node) || !handlers || !ast.isObjectLiteralExpression(handlers)) return [];
  const isHandler = (each: ast.Node): boolean =>
    ast.isMethodDeclaration(each) ||
    (ast.isPropertyAssignment(each) && ast.isArrowFunction(each.initializer));
  const names = handlers.properties.map((each) => ("name" in each ? (each.name?.getText() ?? "") : ""));
  if (names.length < 2 || !handlers.properties.some(isHandler) || /^(Match|M)\./.test(node.getText()))
    return [];

  const signature = checker.getResolvedSignature(node);
  const parameters = signature?.getParameters().map((each) => checker.getTypeOfSymbol(each)) ?? [];
  const declared = parameters[node.arguments.length - 1]?.getProperties() ?? [];
  if (declared.length !== names.length || declared.some(({ flags }) => flags & SymbolFlags.Optional))
    return [];

  const callee = node.expression;
  const later = signature?.getReturnType()?.getCallSignatures()[0]?.getParameters()[0];
  const unions =
    node.arguments.length > 1
      ? [parameters[0]]
      : [
          later && checker.getTypeOfSymbol(later),
          ast.isPropertyAccessExpression(callee) ? checker.getTypeAtLocation(callee.expression) : undefined,
        ];
  const keys = names.map(plain).sort().join();
  if (!unions.some((union) => wordsOf(union, checker).some((words) => words.join() === keys))) return [];
  const dialect = callee.getText().endsWith("$match") ? "effect" : "hand-written";
  return plantInKeys(dialect, handlers, { start: node.getStart(), end: handlers.pos });
};
