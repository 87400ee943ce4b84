import type { Compiler, Expression } from "@casewise/compiler";
import { or, range, type Pattern } from "@casewise/engine";
import { comparison, REFINEMENT, valueTest } from "../../../semantics/conditions/patterns.ts";
import { textTest } from "../../../semantics/conditions/text-patterns.ts";
import { constantValue } from "../../../semantics/syntax/constants.ts";

const ZEROS = [
  ["number", 0],
  ["bigint", 0n],
] as const;

const LENGTH_TESTS: Partial<Record<string, (length: number, limit: number) => boolean>> = {
  length: (length, limit) => length === limit,
  minLength: (length, limit) => length >= limit,
  maxLength: (length, limit) => length <= limit,
};

/** What a method of `P.string`, `P.number` or `P.bigint` adds. Users' regular expressions are never run. */
export function refinement(compiler: Compiler, name: string, all: readonly Expression[]): Pattern {
  switch (name) {
    case "between":
    case "lt":
    case "lte":
    case "gt":
    case "gte":
      return comparison(compiler, name, all);
    case "positive":
      return or(ZEROS.map(([type, value]) => range(type, { value, inclusive: false }, undefined)));
    case "negative":
      return or(ZEROS.map(([type, value]) => range(type, undefined, { value, inclusive: false })));
    case "finite":
      return range("number", { value: -Infinity, inclusive: false }, { value: Infinity, inclusive: false });
    case "int":
      return valueTest(Number.isInteger);
    default:
      return stringRefinement(compiler, name, all[0] && constantValue(compiler, all[0])?.value);
  }
}

function stringRefinement(compiler: Compiler, name: string, argument: unknown): Pattern {
  const lengthTest = LENGTH_TESTS[name];
  if (lengthTest && typeof argument === "number")
    return valueTest((value) => lengthTest(String(value).length, argument));
  if (typeof argument !== "string") return REFINEMENT;
  if (name === "startsWith" || name === "endsWith") return textTest(compiler, name, argument);
  return name === "includes" ? valueTest((value) => String(value).includes(argument)) : REFINEMENT;
}
