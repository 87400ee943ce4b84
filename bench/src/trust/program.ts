import { join } from "node:path";
import { nativeCompiler } from "@casewise/compiler/native";
import { checkConfigured, parseConfig, type RatedReport } from "@casewise/host";
import * as ast from "@typescript/native/ast";
import * as sync from "@typescript/native/sync";
import ts from "typescript";

/** One load of a project on the native compiler. */
export interface Program {
  readonly checker: sync.Checker;
  readonly fileNames: readonly string[];
  tree(fileName: string): ast.SourceFile;
  /** What casewise says under `recommended`, unless `config` says otherwise. */
  check(fileName: string, config?: object): RatedReport;
  /** Where the compiler's type errors start. */
  typeErrors(fileName: string): number[];
}

export function withProgram<Result>(root: string, use: (program: Program) => Result): Result {
  const api = new sync.API();
  try {
    const tsconfig = join(root, "tsconfig.json");
    const project = api.createSnapshot({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
    const { program, checker } = present(project, tsconfig);
    const compiler = nativeCompiler({ sync, ast }, api, present(project, tsconfig), {
      readFile: ts.sys.readFile,
    });
    return use({
      checker,
      fileNames: compiler.ownFileNames().toSorted(),
      tree: (fileName) => present(program.getSourceFile(fileName), fileName),
      check: (fileName, config = {}) =>
        checkConfigured(compiler, present(compiler.sourceFile(fileName), fileName), parseConfig(config)),
      typeErrors: (fileName) => program.getSemanticDiagnostics([fileName]).map(({ pos }) => pos),
    });
  } finally {
    api.close();
  }
}

function present<Value>(value: Value | undefined, path: string): Value {
  if (value === undefined) throw new Error(`The compiler did not open ${path}.`);
  return value;
}
