import { nativeCompiler, type NativeModules } from "@casewise/analyzer/native";
import type * as Native from "@typescript/native/sync";
import { shownPath } from "../paths.ts";
import { writtenPluginEntry } from "./native-plugin-entry.ts";
import { pluginEntryIn } from "./plugin-entry.ts";
import {
  isRemovedOption,
  type CompilerError,
  type LoadedProject,
  type Toolchain,
  type Tsconfig,
} from "./toolchain.ts";

/** Errors about output, which `tsc --noEmit` does not give. A project that is opened takes no such flag. */
const EMIT_ERROR_CODES = [5011, 5055, 5056, 5096];

/** TypeScript 7.1 and later, which runs as a child process. */
export function nativeToolchain(modules: NativeModules, version: string): Toolchain {
  const api = new modules.sync.API();
  const close = (): void => {
    try {
      api.close();
    } catch {
      // A compiler that has died needs no closing, and this error must not hide the one that says so.
    }
  };
  return { version, readTsconfig: (path) => readTsconfig(modules, api, path), close };
}

function readTsconfig(modules: NativeModules, api: Native.API, path: string): Tsconfig {
  // Parsing alone passes over errors in the JSON.
  const { error } = api.readConfigFile(path);
  const { fileNames, projectReferences, options, errors } = api.parseConfigFile(path);
  return {
    path,
    fileNames,
    references: projectReferences?.map((reference) => reference.path) ?? [],
    pluginEntry: pluginEntryIn(options.plugins) && writtenPluginEntry(api, path),
    errors: errorsOf(modules, error ? [error] : errors),
    load: () => load(modules, api, path),
  };
}

function load(modules: NativeModules, api: Native.API, path: string): LoadedProject {
  const snapshot = api.createSnapshot({ openProjects: [path] });
  const project = snapshot.getConfiguredProject(path);
  if (!project) throw new Error("The compiler did not open it.");
  const { program } = project;
  const { declaration, composite } = program.getCompilerOptions();
  const compiler = nativeCompiler(modules, api, project);
  // To the compiler, an empty list may mean every file.
  const isNone = (fileNames: readonly string[] | undefined): boolean => fileNames?.length === 0;
  return {
    compiler,
    ownFileNames: compiler.ownFileNames,
    sourceFile: compiler.sourceFile,
    syntaxErrors: (fileNames) =>
      isNone(fileNames) ? [] : errorsOf(modules, program.getSyntacticDiagnostics(fileNames)),
    removedOptions: () => errorsOf(modules, program.getProgramDiagnostics()).filter(isRemovedOption),
    allErrors: (fileNames) =>
      isNone(fileNames)
        ? []
        : errorsOf(modules, [
            ...program.getProgramDiagnostics(),
            ...program.getSyntacticDiagnostics(fileNames),
            ...program.getSemanticDiagnostics(fileNames),
            ...program.getGlobalDiagnostics(),
            ...(declaration || composite ? program.getDeclarationDiagnostics(fileNames) : []),
          ]).filter(({ code }) => !EMIT_ERROR_CODES.includes(code)),
    close: () => snapshot.dispose(),
  };
}

function errorsOf({ sync }: NativeModules, diagnostics: readonly Native.Diagnostic[]): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === sync.DiagnosticCategory.Error)
    .map((diagnostic) => {
      const { code, fileName, startPosition: start, endPosition: end = start, sourceLines } = diagnostic;
      const message = sync.flattenDiagnosticMessage(diagnostic, "\n");
      if (!fileName || !start || !end) return { code, message };
      const place = {
        file: shownPath(fileName),
        line: start.line + 1,
        column: start.character + 1,
        endLine: end.line + 1,
        endColumn: end.character + 1,
      };
      const sourceLine = sourceLines?.find(({ line }) => line === start.line)?.text.trimEnd();
      return { code, message, place, sourceLine };
    });
}
