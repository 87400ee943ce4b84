import { readByShape } from "../../forms/shaped/by-shape.ts";
import type { MatcherCall } from "../../forms/shaped/matcher-calls.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";

/** `match`, and `transform`, whose handlers are all optional. */
export function readUnionize(source: Source, call: MatcherCall): Match | undefined {
  return readByShape(source, call, { takesCallbacks: true });
}
