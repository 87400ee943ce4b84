import { printable } from "@casewise/analyzer";
import type { Report } from "../report.ts";
import type { Format } from "./format.ts";

export const json: Format = (report) =>
  jsonText({
    findings: report.findings.map(({ file, line, column, endLine, endColumn, rule, severity, message }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule,
      severity,
      message,
    })),
    skipped: report.skipped.map(({ file, line, column, reason }) => ({ file, line, column, reason })),
    summary: summaryOf(report),
  });

/** The closing count as data. What is zero or empty in most runs is there only when it is not. */
export function summaryOf(report: Report): Record<string, unknown> {
  const { typescript, bundled, files, matches, skipped, suppressed, ignored, unread } = report;
  return {
    typescript,
    files: files.length,
    matches,
    skipped: skipped.length,
    ...(suppressed > 0 && { suppressed }),
    ...(ignored ? { ignored } : {}),
    ...(unread?.length ? { unread } : {}),
    ...(bundled && { bundled }),
  };
}

/** `JSON.stringify` leaves some control characters raw. Escaped, they parse the same and are safe on a terminal. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split("\n").map(printable).join("\n")}\n`;
}
