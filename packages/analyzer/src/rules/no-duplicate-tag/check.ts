import { inSteps, type Job } from "@casewise/compiler";
import type { Problem, RuleChecks } from "../../model/rule.ts";
import type { Source } from "../../model/source.ts";
import { checkAcrossProgram, claimsIn } from "./across-program.ts";
import { doubtfulUnionsIn, taggedUnion } from "./declarations.ts";
import type { DuplicateTagOptions } from "./meta.ts";
import { areTypedDistinct } from "./prefilter.ts";
import { checkUnion } from "./within-union.ts";

export const noDuplicateTag: RuleChecks<DuplicateTagOptions> = { file: checkingTags };

function* checkingTags(
  { compiler, file }: Source,
  { allow = [], plainUnions = false }: DuplicateTagOptions,
): Job<Problem[]> {
  const allowed = new Set(allow);
  const withinUnions = yield* inSteps(doubtfulUnionsIn(compiler, file), (written) => {
    const union = areTypedDistinct(compiler, written.alias) ? undefined : taggedUnion(compiler, written);
    return union ? checkUnion(compiler, union, allowed) : [];
  });
  const claims = yield* inSteps([file], (each) => claimsIn(compiler, each, plainUnions));
  // Not a step: the first claim of a program has all its files read.
  return [...checkAcrossProgram(compiler, claims.flat(), plainUnions, allowed), ...withinUnions.flat()];
}
