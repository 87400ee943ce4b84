import type { Skip } from "../../finding.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";
import { matcherCallsIn } from "../../forms/shaped/matcher-calls.ts";
import type { Match } from "../../match.ts";
import { isDialectOn } from "../../settings.ts";
import type { Source } from "../../source.ts";
import type { LibraryName } from "../../syntax/library.ts";
import { readBySetting } from "./by-setting.ts";
import { untypedMatcher } from "./untyped.ts";

/** Effect's folds, such as `Option.match`, are like anyone's, and are read here. */
function hasOwnDialect({ package: { name }, module }: LibraryName): boolean {
  return name === "effect"
    ? module === "Match" || module === "Data"
    : name === "casewise" || name === "unionize";
}

export function* readHandWritten(source: Source): Iterable<Match | Skip> {
  if (!isDialectOn(source.settings, "hand-written")) return;
  for (const call of matcherCallsIn(source)) {
    if (call.declaredBy && hasOwnDialect(call.declaredBy)) continue;
    const found =
      readByShape(source, call, { undefinedCounts: true }) ??
      (call.setting ? readBySetting(source, call, call.setting) : untypedMatcher(source, call));
    if (found) yield found;
  }
}
