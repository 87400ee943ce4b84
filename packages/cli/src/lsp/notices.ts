import { DiagnosticSeverity, type Diagnostic, type Range } from "vscode-languageserver/node";
import type { Diagnosis } from "./checker-protocol.ts";

export const SOURCE = "casewise";
const NOT_CHECKED = "not-checked";
const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** Without a mark in the file, it would look clean. */
export function notChecked(failure: string): Diagnosis {
  return {
    failure,
    diagnostics: [
      {
        range: TOP,
        severity: DiagnosticSeverity.Warning,
        source: SOURCE,
        code: NOT_CHECKED,
        message: `This file was not checked. ${failure}`,
      },
    ],
  };
}

/** The file's other findings still hold. */
export function notCompared(failure: string): Diagnostic {
  const message = `New variants may be missed in this file. ${failure}`;
  return { range: TOP, severity: DiagnosticSeverity.Information, source: SOURCE, code: NOT_CHECKED, message };
}

/** It is mild, since half-typed markup is common, and the framework's own tools show the error itself. */
export function notParsed(range: Range, error: string): Diagnostic {
  const message = `Matches in this component may be missed until it parses: ${error}`;
  return { range, severity: DiagnosticSeverity.Information, source: SOURCE, code: NOT_CHECKED, message };
}
