import { readFileSync } from "node:fs";
import ts from "typescript";
import { createLinter } from "./eslint.ts";

const registry = ts.createDocumentRegistry();

/** Lints and compiles texts as if they were the unsaved content of a file of the project in `root`. */
export function createWorkbench(root: string, lintOptions = {}) {
  const linter = createLinter(root, lintOptions);
  const { config } = ts.readConfigFile(`${root}/tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  let open = { path: "", text: "", version: 0 };
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [open.path],
      getScriptVersion: (path) => (path === open.path ? `${root} ${open.version}` : "on disk"),
      getScriptSnapshot: (path) =>
        ts.ScriptSnapshot.fromString(path === open.path ? open.text : readFileSync(path, "utf8")),
    },
    registry,
  );
  return {
    async lint(name: string, text: string) {
      const [{ messages }] = await linter.lintText(text, { filePath: `${root}/${name}` });
      return messages;
    },
    compileErrors(name: string, text: string) {
      open = { path: `${root}/${name}`, text, version: open.version + 1 };
      return [
        ...service.getSyntacticDiagnostics(open.path),
        ...service.getSemanticDiagnostics(open.path),
      ].map(({ file, start, code, messageText }) => ({
        code,
        line: file.getLineAndCharacterOfPosition(start).line + 1,
        message: ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200),
      }));
    },
  };
}

export const fixOf = (message) => message.fix ?? message.suggestions?.[0].fix;

/** Applies those of the fixes that do not overlap. */
export function applyFixes(text: string, fixes: { range: [number, number]; text: string }[]) {
  let limit = Infinity;
  for (const { range, text: replacement } of fixes.toSorted((a, b) => b.range[0] - a.range[0])) {
    if (range[1] >= limit) continue;
    text = text.slice(0, range[0]) + replacement + text.slice(range[1]);
    limit = range[0];
  }
  return text;
}
