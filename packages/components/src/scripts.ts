import type { Span } from "@casewise/analyzer";
import ts from "typescript";
import type { Language, ParseError } from "./translation.ts";

export function parse(code: string, language: Language): ts.SourceFile {
  return ts.createSourceFile(`script.${language}`, code, ts.ScriptTarget.Latest);
}

export function parses(code: string, language: Language): boolean {
  // The public way to these takes a program.
  return (
    (parse(code, language) as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length === 0
  );
}

export function errorsInScripts(text: string, scripts: readonly Span[], language: Language): ParseError[] {
  return scripts.flatMap((script) => {
    const { diagnostics = [] } = ts.transpileModule(text.slice(script.start, script.end), {
      fileName: `script.${language}`,
      reportDiagnostics: true,
      compilerOptions: { jsx: ts.JsxEmit.Preserve },
    });
    return diagnostics.map(({ code, messageText, start = 0, length = 0 }) => ({
      start: script.start + start,
      end: script.start + start + length,
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  });
}

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}
