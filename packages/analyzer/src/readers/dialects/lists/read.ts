import type { ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { isDialectOn } from "../../../settings.ts";
import { readCollections } from "./collection-sites.ts";
import { readLookUps } from "./look-ups.ts";
import { readPredicates } from "./predicates.ts";
import { readRepeatedKeys } from "./repeated-keys.ts";
import { readSchemas } from "./schemas.ts";

/** Most lists and tables are partial on purpose, so a plain check reads only the code that says that one is whole. */
export function readLists(source: Source): ReadStep[] {
  if (!isDialectOn(source.settings, "lists")) return [];
  return [
    ...(source.wantsSites ? readCollections(source) : []),
    ...readSchemas(source),
    ...readLookUps(source),
    ...readPredicates(source),
    ...readRepeatedKeys(source),
  ];
}
