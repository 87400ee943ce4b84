import type { Span } from "../model/finding.ts";

/** A stretch of generated code, and the author's text that it stands for. */
export interface Piece {
  readonly generated: Span;
  readonly original: Span;
}

const lengthOf = ({ start, end }: Span): number => end - start;

/**
 * Positions between an author's text and the code generated from it. A piece of one length on both sides is a copy.
 * Any other is a rewritten word, such as `props.size` for `size`, of which only the two ends have a counterpart.
 */
export class PositionMap {
  /** In the order of the generated code, where they do not overlap. */
  readonly pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    this.pieces = pieces.toSorted((a, b) => a.generated.start - b.generated.start);
  }

  /** Undefined if either end is in code that the author did not write. */
  toOriginal(span: Span): Span | undefined {
    const start = this.#offset(span.start, "start");
    const end = this.#offset(span.end, "end");
    if (span.start === span.end) {
      const point = end ?? start;
      return point === undefined ? undefined : { start: point, end: point };
    }
    return start !== undefined && end !== undefined && start <= end ? { start, end } : undefined;
  }

  /** Where an offset of the author's text went. If it was copied twice, this is the first copy. */
  toGenerated(offset: number): number | undefined {
    const piece = this.pieces.find(({ original }) => original.start <= offset && offset < original.end);
    return piece && across(offset, piece.original, piece.generated);
  }

  /** The original offset of the first of the author's text at or after a generated offset. */
  nearest(offset: number): number {
    const piece = this.pieces[this.#firstEndingAfter(offset)];
    if (!piece) return this.pieces.at(-1)?.original.end ?? 0;
    return this.#offset(offset, "start") ?? piece.original.start;
  }

  #offset(offset: number, side: "start" | "end"): number | undefined {
    const character = side === "start" ? offset : offset - 1;
    const piece = this.pieces[this.#firstEndingAfter(character)];
    return piece && piece.generated.start <= character
      ? across(offset, piece.generated, piece.original)
      : undefined;
  }

  #firstEndingAfter(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((this.pieces[middle]?.generated.end ?? Infinity) > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

function across(offset: number, from: Span, to: Span): number | undefined {
  if (offset === from.end) return to.end;
  return offset === from.start || lengthOf(from) === lengthOf(to)
    ? to.start + offset - from.start
    : undefined;
}
