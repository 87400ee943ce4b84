import type { NativeModules } from "@casewise/compiler/native";
import type * as Native from "@typescript/native/sync";
import type { CompilerError } from "./toolchain.ts";

export function errorsOf(
  { sync }: NativeModules,
  diagnostics: readonly Native.Diagnostic[],
): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === sync.DiagnosticCategory.Error)
    .map((diagnostic) => {
      const { code, fileName, startPosition: from, endPosition: to = from, sourceLines } = diagnostic;
      const message = sync.flattenDiagnosticMessage(diagnostic, "\n");
      if (!fileName || !from || !to) return { code, message };
      const location = {
        fileName,
        start: diagnostic.pos,
        end: diagnostic.end,
        line: from.line + 1,
        column: from.character + 1,
        endLine: to.line + 1,
        endColumn: to.character + 1,
        sourceLine: sourceLines?.find(({ line }) => line === from.line)?.text.trimEnd(),
      };
      return { code, message, location };
    });
}
