import type { Finding, Span } from "@casewise/analyzer";

/** The findings that lie in one block of a file, in terms of that block's text. */
export function findingsInBlock(findings: readonly Finding[], block: Span): Finding[] {
  const isInside = ({ start, end }: Span): boolean => block.start <= start && end <= block.end;
  const moved = <Each extends Span>(each: Each): Each => ({
    ...each,
    start: each.start - block.start,
    end: each.end - block.start,
  });
  return findings.filter(isInside).map((finding) => ({
    ...moved(finding),
    fixes: () =>
      finding
        .fixes()
        .filter(({ edits }) => edits.every(isInside))
        .map((fix) => ({ ...fix, edits: fix.edits.map(moved) })),
  }));
}
