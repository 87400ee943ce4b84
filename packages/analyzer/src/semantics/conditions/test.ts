import type { Compiler, Expression } from "@casewise/compiler";
import type { Pattern } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { constantValue, follow, literalValue, type Constant } from "../syntax/constants.ts";
import { unitOf, whyUntyped } from "../types/units.ts";
import { UNRESOLVED } from "./patterns.ts";
import { termOf, type Term } from "./terms.ts";

/** A part of a condition, read as a test of one term. */
export interface Test {
  readonly term: Term;
  /**
   * In turn: `x === 1`; `typeof`, `instanceof`, `in` or `Array.isArray`; `x == null`; plain `x`; `x < 1`; `f(x)`;
   * `[1, 2].includes(x)`; `x.startsWith("a")`; `x < y`.
   */
  readonly form: "value" | "kind" | "presence" | "truth" | "order" | "call" | "list" | "text" | "relation";
  /** What it is compared with. */
  readonly against?: Expression | undefined;
  /** Whether its syntax hints that it has one outcome for every value, as `typeof x === undefined` has. */
  readonly mayBeConstant?: boolean;
  /** The values that pass; undefined if it turns out to say nothing of the term. */
  pattern(purpose: Purpose): Pattern | undefined;
}

/** The test in a list of its own, or an empty list if the operand is no term. */
export function testOn(
  compiler: Compiler,
  operand: Expression | undefined,
  form: Test["form"],
  pattern: Test["pattern"],
  details?: Pick<Test, "against" | "mayBeConstant">,
): Test[] {
  const term = operand && termOf(compiler, operand);
  if (term) return term.reads.length > 0 ? [{ term, form, pattern, ...details }] : [];
  // Whatever a call gives, its `typeof` is never `undefined`.
  return operand && details?.mayBeConstant
    ? [{ term: { node: operand, spelling: `@${operand.pos}`, reads: [] }, form, pattern, ...details }]
    : [];
}

/** A test that names something which did not resolve may cover anything. */
export function ifUnresolved(compiler: Compiler, node: Expression, purpose: Purpose): Pattern | undefined {
  return purpose === "coverage" && whyUntyped(compiler, compiler.typeAt(node)) === "unresolved"
    ? UNRESOLVED
    : undefined;
}

/** A variable that is narrowed to one value is no constant: it is the thing being tested. */
export function fixedValue(compiler: Compiler, expression: Expression): Constant | undefined {
  const written = literalValue(compiler, expression);
  if (written) return written;
  const constant = constantValue(compiler, expression);
  const node = follow(compiler, expression);
  const symbol =
    constant && compiler.is(node, "Identifier") && !literalValue(compiler, node)
      ? compiler.symbolAt(node)
      : undefined;
  return symbol && !unitOf(compiler, compiler.typeOfSymbol(symbol)) ? undefined : constant;
}
