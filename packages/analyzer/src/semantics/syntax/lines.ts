import type { SourceFile } from "@casewise/compiler";
import { originalLine, originOf } from "../../origin/origin.ts";

/** The line of an offset, from 1, as the author sees it. */
export function lineOf(file: SourceFile, offset: number): number {
  const origin = originOf(file);
  return origin ? originalLine(origin, offset) : file.getLineAndCharacterOfPosition(offset).line + 1;
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !"\r\n\ufeff".includes(text.charAt(offset - 1))) offset--;
  return offset;
}

/** The offset of the line break, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !"\r\n".includes(text.charAt(offset))) offset++;
  return offset;
}

/** The white space that starts the line of `offset`. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === "";
}

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return offset + (pattern.exec(text)?.[0].length ?? 0);
}

/** The offset of the next token. */
export function skipTrivia(text: string, offset: number): number {
  return skip(/(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y, text, offset);
}

/** The end of the comments that follow `offset` on its line. */
export function skipTrailingComments(text: string, offset: number): number {
  return skip(/(?:[ \t]*(?:\/\/[^\r\n]*|\/\*[^]*?\*\/))*/y, text, offset);
}

/** The offset just past the comma that follows `offset`, if one does. */
export function pastComma(text: string, offset: number): number | undefined {
  const next = skipTrivia(text, offset);
  return text.charAt(next) === "," ? next + 1 : undefined;
}
