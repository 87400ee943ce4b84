import type { Edit } from "@casewise/analyzer";
import type { Piece } from "@casewise/analyzer/origin";
import type { Generated } from "./translation.ts";

/** Edits generated code and keeps its pieces true. The edits must not overlap, and the pieces must be copies. */
export function rewrite({ code, pieces }: Generated, edits: readonly Edit[]): Generated {
  const sorted = pieces.toSorted((a, b) => a.generated.start - b.generated.start);
  const last: Edit = { start: code.length, end: code.length, text: "" };
  const kept: Piece[] = [];
  let output = "";
  let from = 0;
  let next = 0;
  for (const edit of [...edits.toSorted((a, b) => a.start - b.start || a.end - b.end), last]) {
    const shift = output.length - from;
    for (let piece = sorted[next]; piece && piece.generated.start < edit.start; piece = sorted[++next]) {
      const start = Math.max(piece.generated.start, from);
      const end = Math.min(piece.generated.end, edit.start);
      const original = piece.original.start + start - piece.generated.start;
      if (start < end) kept.push(copy(start + shift, original, end - start));
      // The rest of this piece lies beyond the edit.
      if (piece.generated.end > edit.start) break;
    }
    output += code.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return { code: output, pieces: kept };
}

export function copy(generated: number, original: number, length: number): Piece {
  return {
    generated: { start: generated, end: generated + length },
    original: { start: original, end: original + length },
  };
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function referenceTo(path: string): string {
  const quote = path.includes('"') ? "'" : '"';
  return `/// <reference path=${quote}${path}${quote} />\n`;
}

/** Type errors in a component are for the framework's own checker to find, so the compiler is spared the search. */
export function preamble(helpersPath: string): Edit {
  return insertion(0, `// @ts-nocheck\n${referenceTo(helpersPath)}`);
}

/** A statement that shows a variable to stand for reactive state, which any call may change. */
export function mayChange(name: string): string {
  return `() => { ${name} = ${name}; };\n`;
}
