import { memoizePer, type Compiler, type Expression, type Nodes } from "@casewise/compiler";
import { valueOfConstant } from "../references/copies.ts";
import { likelyInitializer } from "../references/initializers.ts";
import type { Reference } from "../references/reference.ts";
import { literalValue } from "../syntax/constants.ts";
import { prefixOperator, unwrap } from "../syntax/expressions.ts";
import type { Test } from "./test.ts";
import { equalityTests, isTypeofResult, testsOf } from "./tests.ts";

/** The logic of a condition. It is made from syntax alone. */
export type Condition =
  | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly kind: "not"; readonly part: Condition }
  | { readonly kind: "too deep" }
  | Leaf;

export interface Leaf {
  readonly kind: "leaf";
  readonly node: Expression;
  /** The ways to read it. The first that says anything counts. */
  readonly tests: readonly Test[];
  /** Set if it may name a constant that holds a condition, or a `typeof`. */
  readonly saved?: Saved | undefined;
}

export interface Saved {
  /** What the leaf stands for if it does. */
  readonly condition: Condition;
  /** Whether it does. This asks the compiler. */
  isConstant(): boolean;
}

export const ALWAYS: Condition = { kind: "and", parts: [] };

export const negated = (part: Condition): Condition => ({ kind: "not", part });

/** Operators of different kinds nest no deeper than this in code that people write. */
const DEEPEST = 50;

/** That an expression is truthy. */
export const conditionOf = memoizePer((compiler: Compiler, node: Expression) =>
  parse(compiler, node, false, 0),
);

/** That a label of `switch (true)` is taken, for which nothing but `true` will do. */
export const conditionOfLabel = memoizePer((compiler: Compiler, node: Expression) =>
  literalValue(compiler, node)?.value === true ? ALWAYS : parse(compiler, node, true, 0),
);

/** `left === right`, which is what any other `case` asks. */
export function conditionOfEquality(compiler: Compiler, left: Expression, right: Expression): Condition {
  const tests = equalityTests(compiler, left, right, "===");
  return { kind: "leaf", node: right, tests, saved: savedTypeof(compiler, left, right, "===") };
}

function parse(compiler: Compiler, expression: Expression, needsTrue: boolean, depth: number): Condition {
  if (depth > DEEPEST) return { kind: "too deep" };
  const node = unwrap(compiler, expression);
  const inner = (operand: Expression, isTrue = false): Condition =>
    parse(compiler, operand, isTrue, depth + 1);
  if (compiler.is(node, "PrefixUnaryExpression") && prefixOperator(node) === "!")
    return negated(inner(node.operand));
  const operator = operatorOf(compiler, node);
  if (operator !== "&&" && operator !== "||")
    return {
      kind: "leaf",
      node,
      tests: testsOf(compiler, node, needsTrue),
      saved: savedIn(compiler, node, needsTrue, depth),
    };

  const operands = operandsOf(compiler, node, operator);
  if (operator === "&&")
    return {
      kind: "and",
      parts: operands.map((each, at) => inner(each, needsTrue && at === operands.length - 1)),
    };
  if (!needsTrue)
    return {
      kind: "or",
      parts: operands.map((each, at) => (at > 0 && isStrayValue(compiler, each) ? ALWAYS : inner(each))),
    };
  // `a || b` gives `a` if that is truthy, whether or not it is `true`.
  const passedOver: Condition[] = [];
  const parts = operands.map((each): Condition => {
    const part: Condition = { kind: "and", parts: [...passedOver, inner(each, true)] };
    if (!isBoolean(compiler, each)) passedOver.push(negated(inner(each)));
    return part;
  });
  return { kind: "or", parts };
}

function operatorOf(compiler: Compiler, node: Expression): string {
  return compiler.is(node, "BinaryExpression") ? node.operatorToken.getText() : "";
}

/** A loop, since thousands of tests that one operator joins are a tree as deep. */
function operandsOf(compiler: Compiler, node: Expression, operator: string): Expression[] {
  const operands: Expression[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(compiler, next);
    const { left, right } = inner as Nodes["BinaryExpression"];
    if (operatorOf(compiler, inner) === operator) pending.push(right, left);
    else operands.push(inner);
  }
  return operands;
}

/** A call counts too: it is a maybe, unless it is known to give a boolean. */
function isBoolean(compiler: Compiler, node: Expression): boolean {
  const operator = operatorOf(compiler, node);
  if (operator === "&&" || operator === "||")
    return operandsOf(compiler, node, operator).every((each) => isBoolean(compiler, each));
  return (
    /^([=!]==?|[<>]=?|in|instanceof)$/.test(operator) ||
    compiler.is(node, "CallExpression") ||
    (compiler.is(node, "PrefixUnaryExpression") && prefixOperator(node) === "!")
  );
}

/** The `"b"` in `x === "a" || "b"`. A named constant or `true` there is a flag, and is meant. */
function isStrayValue(compiler: Compiler, node: Expression): boolean {
  const stray = literalValue(compiler, node)?.value;
  return Boolean(stray) && (typeof stray === "string" || typeof stray === "number");
}

function savedAs(compiler: Compiler, name: Expression, value: Expression, condition: () => Condition): Saved {
  let parsed: Condition | undefined;
  return {
    get condition() {
      return (parsed ??= condition());
    },
    isConstant: () => valueOfConstant(compiler, name) === value,
  };
}

function savedIn(compiler: Compiler, node: Expression, needsTrue: boolean, depth: number): Saved | undefined {
  const operator = operatorOf(compiler, node);
  if (/^[=!]==?$/.test(operator)) {
    const { left, right } = node as Nodes["BinaryExpression"];
    return savedTypeof(compiler, left, right, operator) ?? savedTypeof(compiler, right, left, operator);
  }
  const value = likelyInitializer(compiler, node);
  return (
    value &&
    savedAs(compiler, node, value, () =>
      needsTrue ? parse(compiler, value, true, depth) : conditionOf(compiler, value),
    )
  );
}

function savedTypeof(
  compiler: Compiler,
  operand: Expression,
  other: Expression,
  operator: string,
): Saved | undefined {
  const name = unwrap(compiler, operand);
  const value = isTypeofResult(literalValue(compiler, other)?.value)
    ? likelyInitializer(compiler, name)
    : undefined;
  return compiler.is(value, "TypeOfExpression")
    ? savedAs(compiler, name, value, () => ({
        kind: "leaf",
        node: other,
        tests: equalityTests(compiler, value, other, operator),
      }))
    : undefined;
}

/** From left to right. */
export function leavesOf(condition: Condition): readonly Leaf[] {
  if (condition.kind === "leaf") return [condition];
  if (condition.kind === "not") return leavesOf(condition.part);
  return condition.kind === "too deep" ? [] : condition.parts.flatMap(leavesOf);
}

export type ReferenceTest = Test & { readonly reference: Reference };

/** Every test of a plain reference in a condition. */
export const testsIn = memoizePer((compiler: Compiler, node: Expression): readonly ReferenceTest[] =>
  leavesOf(conditionOf(compiler, node))
    .flatMap(({ tests }) => tests)
    .flatMap((test) => (test.term.reference ? { ...test, reference: test.term.reference } : [])),
);
