import { memoize } from "@casewise/compiler";
import { ANY, checkCoverage, type Coverage, type DeadPart, type Space } from "@casewise/engine";
import type { Span } from "../model/finding.ts";
import type { Match } from "../model/match.ts";

export interface ProvedDead extends DeadPart {
  /** The tests above the match that take some of its values first. */
  readonly above: readonly Span[];
}

export interface Proof extends Pick<Coverage, "missing"> {
  readonly dead: readonly ProvedDead[];
}

/** The engine's answer for the `proof` reading of a match, if its subject has these values. */
export function proofOver({ arms, joint }: Match, values: () => Space): Proof {
  const space = joint ? joint.spaceWith(values) : values();
  const outer = joint?.above() ?? [];
  const patterns = arms("proof").map(({ pattern }) => pattern);
  const run = (above: typeof outer): Proof => {
    const { missing, dead } = checkCoverage(space, [...above.map(({ pattern }) => pattern), ...patterns]);
    const { length } = above;
    return {
      missing,
      dead: dead
        .filter(({ arm }) => arm >= length)
        .map(({ arm, alternative, coveredBy }) => ({
          arm: arm - length,
          alternative,
          coveredBy: coveredBy.flatMap((taker) => (taker < length ? [] : taker - length)),
          above: coveredBy.flatMap((taker) => above[taker]?.span ?? []),
        })),
    };
  };
  const proof = run(outer);
  // In code that never runs, every arm is dead. The finding belongs to the test that makes it so.
  const neverRuns = (): boolean =>
    checkCoverage(space, [...outer.map(({ pattern }) => pattern), ANY]).dead.some(
      ({ arm }) => arm === outer.length,
    );
  return proof.dead.some(({ above }) => above.length > 0) && neverRuns() ? run([]) : proof;
}

/** Cached, since a check is retried after each request to the compiler. */
export const assumedProofOf = memoize((match: Match) => proofOver(match, () => match.subject.assumed()));
