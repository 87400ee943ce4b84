import { relative, resolve } from "node:path";
import { printable, SKIP_REASONS } from "@casewise/analyzer";
import { isWithin, realPath, withSlashes } from "@casewise/project";
import type { Place } from "../report.ts";
import type { Format } from "./format.ts";
import { closingCount, idleIgnoreNotes, skipCount } from "./summary.ts";

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Format = (report, { verbose, quiet }) => {
  const notes = [
    ...(report.notes ?? []),
    ...idleIgnoreNotes(report),
    skipCount(report, verbose) ?? [],
  ].flat();
  const lines = [
    ...report.findings.map((finding) =>
      annotation(finding.severity === "error" ? "error" : "warning", finding, finding.rule, finding.message),
    ),
    ...(verbose ? report.skipped : []).map((skip) =>
      annotation("notice", skip, "skipped", `This match was skipped: ${SKIP_REASONS[skip.reason]}.`),
    ),
    ...notes.map((note) => `::notice title=casewise::${escapeData(note)}`),
    closingCount(report, quiet),
  ];
  return `${lines.join("\n")}\n`;
};

function annotation(level: string, place: Place, title: string, message: string): string {
  const { line, column, endLine, endColumn } = place;
  const file = fromWorkspace(place.file);
  const properties = {
    file,
    line,
    col: column,
    endLine,
    // GitHub takes an end column only within one line.
    ...(endLine === line && { endColumn }),
    title: `casewise/${title}`,
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  // GitHub shows ten annotations for a step, and of the others only the message, in the log.
  return `::${level} ${list.join(",")}::${escapeData(`${file}:${line}:${column}: ${message}`)}`;
}

/** GitHub reads a path from the root of the repository, whatever the step's working folder is. */
function fromWorkspace(file: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const workspace = GITHUB_WORKSPACE && realPath(GITHUB_WORKSPACE);
  return workspace && isWithin(workspace, resolve(file)) ? withSlashes(relative(workspace, file)) : file;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
