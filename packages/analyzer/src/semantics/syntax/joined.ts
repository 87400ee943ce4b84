import type { Compiler, Expression } from "@casewise/compiler";
import { constantValue } from "./constants.ts";
import { unwrap } from "./expressions.ts";

export interface Joined {
  readonly operator: string;
  readonly operands: readonly Expression[];
  /** The operand that the whole stands for. */
  readonly value: Expression;
  readonly idle: readonly [Expression, ...Expression[]];
}

/** `A || B` of constants is one value, though it reads like two. So are `A && B`, `A ?? B` and `A, B`. */
export function joinedValues(compiler: Compiler, expression: Expression): Joined | undefined {
  const top = unwrap(compiler, expression);
  const operator = compiler.is(top, "BinaryExpression") ? top.operatorToken.getText() : "";
  if (!/^(\|\||&&|\?\?|,)$/.test(operator)) return undefined;
  const operands: Expression[] = [];
  let rest: Expression = top;
  for (
    ;
    compiler.is(rest, "BinaryExpression") && rest.operatorToken.getText() === operator;
    rest = unwrap(compiler, rest.left)
  )
    operands.unshift(rest.right);
  operands.unshift(rest);

  const samples = operands.map(
    (operand) =>
      constantValue(compiler, operand) ?? (operator === "??" ? undefined : sampleObject(compiler, operand)),
  );
  // Flags that choose a label, as in `isNew && "draft"`, are meant, and so is a default for a variable.
  if (samples.some((each) => !each || typeof each.value === "boolean")) return undefined;
  const decides = (value: unknown): boolean =>
    operator === "||" ? Boolean(value) : operator === "&&" ? !value : operator === "??" && value != null;
  const value = operands.at(samples.findIndex((each) => decides(each?.value))) as Expression;

  const idle = operands.filter((operand) => operand !== value) as [Expression, ...Expression[]];
  return { operator, operands, value, idle };
}

/** A class or any other object acts as every object does under these operators. A table may lack an entry. */
function sampleObject(compiler: Compiler, operand: Expression): { readonly value: object } | undefined {
  return compiler.strictNullChecks &&
    !compiler.is(unwrap(compiler, operand), "ElementAccessExpression") &&
    compiler.shapeOf(compiler.typeAt(operand)).kind === "object"
    ? { value: {} }
    : undefined;
}
