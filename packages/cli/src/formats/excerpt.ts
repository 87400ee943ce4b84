import { printable } from "@casewise/analyzer";
import { eastAsianWidth } from "get-east-asian-width";
import type { ReportedFinding } from "../report.ts";

/** A line of source as a terminal can show it, and the cells of it to underline. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

/** How much is kept of each part, so that generated code does not flood the screen. */
const LONGEST_PART = 100;

export function excerptOf({
  sourceLine,
  line,
  column,
  endLine,
  endColumn,
}: ReportedFinding): Excerpt | undefined {
  if (sourceLine === undefined) return undefined;
  const start = column - 1;
  const end = endLine === line ? endColumn - 1 : sourceLine.length;
  const before = shown(keepEnd(sourceLine.slice(0, start)));
  const marked = shown(keepStart(sourceLine.slice(start, end)));
  const after = shown(keepStart(sourceLine.slice(end)));
  return { text: before + marked + after, indent: cellsOf(before), width: Math.max(1, cellsOf(marked)) };
}

const keepStart = (text: string): string =>
  text.length > LONGEST_PART ? `${text.slice(0, LONGEST_PART)}…` : text;
const keepEnd = (text: string): string =>
  text.length > LONGEST_PART ? `…${text.slice(-LONGEST_PART)}` : text;
const shown = (text: string): string => printable(text.replaceAll("\t", "  "));

export function cellsOf(text: string): number {
  const visible = [...text.replace(/[\p{Mn}\p{Cf}]/gu, "")];
  return visible.reduce((cells, character) => cells + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}
