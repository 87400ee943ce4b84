import type { Match } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { readByShape } from "../../forms/shaped/by-shape.ts";
import type { MatcherCall } from "../../forms/shaped/matcher-calls.ts";

/** `match`, and `transform`, whose handlers are all optional. */
export function readUnionize(source: Source, call: MatcherCall): Match | undefined {
  return readByShape(source, call, { takesCallbacks: true });
}
