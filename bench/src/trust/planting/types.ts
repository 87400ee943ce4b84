import * as ast from "@typescript/native/ast";
import { TypeFlags, type Checker, type Type } from "@typescript/native/sync";

export function partsOf(type: Type | undefined): readonly Type[] {
  return type?.isUnionType() ? type.getTypes() : type ? [type] : [];
}

/** Whether a type is neither `any` nor unresolved. */
function isTyped(type: Type | undefined): boolean {
  return type !== undefined && (type.flags & TypeFlags.Any) === 0;
}

/** The one value of a type, in a form that can be compared. */
export function unitOf(type: Type | undefined): string | undefined {
  if (type?.isLiteralType()) return `${typeof type.value} ${type.value}`;
  if (!type || (type.flags & TypeFlags.Unit) === 0) return undefined;
  return type.flags & TypeFlags.Undefined ? "undefined" : `type ${type.id}`;
}

/** Whether code hands the subject, or what holds it, to a place that expects `never`. */
export function assertsNever(code: ast.Node, subject: ast.Node, checker: Checker): boolean {
  const isSubject =
    (ast.isIdentifier(code) || ast.isPropertyAccessExpression(code)) &&
    `${subject.getText()}.`.startsWith(`${code.getText()}.`);
  if (!isSubject) return code.forEachChild((child) => assertsNever(child, subject, checker)) ?? false;
  const isNever = (type: Type | undefined): boolean => ((type?.flags ?? 0) & TypeFlags.Never) !== 0;
  return isNever(checker.getContextualType(code)) && isNever(checker.getTypeAtLocation(code));
}

/** Whether a test surely gives the same answer twice: it runs no function of the program's, and has a type. */
export function isPure(test: ast.Node, checker: Checker): boolean {
  if (ast.isArrowFunction(test) || ast.isFunctionExpression(test) || ast.isNewExpression(test)) return false;
  if (ast.isCallExpression(test)) {
    const isPatternBuilder = /^(P|Pattern|Match|M)\./.test(test.expression.getText());
    return isPatternBuilder && test.arguments.every((each) => isPure(each, checker));
  }
  if (ast.isPropertyAssignment(test)) return isPure(test.initializer, checker);
  if (ast.isIdentifier(test) || ast.isPropertyAccessExpression(test)) {
    const type = checker.getTypeAtLocation(test);
    const isProvided = /^(Match|M)\./.test(test.getText());
    return isTyped(type) && (isProvided || partsOf(type).every((part) => !part.getCallSignatures().length));
  }
  return !test.forEachChild((child) => !isPure(child, checker));
}
