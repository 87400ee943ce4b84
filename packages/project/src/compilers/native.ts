import { nativeCompiler, type NativeModules } from "@casewise/analyzer/native";
import type * as Native from "@typescript/native/sync";
import type { Files } from "../files/files.ts";
import { isCode } from "../files/kinds.ts";
import { writtenPluginEntry } from "./native-plugin-entry.ts";
import { NativeServer, type NativeClient } from "./native-server.ts";
import { pluginEntryIn } from "./plugin-entry.ts";
import {
  isRemovedOption,
  type Additions,
  type CompilerError,
  type Program,
  type Toolchain,
  type Tsconfig,
} from "./toolchain.ts";

type Parsed = ReturnType<Native.API["parseConfigFile"]>;

/** Errors about output, which `tsc --noEmit` does not give. */
const EMIT_ERROR_CODES = [5011, 5055, 5056, 5096];

/** TypeScript 7.1 and later, which runs as a child process. */
export function nativeToolchain(client: NativeClient, version: string, files: Files): Toolchain {
  const server = new NativeServer(client, files);

  // A program that is made from its parts, unlike one that is opened by its config, can take additions.
  function load({ fileNames, options, projectReferences = [] }: Parsed, additions: Additions): Program {
    const { api } = server;
    const snapshot = api.createSnapshot({
      createPrograms: [
        {
          rootFiles: [...fileNames, ...additions.rootNames],
          compilerOptions: { ...options, ...additions.options, noEmit: true, traceResolution: false },
          options: {
            projectReferences: [...projectReferences, ...additions.references.map((path) => ({ path }))],
          },
        },
      ],
    });
    return wrap(client, server, api, snapshot, snapshot.operation.createdPrograms[0].id);
  }

  const tsconfigOf = (path: string, parsed: Parsed): Tsconfig => ({
    path,
    fileNames: parsed.fileNames,
    references: parsed.projectReferences?.map((reference) => reference.path) ?? [],
    options: parsed.options,
    written: parsed.raw ?? {},
    pluginEntry: pluginEntryIn(parsed.options.plugins) && writtenPluginEntry(server.api, path),
    errors: errorsOf(client, parsed.errors),
    load: (additions) => load(parsed, additions),
  });

  return {
    version,
    readTsconfig(path) {
      // Parsing alone passes over errors in the JSON.
      const { error } = server.api.readConfigFile(path);
      const parsed = server.api.parseConfigFile(path);
      // It also lists the files of content mappers, which it is not allowed to run.
      const fileNames = parsed.fileNames.filter((name) => isCode(name) || name.endsWith(".json"));
      return tsconfigOf(path, { ...parsed, fileNames, errors: error ? [error] : parsed.errors });
    },
    makeTsconfig: (path, json) =>
      tsconfigOf(path, server.api.parseJsonConfigFileContent(json, { configFileName: path })),
    close: () => server.close(),
  };
}

function wrap(
  modules: NativeModules,
  server: NativeServer,
  api: Native.API,
  snapshot: Native.Snapshot,
  id: Native.Project["id"],
): Program {
  const project = snapshot.getProject(id);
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
          ]).filter(({ code }) => !EMIT_ERROR_CODES.includes(code ?? 0)),
    withChanges(fileNames) {
      const next = snapshot.update({ fileNotifications: { changed: [...fileNames] }, ensurePrograms: true });
      snapshot.dispose();
      return wrap(modules, server, api, next, id);
    },
    close: () => server.retire(snapshot),
  };
}

function errorsOf({ sync }: NativeModules, diagnostics: readonly Native.Diagnostic[]): CompilerError[] {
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
