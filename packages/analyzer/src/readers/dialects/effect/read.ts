import type { ReadStep } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { usesPackage } from "../../../semantics/syntax/library.ts";
import { isDialectOn } from "../../../settings.ts";
import { readPipelines } from "./starts.ts";
import { readTagFunction } from "./tag-functions.ts";
import { usesOfMatch, type Use } from "./uses.ts";

export function readEffect(source: Source): ReadStep[] {
  if (!isDialectOn(source.settings, "effect") || !usesPackage(source.compiler, "effect")) return [];
  const { starts, closers } = usesOfMatch(source);
  const takesTags = ({ name }: Use): boolean => name.endsWith("Tags");
  const pipelines = { starts: starts.filter((use) => !takesTags(use)), closers };
  return [
    () => readPipelines(source, pipelines),
    ...starts.filter(takesTags).map((use) => () => readTagFunction(source, use)),
  ];
}
