import { and, ANY, checkCoverage, NOTHING, or, spaceOf, type Pattern, type Value } from "@casewise/engine";
import { UNREAD } from "../../../semantics/conditions/patterns.ts";

/** Refuses all but `values`, and may take any of those. It proves no arm dead, and a gap that rests on it is a skip. */
export function atMost(values: Pattern): Pattern {
  // A bare `UNREAD` would be judged by its input type, and a schema may take more than that.
  return or([and([values, UNREAD]), NOTHING]);
}

/** A schema whose construction we see, and do not model. */
export const UNMODELLED = atMost(ANY);

export function surelyTakes(schema: Pattern, value: Value): boolean {
  const { dead } = checkCoverage(spaceOf([{ kind: "unit", value }]), [schema, ANY]);
  return dead.some(({ arm, alternative }) => arm === 1 && !alternative);
}

/** The values of a schema that is no more than a list of them. */
export function listedValues(schema: Pattern): Value[] | undefined {
  if (schema.kind === "literal") return [schema.value];
  const parts = schema.kind === "or" ? schema.parts.map(listedValues) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
