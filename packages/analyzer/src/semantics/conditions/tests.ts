// The ways to read a condition that joins no others. They are found by syntax, and only `pattern` asks the compiler.
import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import {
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
  type Value,
} from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { literalValue } from "../syntax/constants.ts";
import { unwrap } from "../syntax/expressions.ts";
import { callTests, indexTests } from "./call-tests.ts";
import { instanceOf } from "./instances.ts";
import { hasWrongCase, mayHaveOneCase } from "./letter-case.ts";
import { ANY_OBJECT, comparison, NULLISH, strictlyEqual } from "./patterns.ts";
import { relationOf } from "./terms.ts";
import { fixedValue, ifUnresolved, testOn, type Test } from "./test.ts";

const TRUTHY = not(or([false, 0, NaN, 0n, "", null, undefined].map(literal)));

const ORDERS: Partial<Record<string, readonly ["lt" | "lte" | "gt" | "gte", "lt" | "lte" | "gt" | "gte"]>> = {
  "<": ["lt", "gt"],
  "<=": ["lte", "gte"],
  ">": ["gt", "lt"],
  ">=": ["gte", "lte"],
};

/** The likeliest first. With `needsTrue`, only `true` passes, and not all that is truthy. */
export function testsOf(compiler: Compiler, node: Expression, needsTrue: boolean): Test[] {
  const truth = (): Test[] => testOn(compiler, node, "truth", () => (needsTrue ? literal(true) : TRUTHY));
  if (compiler.is(node, "CallExpression")) return [...callTests(compiler, node), ...truth()];
  if (!compiler.is(node, "BinaryExpression")) return truth();
  const { left, right } = node;
  const operator = node.operatorToken.getText();
  if (operator === "instanceof") return testOn(compiler, left, "kind", () => instanceOf(compiler, right));
  if (operator === "in")
    return [...keyTests(compiler, left, right), ...relationTests(compiler, node, node, operator)];
  if (/^[=!]==?$/.test(operator))
    return [...indexTests(compiler, node), ...equalityTests(compiler, left, right, operator)];
  const orders = ORDERS[operator];
  if (!orders) return truth();
  const orderTest = (operand: Expression, bound: Expression, order: (typeof orders)[number]): Test[] =>
    testOn(
      compiler,
      operand,
      "order",
      () => {
        const pattern = comparison(compiler, order, [bound]);
        return pattern.kind === "range" ? pattern : undefined;
      },
      { against: bound },
    );
  return [
    ...indexTests(compiler, node),
    ...orderTest(left, right, orders[0]),
    ...orderTest(right, left, orders[1]),
    ...relationTests(compiler, node, node, operator),
  ];
}

/** In `a === b`, either side may be the constant, or neither. */
export function equalityTests(
  compiler: Compiler,
  left: Expression,
  right: Expression,
  operator: string,
): Test[] {
  return [
    ...againstConstant(compiler, left, right, operator),
    ...againstConstant(compiler, right, left, operator),
    ...relationTests(compiler, right, { left, right }, operator),
  ];
}

function relationTests(
  compiler: Compiler,
  node: Expression,
  operands: Pick<Nodes["BinaryExpression"], "left" | "right">,
  operator: string,
): Test[] {
  // The tests against a literal say more, but for those that convert.
  const hasLiteral = [operands.left, operands.right].some((each) => literalValue(compiler, each));
  const relation =
    hasLiteral && operator.length === 3 ? undefined : relationOf(compiler, node, operands, operator);
  return relation?.term.reads.length
    ? [{ term: relation.term, form: "relation", pattern: () => or(relation.holdsFor.map(literal)) }]
    : [];
}

function keyTests(compiler: Compiler, key: Expression, owner: Expression): Test[] {
  const pattern = (): Pattern | undefined => {
    const value = fixedValue(compiler, key)?.value;
    return typeof value === "string" ? object([[value, present(ANY)]]) : undefined;
  };
  // An object can gain and lose keys while the reference stays the same.
  return testOn(compiler, owner, "kind", pattern, { against: key }).map((test) => ({
    ...test,
    term: { ...test.term, spelling: `keys(${test.term.spelling})`, readsContents: true },
  }));
}

const TYPEOF_RESULTS: readonly Value[] = [
  "string",
  "number",
  "bigint",
  "boolean",
  "symbol",
  "undefined",
  "function",
  "object",
];

export const isTypeofResult = (value: Value): boolean => TYPEOF_RESULTS.includes(value);

function typeofResult(result: Value): Pattern | undefined {
  if (result === "object") return or([ANY_OBJECT, literal(null)]);
  if (result === "undefined") return literal(undefined);
  // Old browsers gave this for their own objects, and code still tests for it.
  if (result === "unknown") return undefined;
  return isTypeofResult(result) ? typeOf(result as TypeOf) : NOTHING;
}

function againstConstant(
  compiler: Compiler,
  operand: Expression,
  other: Expression,
  operator: string,
): Test[] {
  const comparing =
    (read: (value: Value) => Pattern | undefined) =>
    (purpose: Purpose): Pattern | undefined => {
      const constant = fixedValue(compiler, other);
      if (!constant) return ifUnresolved(compiler, other, purpose);
      const pattern = read(constant.value);
      return pattern && operator.startsWith("!") ? not(pattern) : pattern;
    };
  const node = unwrap(compiler, operand);
  const written = literalValue(compiler, other);
  if (compiler.is(node, "TypeOfExpression")) {
    const mayBeConstant = written !== undefined && !isTypeofResult(written.value);
    return testOn(compiler, node.expression, "kind", comparing(typeofResult), {
      against: other,
      mayBeConstant,
    });
  }
  const isStrict = operator.length === 3;
  const read = (value: Value): Pattern | undefined => {
    if (!isStrict) return value == null ? NULLISH : undefined;
    return hasWrongCase(compiler, node, value) ? NOTHING : strictlyEqual(value);
  };
  const form = written && written.value == null ? "presence" : "value";
  const mayBeConstant =
    Number.isNaN(written?.value) || (typeof written?.value === "string" && mayHaveOneCase(compiler, node));
  return testOn(compiler, node, form, comparing(read), { against: other, mayBeConstant });
}
