import type { Span } from "../../../model/finding.ts";
import type { Match } from "../../../model/match.ts";

/** Whether a list or a table is a pattern or the matcher object of one of the matches, and so no site of its own. */
export function isPartOfAMatch({ firstItem }: Match, matches: readonly Match[]): boolean {
  if (!firstItem) return false;
  const holdsIt = ({ start, end }: Span): boolean => start <= firstItem.start && firstItem.end <= end;
  return matches.some(
    (match) =>
      match.noun === "Match" && match.arms("proof").some((arm) => !arm.catchAll && holdsIt(arm.span)),
  );
}
