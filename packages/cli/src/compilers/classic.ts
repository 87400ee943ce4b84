import { classicCompiler } from "@casewise/analyzer";
import type TypeScript from "typescript";
import { placeOf, sourceLineAt } from "../report.ts";
import { pluginEntryIn } from "./plugin-entry.ts";
import {
  isRemovedOption,
  type CompilerError,
  type LoadedProject,
  type Toolchain,
  type Tsconfig,
} from "./toolchain.ts";

/** TypeScript 5.4 to 6, which runs in this process. */
export function classicToolchain(ts: typeof TypeScript): Toolchain {
  return { version: ts.version, readTsconfig: (path) => readTsconfig(ts, path), close: () => {} };
}

function readTsconfig(ts: typeof TypeScript, path: string): Tsconfig {
  const parsed = ts.getParsedCommandLineOfConfigFile(
    path,
    // The tracing options would write to the standard output, in the middle of the report.
    { noEmit: true, traceResolution: false, diagnostics: false, extendedDiagnostics: false },
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
        throw new Error(ts.flattenDiagnosticMessageText(messageText, " "));
      },
    },
  );
  if (!parsed) throw new Error("The compiler could not parse it.");
  return {
    path,
    fileNames: parsed.fileNames,
    references: parsed.projectReferences?.map((reference) => reference.path) ?? [],
    pluginEntry: pluginEntryIn(parsed.options.plugins),
    errors: errorsOf(ts, ts.getConfigFileParsingDiagnostics(parsed)),
    load: () => load(ts, createProgram(ts, parsed)),
  };
}

/** Only a watch host can ask, in the public API, for the source of referenced projects. This one watches nothing. */
function createProgram(ts: typeof TypeScript, parsed: TypeScript.ParsedCommandLine): TypeScript.Program {
  const { fileNames, options, projectReferences } = parsed;
  const ignore = (): void => {};
  const noWatcher = (): TypeScript.FileWatcher => ({ close: ignore });
  const watch = ts.createWatchProgram({
    ...ts.createWatchCompilerHost(fileNames, options, ts.sys, undefined, ignore, ignore, projectReferences),
    createProgram: (rootNames = [], _options, host) =>
      ts.createAbstractBuilder(
        rootNames,
        options,
        host && sharingLibraries(host),
        undefined,
        undefined,
        projectReferences,
      ),
    useSourceOfProjectReferenceRedirect: () => true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    watchFile: noWatcher,
    watchDirectory: noWatcher,
    afterProgramCreate: ignore,
  });
  return watch.getProgram().getProgram();
}

const libraries = new Map<string, TypeScript.SourceFile | undefined>();

/** Parsing the standard library is most of the cost of a small project, so the projects of a run share it. */
function sharingLibraries(host: TypeScript.CompilerHost): TypeScript.CompilerHost {
  const folder = `${host.getDefaultLibLocation?.()}/`;
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (fileName, ...rest) => {
    if (!fileName.startsWith(folder)) return parse(fileName, ...rest);
    if (!libraries.has(fileName)) libraries.set(fileName, parse(fileName, ...rest));
    return libraries.get(fileName);
  };
  return host;
}

function load(ts: typeof TypeScript, program: TypeScript.Program): LoadedProject {
  const compiler = classicCompiler(ts, program);
  const filesNamed = (fileNames: readonly string[]): TypeScript.SourceFile[] =>
    fileNames.flatMap((fileName) => program.getSourceFile(fileName) ?? []);
  return {
    compiler,
    ownFileNames: () => compiler.ownFiles().map(({ fileName }) => fileName),
    sourceFile: (fileName) => program.getSourceFile(fileName),
    syntaxErrors: (fileNames) =>
      filesNamed(fileNames).flatMap((file) => errorsOf(ts, program.getSyntacticDiagnostics(file))),
    removedOptions: () => errorsOf(ts, program.getOptionsDiagnostics()).filter(isRemovedOption),
    allErrors: (fileNames) =>
      (fileNames ? filesNamed(fileNames) : [undefined]).flatMap((file) =>
        errorsOf(ts, ts.getPreEmitDiagnostics(program, file)),
      ),
    close: () => {},
  };
}

function errorsOf(ts: typeof TypeScript, diagnostics: readonly TypeScript.Diagnostic[]): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ code, messageText, file, start = 0, length = 0 }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      ...(file && {
        place: placeOf(file, { start, end: start + length }),
        sourceLine: sourceLineAt(file, start),
      }),
    }));
}
