import type { Compiler, Expression } from "@casewise/compiler";
import type { Unclosed } from "../../../model/match.ts";
import { wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { isExported, referencesTo } from "../../../semantics/syntax/references.ts";
import { useOf, type ChainMarks } from "./uses.ts";

/** What is done to a chain in one call. */
export interface Extension<ChainCall> {
  readonly steps: readonly ChainCall[];
  readonly result: Expression;
  /** `closed` when the steps end the match; `escapes` when one of them is not understood. */
  readonly end?: "closed" | "escapes" | undefined;
}

export interface ChainSyntax<ChainCall> extends ChainMarks {
  extend(chain: Expression): Extension<ChainCall> | undefined;
}

/** One way from the start of a chain to an end. A stored chain that is used twice has two. */
export interface Path<ChainCall> {
  readonly steps: readonly ChainCall[];
  /** `escapes` when it goes where we cannot follow, and may be closed there. */
  readonly end: "closed" | "escapes" | Unclosed["use"];
  readonly last: Expression;
}

export function pathsFrom<ChainCall>(
  compiler: Compiler,
  syntax: ChainSyntax<ChainCall>,
  start: Expression,
): Path<ChainCall>[] {
  const { is } = compiler;
  const paths: Path<ChainCall>[] = [];
  const seen = new Set<Expression>();
  const pending: { last: Expression; steps: ChainCall[] }[] = [{ last: start, steps: [] }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { steps } = next;
    let { last } = next;
    let end: Path<ChainCall>["end"] | undefined;
    for (let extension; !end && (extension = syntax.extend(last));) {
      steps.push(...extension.steps);
      ({ result: last, end } = extension);
    }
    const variable = wrapperOf(compiler, last).parent;
    if (
      !end &&
      is(variable, "VariableDeclaration") &&
      is(variable.name, "Identifier") &&
      !useOf(compiler, last, syntax)
    ) {
      const references = referencesTo(compiler, variable.name);
      const isFollowable = compiler.isConst(variable) && !isExported(compiler, variable);
      if (compiler.isConst(variable)) {
        for (const reference of references.filter((each) => !seen.has(each))) {
          seen.add(reference);
          pending.push({ last: reference, steps: [...steps] });
        }
      }
      if (isFollowable && references.length > 0) continue;
      end = references.length > 0 || isExported(compiler, variable) ? "escapes" : "result";
    }
    paths.push({
      steps,
      last,
      end: end ?? useOf(compiler, last, syntax) ?? "escapes",
    });
  }
  return paths;
}
