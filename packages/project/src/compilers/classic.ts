import { dirname } from "node:path";
import { classicCompiler, type ReadFile } from "@casewise/compiler";
import type TypeScript from "typescript";
import type { Files } from "../files/files.ts";
import { locationIn } from "../files/text.ts";
import { deepestFile, namingDeepFile } from "./classic-depth.ts";
import { classicFileSystem } from "./classic-host.ts";
import { SharedSources } from "./classic-sources.ts";
import { pluginEntryIn } from "./plugin-entry.ts";
import {
  isRemovedOption,
  type Additions,
  type CompilerError,
  type Program,
  type Toolchain,
  type Tsconfig,
} from "./toolchain.ts";

/** The tracing options would write to the standard output, in the middle of a report. */
const FORCED_OPTIONS = {
  noEmit: true,
  traceResolution: false,
  diagnostics: false,
  extendedDiagnostics: false,
};

/** The program before an edit, and the files that the edit changed. */
interface Past {
  readonly program: TypeScript.Program;
  readonly changed: ReadonlySet<string>;
}

/** TypeScript 5.4 to 6, which runs in this process. */
export function classicToolchain(ts: typeof TypeScript, files: Files): Toolchain {
  const sources = new SharedSources(ts);
  const reading = classicFileSystem(ts, files);
  const configHost = { ...ts.sys, ...reading };

  function createProgram(parsed: TypeScript.ParsedCommandLine, additions: Additions, past?: Past): Program {
    const options = {
      ...parsed.options,
      ...ts.convertCompilerOptionsFromJson(additions.options, "").options,
    };
    const host = Object.assign(ts.createCompilerHost(options), reading, {
      readFile: (name: string) => additions.texts[name] ?? reading.readFile(name),
      // Declared only for watch hosts, which hand it on to a host such as this one.
      useSourceOfProjectReferenceRedirect: () => true,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    });
    const parse = sources.parserFor(host, options);
    host.getSourceFile = (name, ...rest) => {
      const kept = past && !past.changed.has(name) ? past.program.getSourceFile(name) : undefined;
      // The program stands in a copy for a package that is installed twice, and must not be handed that.
      return kept && !("redirectInfo" in kept && kept.redirectInfo)
        ? kept
        : namingDeepFile(
            () => parse(name, ...rest),
            () => name,
          );
    };
    const program = ts.createProgram({
      rootNames: [...parsed.fileNames, ...additions.rootNames],
      projectReferences: [
        ...(parsed.projectReferences ?? []),
        ...additions.references.map((path) => ({ path })),
      ],
      options,
      host,
      oldProgram: past?.program,
    });
    // The host outlives this call, and would hold every earlier program.
    past = undefined;
    sources.keepFor(program);
    return wrap(ts, program, files.readForAnalysis, (changed) =>
      createProgram(parsed, additions, { program, changed: new Set(changed) }),
    );
  }

  const tsconfigOf = (path: string, parsed: TypeScript.ParsedCommandLine): Tsconfig => ({
    path,
    fileNames: parsed.fileNames,
    references: parsed.projectReferences?.map((reference) => reference.path) ?? [],
    options: parsed.options,
    written: (parsed.raw ?? {}) as Tsconfig["written"],
    pluginEntry: pluginEntryIn(parsed.options.plugins),
    errors: errorsOf(ts, ts.getConfigFileParsingDiagnostics(parsed)),
    load: (additions) => createProgram(parsed, additions),
  });

  return {
    version: ts.version,
    readTsconfig(path) {
      const host: TypeScript.ParseConfigFileHost = {
        ...configHost,
        onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
          throw new Error(ts.flattenDiagnosticMessageText(messageText, " "));
        },
      };
      const bases = new Map<string, TypeScript.ExtendedConfigCacheEntry>();
      const parsed = ts.getParsedCommandLineOfConfigFile(path, FORCED_OPTIONS, host, bases);
      if (!parsed) throw new Error("The compiler could not parse it.");
      // It does not know of content mappers, so it does not hand them down.
      const contentMappers = [...[...bases.values()].map(({ extendedConfig }) => extendedConfig), parsed]
        .map((config) => (config?.raw as Tsconfig["written"] | undefined)?.contentMappers)
        .findLast((mappers) => mappers !== undefined);
      return tsconfigOf(path, { ...parsed, raw: { ...(parsed.raw as object), contentMappers } });
    },
    makeTsconfig: (path, json) =>
      tsconfigOf(path, ts.parseJsonConfigFileContent(json, configHost, dirname(path), FORCED_OPTIONS, path)),
    close: () => {},
  };
}

function wrap(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  readFile: ReadFile,
  withChanges: Program["withChanges"],
): Program {
  const walking = <Result>(run: () => Result): Result => namingDeepFile(run, () => deepestFile(ts, program));
  const compiler = walking(() => classicCompiler(ts, program, readFile));
  const filesNamed = (fileNames: readonly string[]): TypeScript.SourceFile[] =>
    fileNames.flatMap((fileName) => program.getSourceFile(fileName) ?? []);
  return {
    compiler,
    ownFileNames: () => compiler.ownFiles().map(({ fileName }) => fileName),
    sourceFile: (fileName) => program.getSourceFile(fileName),
    syntaxErrors: (fileNames) =>
      filesNamed(fileNames).flatMap((file) =>
        errorsOf(
          ts,
          walking(() => program.getSyntacticDiagnostics(file)),
        ),
      ),
    removedOptions: () => errorsOf(ts, program.getOptionsDiagnostics()).filter(isRemovedOption),
    allErrors: (fileNames) =>
      (fileNames ? filesNamed(fileNames) : [undefined]).flatMap((file) =>
        errorsOf(
          ts,
          walking(() => ts.getPreEmitDiagnostics(program, file)),
        ),
      ),
    withChanges,
    close: () => {},
  };
}

function errorsOf(ts: typeof TypeScript, diagnostics: readonly TypeScript.Diagnostic[]): CompilerError[] {
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ code, messageText, file, start = 0, length = 0 }) => ({
      code,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      location: file && locationIn(file, { start, end: start + length }),
    }));
}
