import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a typo for. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
  mostEdits = Infinity,
): string | undefined {
  const allowed = Math.min(Math.ceil(word.length / 3), word.length - 1, mostEdits);
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = editsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (edits > allowed) continue;
    if (!best || edits < best.edits || (edits === best.edits && candidate < best.candidate))
      best = { candidate, edits };
  }
  return best?.candidate;
}

/** Two letters in the wrong order are one typo, not two. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const lettersOf = (word: string): string => word.split("").sort().join("");
  return edits === 2 && lettersOf(a) === lettersOf(b) ? 1 : edits;
}
