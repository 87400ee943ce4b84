import { usesPackage } from "../../compiler/packages.ts";
import type { Skip } from "../../finding.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";
import { matcherCallsIn } from "../../forms/shaped/matcher-calls.ts";
import type { Match } from "../../match.ts";
import { isDialectOn } from "../../settings.ts";
import type { Source } from "../../source.ts";
import { readPipelines } from "./starts.ts";
import { readTagFunction } from "./tag-functions.ts";
import { usesOfMatch, type Use } from "./uses.ts";

export function* readEffect(source: Source): Iterable<Match | Skip> {
  if (!isDialectOn(source.settings, "effect") || !usesPackage(source.compiler, "effect")) return;
  const { starts, closers } = usesOfMatch(source);
  const takesTags = ({ name }: Use): boolean => name.endsWith("Tags");
  yield* readPipelines(source, { starts: starts.filter((use) => !takesTags(use)), closers });
  for (const use of starts.filter(takesTags)) yield* readTagFunction(source, use);

  // The `$match` of a tagged enum goes by many names, so it is known by its shape.
  for (const call of matcherCallsIn(source)) {
    const isOurs = call.declaredBy?.package.name === "effect" && call.declaredBy.module === "Data";
    const match = isOurs ? readByShape(source, call, {}) : undefined;
    if (match) yield match;
  }
}
