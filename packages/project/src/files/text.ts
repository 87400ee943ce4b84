import type { Span } from "@casewise/analyzer";
import type { TextFile } from "@casewise/host";

/** Lines and columns count from 1, columns in UTF-16 units. The end is just past the last character. */
export interface Location extends Span {
  readonly fileName: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The text of the line where it starts. */
  readonly sourceLine: string | undefined;
}

export function locationIn(source: TextFile, { start, end }: Span): Location {
  const from = source.getLineAndCharacterOfPosition(start);
  const to = source.getLineAndCharacterOfPosition(end);
  const starts = source.getLineStarts();
  return {
    fileName: source.fileName,
    start,
    end,
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
    sourceLine: source.text.slice(starts[from.line], starts[from.line + 1]).trimEnd(),
  };
}
