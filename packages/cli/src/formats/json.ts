import { printable } from "@casewise/analyzer";
import type { Format } from "./format.ts";

export const json: Format = ({ findings, typescript, files, matches, skipped }) =>
  jsonText({
    findings: findings.map(({ file, line, column, endLine, endColumn, rule, severity, message }) => ({
      file,
      line,
      column,
      endLine,
      endColumn,
      rule,
      severity,
      message,
    })),
    summary: { typescript, files: files.length, matches, skipped: skipped.length },
  });

/** `JSON.stringify` leaves some control characters raw. Escaped, they parse the same and are safe on a terminal. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).split("\n").map(printable).join("\n")}\n`;
}
