import { resolve } from "node:path";
import { readText } from "@casewise/project";
import type { Place, Report } from "../report.ts";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;
const SEPARATOR = /[\u2028\u2029]/;

type Position = readonly [line: number, column: number];

/** JavaScript ends a line at U+2028 and U+2029 too. Git and SARIF do not, so their places are counted anew. */
export function withPlainLines(report: Report): Report {
  const startsByFile = new Map<string, readonly Position[] | undefined>();
  const moved = <Each extends Place>(place: Each): Each => {
    const { file } = place;
    if (!startsByFile.has(file)) startsByFile.set(file, lineStarts(readText(resolve(file)) ?? ""));
    const starts = startsByFile.get(file);
    const [start, end] = [starts?.[place.line - 1], starts?.[place.endLine - 1]];
    if (!start || !end) return place;
    const [column, endColumn] = [start[1] + place.column, end[1] + place.endColumn];
    return { ...place, line: start[0], column, endLine: end[0], endColumn };
  };
  return {
    ...report,
    skipped: report.skipped.map(moved),
    findings: report.findings.map(({ related, fixes, ...finding }) => ({
      ...moved(finding),
      related: related.map(moved),
      ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: fix.edits.map(moved) })) }),
    })),
  };
}

/** For each of JavaScript's lines, its plain line and the characters before it there. Undefined if they all agree. */
function lineStarts(text: string): Position[] | undefined {
  if (!SEPARATOR.test(text)) return undefined;
  const starts: Position[] = [[1, 0]];
  let [line, lineStart] = [1, 0];
  for (const { 0: lineBreak, index } of text.matchAll(LINE_BREAK)) {
    const next = index + lineBreak.length;
    if (!SEPARATOR.test(lineBreak)) [line, lineStart] = [line + 1, next];
    starts.push([line, next - lineStart]);
  }
  return starts;
}
