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
    const problems = union ? checkUnion(compiler, union, allowed) : [];
    return problems.map((problem) => ({ problem, isWrittenOut: written.parts.length > 1 }));
  });
  const claims = yield* inSteps([file], (each) => claimsIn(compiler, each, plainUnions));
  // Not a step: the first claim of a program has all its files read.
  return [
    ...checkAcrossProgram(compiler, claims.flat(), plainUnions, allowed),
    ...withoutEchoes(withinUnions.flat()),
  ];
}

/** Several aliases may be derived from one union, as the input and output of a schema are. One finding is enough. */
function withoutEchoes(found: readonly { problem: Problem; isWrittenOut: boolean }[]): Problem[] {
  const placesOf = ({ related = [] }: Problem): string[] =>
    related.map(({ fileName, start }) => `${fileName}:${start}`).sort();
  const seen = new Set(
    found.flatMap(({ problem, isWrittenOut }) => (isWrittenOut ? placesOf(problem).join() : [])),
  );
  return found.flatMap(({ problem, isWrittenOut }) => {
    const places = placesOf(problem);
    // A single place is a generic declaration, which unrelated unions share.
    const isEcho = !isWrittenOut && places.length > 1 && seen.has(places.join());
    seen.add(places.join());
    return isEcho ? [] : problem;
  });
}
