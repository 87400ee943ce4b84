import type { Edit, Span } from "@casewise/analyzer";

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** Overwrites characters and moves none, so that positions in the result are still the author's. */
export function overwritten(text: string, edits: readonly Edit[]): string {
  const characters = text.split("");
  for (const { start, end, text: filler } of edits) characters.fill(filler, start, end);
  return characters.join("");
}

/** The frameworks' tools paste plain text into string literals unescaped. These edits disarm it. */
export function masksIn(text: string, { start, end }: Span): Edit[] {
  return [...text.slice(start, end).matchAll(/[`'"\\&\r\n]/g)].map(({ index }) => ({
    start: start + index,
    end: start + index + 1,
    text: "_",
  }));
}

/** The white space before an offset, if nothing else is on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  return before.trim() === "" ? before : undefined;
}
