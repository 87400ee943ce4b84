import {
  lazy,
  type Call,
  type Compiler,
  type Expression,
  type Nodes,
  type Predicate,
} from "@casewise/compiler";
import { literal, not, NOTHING, or, type Pattern, type Value } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { constantListOf } from "../syntax/constant-lists.ts";
import { literalValue } from "../syntax/constants.ts";
import { asMethodCall, unwrap, type MethodCall } from "../syntax/expressions.ts";
import { partsOf, primitiveOf } from "../types/units.ts";
import { hasWrongCase, mayHaveOneCase } from "./letter-case.ts";
import { ANY_ARRAY, claimed, GUARD, strictlyEqual, VARIABLE } from "./patterns.ts";
import { predicatePattern } from "./predicates.ts";
import { fixedValue, ifUnresolved, testOn, type Test } from "./test.ts";
import { textTest, type TextMethod } from "./text-patterns.ts";

export function callTests(compiler: Compiler, call: Call): Test[] {
  if (call.expression.getText() === "Array.isArray")
    return testOn(compiler, call.arguments[0], "kind", () => ANY_ARRAY);
  const method = asMethodCall(compiler, call);
  const name = method?.name.text;
  const isTextMethod = name === "includes" || name === "startsWith" || name === "endsWith";
  const predicate = lazy(() => {
    const signature = compiler.resolvedSignature(call);
    return signature && compiler.predicateOf(signature);
  });
  const predicateTest = (operand: Expression | undefined, parameter: Predicate["parameter"]): Test[] =>
    testOn(compiler, operand, "call", (purpose) => {
      const found = predicate();
      if (found?.parameter !== parameter)
        return parameter === "this" ? undefined : ifUnresolved(compiler, call.expression, purpose);
      return purpose === "proof" ? GUARD : predicatePattern(compiler, found.type);
    });
  return [
    ...(method && (name === "includes" || name === "has") ? listTests(compiler, method, literal) : []),
    ...(method && isTextMethod ? textTests(compiler, method, name) : []),
    ...call.arguments.flatMap(predicateTest),
    ...predicateTest(method?.receiver, "this"),
  ];
}

/** Whether each comparison of `indexOf` says that there is a hit. */
const FINDS: Partial<Record<string, boolean>> = {
  "!== -1": true,
  "!= -1": true,
  "> -1": true,
  ">= 0": true,
  "=== -1": false,
  "== -1": false,
  "< 0": false,
};

/** `list.indexOf(x) >= 0` and its kin. */
export function indexTests(
  compiler: Compiler,
  { left, operatorToken, right }: Nodes["BinaryExpression"],
): Test[] {
  const method = asMethodCall(compiler, unwrap(compiler, left));
  if (method?.name.text !== "indexOf" || method.call.questionDotToken || method.call.getText().includes("?."))
    return [];
  const finds = FINDS[`${operatorToken.getText()} ${right.getText()}`];
  if (finds === undefined) return [];
  return [...listTests(compiler, method, strictlyEqual), ...textTests(compiler, method, "includes")].map(
    (test) => ({
      ...test,
      pattern(purpose) {
        const pattern = test.pattern(purpose);
        return pattern && !finds ? not(pattern) : pattern;
      },
    }),
  );
}

function listTests(
  compiler: Compiler,
  { call, receiver }: MethodCall,
  equal: (value: Value) => Pattern,
): Test[] {
  const [operand, from] = call.arguments;
  if (from) return [];
  const pattern = (purpose: Purpose): Pattern | undefined => {
    const list = constantListOf(compiler, receiver);
    // An empty list is there to be filled.
    if (!list?.elements.length) return undefined;
    const values = list.elements.map((element) => {
      const constant = fixedValue(compiler, element);
      return constant ? equal(constant.value) : (ifUnresolved(compiler, element, purpose) ?? VARIABLE);
    });
    const members = or(list.isComplete ? values : [...values, VARIABLE]);
    return list.isFixed ? members : claimed(members);
  };
  return testOn(compiler, operand, "list", pattern, { against: receiver });
}

function textTests(compiler: Compiler, { call, receiver }: MethodCall, method: TextMethod): Test[] {
  const [text, from] = call.arguments;
  if (!text || from) return [];
  const pattern = (): Pattern | undefined => {
    const value = fixedValue(compiler, text)?.value;
    if (typeof value !== "string" || !holdsOnlyText(compiler, receiver)) return undefined;
    return hasWrongCase(compiler, receiver, value) ? NOTHING : textTest(compiler, method, value);
  };
  const mayBeConstant = literalValue(compiler, text) !== undefined && mayHaveOneCase(compiler, receiver);
  return testOn(compiler, receiver, "text", pattern, { against: text, mayBeConstant });
}

/** An array has `includes` too, with another meaning. */
function holdsOnlyText(compiler: Compiler, node: Expression): boolean {
  const parts = partsOf(compiler, compiler.typeAt(node));
  return (
    parts.length > 0 &&
    parts.every((part) => /^(string|null|undefined)$/.test(primitiveOf(compiler, part) ?? ""))
  );
}
