import type { Span } from "@casewise/analyzer";
import type { TextFile } from "../text-file.ts";

const DELIMITERS = { line: ["//", ""], block: ["/*", "*/"], html: ["<!--", "-->"] } as const;

export interface Comment extends Span {
  readonly kind: keyof typeof DELIMITERS;
}

/** A stretch of a file with a syntax of its own. A `tag` holds the `code` of its attributes. */
export interface Region extends Span {
  readonly kind: "literal" | "jsx" | "markup" | "tag" | "code";
}

export interface Layout {
  /** In order of position. */
  readonly comments: readonly Comment[];
  /** Where these overlap, the later one is the inner one. Whatever none of them covers is code. */
  readonly regions: readonly Region[];
}

/** A file and where its comments are. The layout costs a pass over the file, so it is made on demand. */
export interface Commented {
  readonly file: TextFile;
  layout(): Layout;
}

export function bodyOf(text: string, { kind, start, end }: Comment): string {
  const [opener, closer] = DELIMITERS[kind];
  return text.slice(start + opener.length, end - closer.length);
}

/** From 0. */
export function lineAt(file: TextFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line;
}

/** Whether a comment has its lines to itself. In JSX it needs braces to stand alone. */
export function standsAlone({ file }: Commented, { start, end }: Comment): boolean {
  const starts = file.getLineStarts();
  const before = file.text.slice(starts[lineAt(file, start)], start).trim();
  const after = file.text.slice(end, starts[lineAt(file, end) + 1]).trim();
  return (before === "" && after === "") || (before === "{" && after === "}");
}
