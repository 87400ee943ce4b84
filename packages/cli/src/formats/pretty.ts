import { printable } from "@casewise/analyzer";
import picocolors from "picocolors";
import { countOf, type ReportedFinding } from "../report.ts";
import { excerptOf } from "./excerpt.ts";
import type { Format } from "./format.ts";
import { closingCount, notesOf, placeText } from "./summary.ts";

type Colors = ReturnType<typeof picocolors.createColors>;

const FINDINGS_ON_A_SCREEN = 5;

export const pretty: Format = (report, { verbose, quiet, color }) => {
  const colors = picocolors.createColors(color);
  const { red, yellow, green } = colors;
  const paint = countOf(report, "error") > 0 ? red : report.findings.length > 0 ? yellow : green;
  const lines = [
    ...report.findings.flatMap((finding) => [...describe(finding, colors), ""]),
    ...(report.findings.length > FINDINGS_ON_A_SCREEN ? [...countsByRule(report.findings), ""] : []),
    ...notesOf(report, { verbose }).map(yellow),
    paint(closingCount(report, quiet)),
  ];
  return `${lines.join("\n")}\n`;
};

/** The most frequent first. */
function countsByRule(findings: readonly ReportedFinding[]): string[] {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const width = String(findings.length).length;
  return [...counts]
    .sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1))
    .map(([rule, count]) => `  ${String(count).padStart(width)}  ${rule}`);
}

function describe(finding: ReportedFinding, { bold, cyan, dim, red, yellow }: Colors): string[] {
  const [label, paint] = finding.severity === "error" ? ["error", red] : ["warning", yellow];
  // The compiler's messages can run over several lines.
  const [message, ...details] = finding.message.split("\n").map(printable);
  const excerpt = excerptOf(finding);
  const number = String(finding.line);
  return [
    `${cyan(placeText(finding))}: ${bold(paint(label))}: ${message} ${dim(`[${finding.rule}]`)}`,
    ...details.map((detail) => `  ${detail}`),
    ...(excerpt
      ? [
          `  ${dim(`${number} |`)} ${excerpt.text}`,
          `  ${dim(`${" ".repeat(number.length)} |`)} ${" ".repeat(excerpt.indent)}${paint("^".repeat(excerpt.width))}`,
        ]
      : []),
    ...finding.related.map((note) => `  ${cyan(placeText(note))}: note: ${printable(note.message)}`),
  ];
}
