import {
  lazy,
  memoizePer,
  type Call,
  type Compiler,
  type Expression,
  type Nodes,
  type Predicate,
} from "@casewise/compiler";
import {
  and,
  ANY,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  typeOf,
  type Pattern,
  type TypeOf,
} from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { typeofIn, valueOfConstant } from "../references/copies.ts";
import { referenceOf, type Reference } from "../references/reference.ts";
import { constantValue, follow, literalValue, type Constant } from "../syntax/constants.ts";
import { asMethodCall, prefixOperator, unwrap } from "../syntax/expressions.ts";
import { unitOf, whyUntyped } from "../types/units.ts";
import { instanceOf } from "./instances.ts";
import { ANY_ARRAY, ANY_OBJECT, comparison, GUARD, NULLISH, strictlyEqual, UNRESOLVED } from "./patterns.ts";
import { predicatePattern } from "./predicates.ts";

/** A part of a condition that may test one reference, going by syntax. Only `pattern` asks the compiler. */
export interface Test {
  readonly reference: Reference;
  /** In turn: `x === 1`; `typeof`, `instanceof`, `in` or `Array.isArray`; `x == null`; plain `x`; `x < 1`; `f(x)`. */
  readonly form: "value" | "kind" | "presence" | "truth" | "order" | "call";
  /** What it is compared with. */
  readonly against?: Expression | undefined;
  /** The values that pass; undefined if it turns out to say nothing of the reference. */
  pattern(purpose: Purpose): Pattern | undefined;
}

/** Says what a test means for the subject; undefined if it is about something else. */
export type Lift = (test: Test) => Pattern | undefined;

export interface ConditionOptions {
  readonly lift: Lift;
  /** Whether to look for a condition, or a `typeof`, in a constant. */
  readonly followsConstants?: boolean;
  /** Whether only `true` passes, as in `switch (true)`, and not all that is truthy. */
  readonly needsTrue?: boolean;
}

/** Conditions nest no deeper than this in code that people write. */
const DEEPEST = 100;

const TRUTHY = not(or([false, 0, NaN, 0n, "", null, undefined].map(literal)));

/** The condition as a pattern; undefined if no part of it is about the subject. */
export function patternOfCondition(
  compiler: Compiler,
  condition: Expression,
  options: ConditionOptions,
  depth = 0,
): Pattern | undefined {
  const node = unwrap(compiler, condition);
  const inner = (operand: Expression, needsTrue = false): Pattern | undefined =>
    depth < DEEPEST ? patternOfCondition(compiler, operand, { ...options, needsTrue }, depth + 1) : undefined;
  if (compiler.is(node, "PrefixUnaryExpression") && prefixOperator(node) === "!") {
    const operand = inner(node.operand);
    return operand && not(operand);
  }
  const operator = compiler.is(node, "BinaryExpression") ? node.operatorToken.getText() : "";
  if (compiler.is(node, "BinaryExpression") && (operator === "&&" || operator === "||")) {
    const left = inner(node.left, operator === "||" && options.needsTrue);
    if (left && operator === "||" && !options.needsTrue && isStrayValue(compiler, node)) return ANY;
    const right = inner(node.right, options.needsTrue);
    return (left ?? right) && (operator === "&&" ? and : or)([left ?? GUARD, right ?? GUARD]);
  }
  const own = firstLifted(testsOf(compiler, node, options), options.lift);
  const held = !own && options.followsConstants ? valueOfConstant(compiler, node) : undefined;
  return held ? inner(held, options.needsTrue) : own;
}

/** Whether it is `x === "a" || "b"`, which always holds. A named constant there is a flag, and is meant. */
function isStrayValue(compiler: Compiler, { right }: Nodes["BinaryExpression"]): boolean {
  const stray = literalValue(compiler, unwrap(compiler, right))?.value;
  return Boolean(stray) && (typeof stray === "string" || typeof stray === "number");
}

/** A test that names something which did not resolve may cover anything. */
function ifUnresolved(compiler: Compiler, node: Expression, purpose: Purpose): Pattern | undefined {
  return purpose === "coverage" && whyUntyped(compiler, compiler.typeAt(node)) === "unresolved"
    ? UNRESOLVED
    : undefined;
}

/** `left === right` as a pattern, which is what a `case` asks. */
export function patternOfEquality(
  compiler: Compiler,
  left: Expression,
  right: Expression,
  options: ConditionOptions,
): Pattern | undefined {
  return firstLifted(equalities(compiler, left, right, "===", options), options.lift);
}

/** Every test in a condition, found without a question to the compiler. */
export const testsIn = memoizePer((compiler: Compiler, condition: Expression): readonly Test[] => {
  const tests: Test[] = [];
  patternOfCondition(compiler, condition, { lift: (test) => void tests.push(test) });
  return tests;
});

function firstLifted(tests: readonly Test[], lift: Lift): Pattern | undefined {
  for (const test of tests) {
    const pattern = lift(test);
    if (pattern) return pattern;
  }
  return undefined;
}

