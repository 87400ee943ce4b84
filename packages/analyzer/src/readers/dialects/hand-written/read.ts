import type { Skip } from "../../../model/finding.ts";
import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";
import type { MatcherCall } from "../../forms/shaped/matcher-calls.ts";
import { readBySetting } from "./by-setting.ts";
import { untypedMatcher } from "./untyped.ts";

export function readHandWritten(source: Source, call: MatcherCall): Match | Skip | undefined {
  return (
    readByShape(source, call, { undefinedCounts: true }) ??
    (call.setting ? readBySetting(source, call, call.setting) : untypedMatcher(source, call))
  );
}
