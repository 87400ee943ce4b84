import {
  ANY,
  checkCoverage,
  spaceOf,
  TooComplexError,
  type Coverage,
  type Member,
  type Pattern,
} from "@casewise/engine";

function coverageOf(member: Member, patterns: readonly Pattern[]): Coverage | undefined {
  try {
    return checkCoverage(spaceOf([member]), patterns);
  } catch (error) {
    // Conditions that are too tangled to follow narrow nothing.
    if (error instanceof TooComplexError) return undefined;
    throw error;
  }
}

/** Whether the patterns take all of a member that its type announces, trusting what the compiler trusts. */
export function isCovered(member: Member, patterns: readonly Pattern[]): boolean {
  return patterns.length > 0 && coverageOf(member, patterns)?.missing.length === 0;
}

/** Whether the patterns surely take every value of a member. */
export function isProvedGone(member: Member, patterns: readonly Pattern[]): boolean {
  const dead = patterns.length > 0 ? coverageOf(member, [...patterns, ANY])?.dead : undefined;
  return dead?.some(({ arm }) => arm === patterns.length) ?? false;
}

/** The same values, which now keep an arm alive but are never missing. */
export function asPhantom(member: Member): Member {
  if (member.phantom) return member;
  // A copy of an object would work out at once what its getters put off.
  return member.kind === "object"
    ? (Object.create(member, { phantom: { value: true } }) as Member)
    : { ...member, phantom: true };
}
