import { findAll, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Arm } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { follow } from "../../../semantics/syntax/constants.ts";
import { spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import type { ChainCall } from "../../forms/chain/chain-match.ts";
import { inlinableHelper } from "../../patterns/helpers.ts";
import { matchExport } from "./names.ts";
import { asPipe } from "./pipes.ts";
import { readStep, type Placement } from "./steps.ts";

/** Functions that are made of each other must not be followed for ever, nor to an exponential number of steps. */
const DEEPEST_NESTING = 4;

/** A function of a pipeline that the user has made of Effect's steps: in a constant, by a helper or with `flow`. */
export function readBorrowedStep(
  source: Source,
  site: Expression,
  placement: Placement,
): ChainCall | undefined {
  const nodes = stepsBehind(source.compiler, site, 0);
  const steps = nodes?.map((node) => readStep(source, node, placement));
  if (!steps?.every((step) => step !== undefined)) return undefined;
  // What comes after a closer works on the result.
  const closer = steps.findIndex((step) => step.mustCover !== undefined);
  const inForce = closer < 0 ? steps : steps.slice(0, closer + 1);
  return {
    insertAbove: placement.insertAbove,
    mustCover: steps[closer]?.mustCover,
    arms(purpose, subject) {
      const arms = inForce.flatMap((step) => step.arms(purpose, subject));
      // Other matches may need the arms as they are, so the most to do here is to drop the whole function.
      return arms.map(({ pattern, catchAll }): Arm => ({
        span: spanOf(site),
        text: () => site.getText(),
        pattern,
        catchAll,
        remove: catchAll ? undefined : placement.remove,
        isShared: arms.length > 1,
      }));
    },
  };
}

/** The expressions that a function applies in turn to a matcher. */
function stepsBehind(compiler: Compiler, expression: Expression, depth: number): Expression[] | undefined {
  if (depth > DEEPEST_NESTING) return undefined;
  const node = follow(compiler, expression);
  const allBehind = (functions: readonly Expression[]): Expression[] | undefined => {
    const each = functions.map((inner) => stepsBehind(compiler, inner, depth + 1));
    return each.every((steps) => steps !== undefined) ? each.flat() : undefined;
  };

  if (compiler.is(node, "ArrowFunction")) {
    // `(matcher) => matcher.pipe(…)`.
    const pipe = asPipe(compiler, unwrap(compiler, node.body as Expression));
    const [parameter, ...others] = node.parameters;
    const isForwarded = others.length === 0 && pipe?.input?.getText() === parameter?.name.getText();
    return pipe?.input && isForwarded ? allBehind(pipe.functions) : undefined;
  }
  if (!compiler.is(node, "CallExpression") || matchExport(compiler, node.expression)) return [node];
  const pipe = asPipe(compiler, node);
  if (pipe) return pipe.input ? undefined : allBehind(pipe.functions);
  const helper = inlinableHelper(compiler, node);
  if (!helper) return [node];
  const steps = stepsBehind(compiler, helper.result, depth + 1);
  const parameters = new Set([...helper.arguments.keys()].map(({ name }) => name));
  return steps?.some((step) => testsAnyOf(compiler, step, parameters)) ? undefined : steps;
}

/** Whether the patterns of a step depend on these names. Its handler may: that changes nothing about what it takes. */
function testsAnyOf(compiler: Compiler, step: Expression, names: ReadonlySet<string>): boolean {
  const isCall = compiler.is(step, "CallExpression");
  const takesKeys = isCall && /(tag|discriminator|literal)s/.test(step.expression.getText());
  const tests: readonly Node[] =
    isCall && !takesKeys ? [step.expression, ...step.arguments.slice(0, -1)] : [step];
  return tests.some((test) =>
    findAll(test, (node) => compiler.is(node, "Identifier")).some(({ text }) => names.has(text)),
  );
}
