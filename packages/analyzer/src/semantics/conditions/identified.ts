import { childrenOf, mapChildren, type Pattern } from "@casewise/engine";

export type UncertainTest = Extract<Pattern, { kind: "maybe" | "trusted" | "test" }>;

function isUncertain(pattern: Pattern): pattern is UncertainTest {
  return pattern.kind === "maybe" || pattern.kind === "trusted" || pattern.kind === "test";
}

/** Whether a pattern holds a test of unknown outcome that `isWanted`. Alternatives are left to their own reading. */
export function holdsUncertain(pattern: Pattern, isWanted: (test: UncertainTest) => boolean): boolean {
  if (isUncertain(pattern)) return isWanted(pattern);
  return pattern.kind !== "marked" && childrenOf(pattern).some((child) => holdsUncertain(child, isWanted));
}

/** Replaces the tests of unknown outcome. Alternatives are known by their identity, so they stay as they are. */
export function mapUncertain(pattern: Pattern, change: (test: UncertainTest) => Pattern): Pattern {
  if (isUncertain(pattern)) return change(pattern);
  return pattern.kind === "marked" ? pattern : mapChildren(pattern, (child) => mapUncertain(child, change));
}

/**
 * Says that the pattern does the same as every other that is given this `identity`, so that the first shadows the rest.
 * They must all be read in one way. Without an identity, nothing changes.
 */
export function identified(
  pattern: Pattern,
  identity: string | undefined,
  isWanted = (test: UncertainTest): boolean => test.id === undefined,
): Pattern {
  if (identity === undefined) return pattern;
  let count = 0;
  return mapUncertain(pattern, (test) =>
    isWanted(test) ? { ...test, id: `${count++} of ${identity}` } : test,
  );
}
