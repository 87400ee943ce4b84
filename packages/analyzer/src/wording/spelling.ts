import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a slip for. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const allowed = Math.min(Math.ceil(word.length / 3), word.length - 1);
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits > allowed) continue;
    if (!best || edits < best.edits || (edits === best.edits && candidate < best.candidate))
      best = { candidate, edits };
  }
  return best?.candidate;
}
