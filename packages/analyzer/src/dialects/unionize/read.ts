import { usesPackage } from "../../compiler/packages.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";
import { matcherCallsIn } from "../../forms/shaped/matcher-calls.ts";
import type { Match } from "../../match.ts";
import { isDialectOn } from "../../settings.ts";
import type { Source } from "../../source.ts";

/** `match`, and `transform`, whose handlers are all optional. */
export function readUnionize(source: Source): Match[] {
  if (!isDialectOn(source.settings, "unionize") || !usesPackage(source.compiler, "unionize")) return [];
  return matcherCallsIn(source)
    .filter(({ declaredBy }) => declaredBy?.package.name === "unionize")
    .flatMap((call) => readByShape(source, call, { takesCallbacks: true }) ?? []);
}
