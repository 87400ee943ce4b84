import { childrenOf, type Pattern, type Uncertain } from "./pattern.ts";

/**
 * What must hold for a branch or a row to match: that a test of unknown outcome passes, or fails, at one place.
 * A row shadows a later one that assumes all that it does.
 */
export type Assumptions = readonly string[];

export const NO_ASSUMPTIONS: Assumptions = [];

/** The assumption of a test that is like no other. A row that makes it shadows nothing. */
export const UNIQUE = "?";

/** The same assumptions, as made of the value at `place`. */
export function madeAt(place: string | number, assumptions: Assumptions): Assumptions {
  return assumptions.map((each) => (each === UNIQUE ? each : `${place} ${each}`));
}

export function joinAssumptions(a: Assumptions, b: Assumptions): Assumptions {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return [...new Set([...a, ...b])];
}

/** The ids that stand more than once in the arms. Only those are worth following. */
export function repeatedIds(arms: readonly Pattern[]): ReadonlySet<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  const visit = (pattern: Pattern): void => {
    const { id, implies = [] } = pattern as Uncertain;
    for (const each of id === undefined ? [] : [id, ...implies]) (seen.has(each) ? repeated : seen).add(each);
    childrenOf(pattern).forEach(visit);
  };
  arms.forEach(visit);
  return repeated;
}