function on(
  compiler: Compiler,
  operand: Expression | undefined,
  form: Test["form"],
  pattern: Test["pattern"],
  against?: Expression,
): Test[] {
  const reference = operand && referenceOf(compiler, operand);
  return reference ? [{ reference, form, pattern, against }] : [];
}

const ORDERS: Partial<Record<string, readonly ["lt" | "lte" | "gt" | "gte", "lt" | "lte" | "gt" | "gte"]>> = {
  "<": ["lt", "gt"],
  "<=": ["lte", "gte"],
  ">": ["gt", "lt"],
  ">=": ["gte", "lte"],
};

/** The ways to read a condition that joins no others. In `a === b`, either side may be the constant. */
function testsOf(compiler: Compiler, node: Expression, options: ConditionOptions): Test[] {
  if (compiler.is(node, "CallExpression")) return callTests(compiler, node);
  if (!compiler.is(node, "BinaryExpression"))
    return on(compiler, node, "truth", () => (options.needsTrue ? literal(true) : TRUTHY));
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  if (operator === "instanceof") return on(compiler, left, "kind", () => instanceOf(compiler, right));
  if (operator === "in") {
    return on(compiler, right, "kind", () => {
      const key = constantValue(compiler, left)?.value;
      return typeof key === "string" ? object([[key, present(ANY)]]) : undefined;
    });
  }
  const sides = [
    [left, right],
    [right, left],
  ] as const;
  if (/^[=!]==?$/.test(operator))
    return sides.flatMap(([a, b]) => equalities(compiler, a, b, operator, options));
  return (ORDERS[operator] ?? []).flatMap((order, side) => {
    const [operand, bound] = sides[side === 0 ? 0 : 1];
    return on(
      compiler,
      operand,
      "order",
      () => {
        const pattern = comparison(compiler, order, [bound]);
        return pattern.kind === "range" ? pattern : undefined;
      },
      bound,
    );
  });
}

function callTests(compiler: Compiler, call: Call): Test[] {
  if (call.expression.getText() === "Array.isArray")
    return on(compiler, call.arguments[0], "kind", () => ANY_ARRAY);
  const predicate = lazy(() => {
    const signature = compiler.resolvedSignature(call);
    return signature && compiler.predicateOf(signature);
  });
  const testOf = (operand: Expression | undefined, parameter: Predicate["parameter"]): Test[] =>
    on(compiler, operand, "call", (purpose) => {
      const found = predicate();
      if (found?.parameter !== parameter)
        return parameter === "this" ? undefined : ifUnresolved(compiler, call.expression, purpose);
      return purpose === "proof" ? GUARD : predicatePattern(compiler, found.type);
    });
  return [...call.arguments.flatMap(testOf), ...testOf(asMethodCall(compiler, call)?.receiver, "this")];
}

const TYPEOF_RESULTS = ["string", "number", "bigint", "boolean", "symbol", "undefined", "function", "object"];

function typeofResult(result: unknown): Pattern {
  if (result === "object") return or([ANY_OBJECT, literal(null)]);
  if (result === "undefined") return literal(undefined);
  return TYPEOF_RESULTS.includes(result as string) ? typeOf(result as TypeOf) : NOTHING;
}

/** A variable that is narrowed to one value is no constant: it is the thing being tested. */
function fixedValue(compiler: Compiler, expression: Expression): Constant | undefined {
  const constant = constantValue(compiler, expression);
  const node = follow(compiler, expression);
  const symbol =
    constant && compiler.is(node, "Identifier") && !literalValue(compiler, node)
      ? compiler.symbolAt(node)
      : undefined;
  return symbol && !unitOf(compiler, compiler.typeOfSymbol(symbol)) ? undefined : constant;
}

/** The tests that `operand === other` can be of its left side. */
function equalities(
  compiler: Compiler,
  operand: Expression,
  other: Expression,
  operator: string,
  options: ConditionOptions,
): Test[] {
  const comparing =
    (read: (value: Parameters<typeof literal>[0]) => Pattern | undefined) =>
    (purpose: Purpose): Pattern | undefined => {
      const constant = fixedValue(compiler, other);
      if (!constant) return ifUnresolved(compiler, other, purpose);
      const pattern = read(constant.value);
      return pattern && operator.startsWith("!") ? not(pattern) : pattern;
    };
  const ofTypeof = (node: Nodes["TypeOfExpression"] | undefined): Test[] =>
    on(compiler, node?.expression, "kind", comparing(typeofResult));
  const node = unwrap(compiler, operand);
  if (compiler.is(node, "TypeOfExpression")) return ofTypeof(node);

  const written = literalValue(compiler, other);
  const isStrict = operator.length === 3;
  const form = written && written.value == null ? "presence" : "value";
  const mayHoldTypeof = options.followsConstants && TYPEOF_RESULTS.includes(written?.value as string);
  return [
    ...on(
      compiler,
      node,
      form,
      comparing((value) => (isStrict ? strictlyEqual(value) : value == null ? NULLISH : undefined)),
      other,
    ),
    ...(mayHoldTypeof ? ofTypeof(typeofIn(compiler, node)) : []),
  ];
}
