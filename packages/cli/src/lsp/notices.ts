import { DiagnosticSeverity } from "vscode-languageserver/node";
import type { Diagnosis } from "./checker-protocol.ts";

export const SOURCE = "casewise";

/** Without a mark in the file, it would look clean. */
export function notChecked(failure: string): Diagnosis {
  return {
    failure,
    diagnostics: [
      {
        range: { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } },
        severity: DiagnosticSeverity.Warning,
        source: SOURCE,
        code: "not-checked",
        message: `This file was not checked. ${failure}`,
      },
    ],
  };
}
