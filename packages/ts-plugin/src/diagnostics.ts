import { RULES, type Span } from "@casewise/analyzer";
import type TypeScript from "typescript";
import type { CheckedFile } from "./project-checker.ts";

const SOURCE = "casewise";

export const textSpanOf = ({ start, end }: Span): TypeScript.TextSpan => ({ start, length: end - start });

export function diagnosticsOf(
  { DiagnosticCategory }: typeof TypeScript,
  { program, file, findings, notice }: CheckedFile,
): TypeScript.DiagnosticWithLocation[] {
  const diagnostics = findings.map((finding): TypeScript.DiagnosticWithLocation => {
    const { code } = RULES[finding.rule];
    const relatedInformation = finding.related.map((place) => ({
      file: program.getSourceFile(place.fileName),
      ...textSpanOf(place),
      messageText: place.message,
      category: DiagnosticCategory.Message,
      code,
    }));
    return {
      file,
      ...textSpanOf(finding),
      messageText: finding.message,
      category: finding.severity === "warn" ? DiagnosticCategory.Warning : DiagnosticCategory.Error,
      code,
      source: SOURCE,
      ...(relatedInformation.length > 0 && { relatedInformation }),
    };
  });
  if (notice)
    diagnostics.unshift({
      file,
      start: 0,
      length: file.text.search(/[\r\n]|$/),
      messageText: notice.message,
      category: DiagnosticCategory.Error,
      code: notice.code,
      source: SOURCE,
    });
  return diagnostics;
}
