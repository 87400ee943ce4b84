import { inSteps, type Compiler, type Job, type SourceFile } from "@casewise/compiler";
import type { Finding } from "../../model/finding.ts";
import type { RuleOptions } from "../options.ts";
import { checkAcrossProgram, claimsIn } from "./across-program.ts";
import { doubtfulUnionsIn, taggedUnion } from "./declarations.ts";
import { areTypedDistinct } from "./prefilter.ts";
import { checkUnion } from "./within-union.ts";

/** The findings of `no-duplicate-tag` in a file. */
export function* checkingTags(
  compiler: Compiler,
  file: SourceFile,
  { allow = [], plainUnions = false }: NonNullable<RuleOptions["no-duplicate-tag"]>,
): Job<Finding[]> {
  const allowed = new Set(allow);
  const withinUnions = yield* inSteps(doubtfulUnionsIn(compiler, file), (written) => {
    const union = areTypedDistinct(compiler, written.alias) ? undefined : taggedUnion(compiler, written);
    return union ? checkUnion(compiler, union, allowed) : [];
  });
  const claims = yield* inSteps([file], (each) => claimsIn(compiler, each, plainUnions));
  // Not a step: the first claim of a program has all its files read.
  return [...checkAcrossProgram(compiler, claims.flat(), plainUnions, allowed), ...withinUnions.flat()];
}
