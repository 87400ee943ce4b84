import { lazy } from "@casewise/compiler";
import type { Skip } from "../../model/finding.ts";
import type { Match, ReadStep } from "../../model/match.ts";
import type { Source } from "../../model/source.ts";
import { usesPackage } from "../../semantics/syntax/library.ts";
import { isDialectOn } from "../../settings.ts";
import { readByShape } from "../forms/shaped/by-shape.ts";
import { candidatesIn } from "../forms/shaped/candidates.ts";
import { matcherCallOf, type MatcherCall } from "../forms/shaped/matcher-calls.ts";
import { readHandWritten } from "./hand-written/read.ts";
import { readUnionize } from "./unionize/read.ts";

/** Matchers that are known by the shape of their signature. One search serves the three dialects that have such. */
export function readMatcherObjects(source: Source): ReadStep[] {
  const { compiler, settings } = source;
  const isWanted =
    isDialectOn(settings, "hand-written") ||
    (["effect", "unionize"] as const).some(
      (name) => isDialectOn(settings, name) && usesPackage(compiler, name),
    );
  const candidates = isWanted ? candidatesIn(source) : [];
  compiler.prefetchTypes(candidates.map(({ call }) => call.expression));
  return candidates.map((candidate) => {
    const call = lazy(() => matcherCallOf(compiler, candidate));
    return () => [readInItsDialect(source, call()) ?? []].flat();
  });
}

function readInItsDialect(source: Source, call: MatcherCall): Match | Skip | undefined {
  const { settings } = source;
  const [name, module] = [call.declaredBy?.package.name, call.declaredBy?.module];
  if (name === "casewise" || (name === "effect" && module === "Match")) return undefined;
  if (name === "unionize") return isDialectOn(settings, name) ? readUnionize(source, call) : undefined;
  // The `$match` of a tagged enum goes by many names. Effect's other folds, such as `Option.match`, are like anyone's.
  if (name === "effect" && module === "Data")
    return isDialectOn(settings, name) ? readByShape(source, call, {}) : undefined;
  return isDialectOn(settings, "hand-written") ? readHandWritten(source, call) : undefined;
}
