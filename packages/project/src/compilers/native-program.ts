import { nativeCompiler, type NativeModules } from "@casewise/compiler/native";
import type * as Native from "@typescript/native/sync";
import { requestFor, type Opening } from "./native-config.ts";
import { errorsOf } from "./native-errors.ts";
import type { Connection, NativeServer } from "./native-server.ts";
import { isRemovedOption, type CompilerError, type Program } from "./toolchain.ts";

/** Errors about output, which `tsc --noEmit` does not give. A project that is opened takes no such flag. */
const EMIT_ERROR_CODES = [5011, 5055, 5056, 5096];

export function prepareProgram(server: NativeServer, opening: Opening): void {
  server.workAhead();
  const { api, transport } = server.connection;
  transport?.sendAhead(api.createSnapshot.gen(requestFor(opening)));
}

export function openProgram(modules: NativeModules, server: NativeServer, opening: Opening): Program {
  const { connection } = server;
  return programAt(connection.api.createSnapshot(requestFor(opening)), {
    modules,
    server,
    connection,
    opening,
  });
}

/** What stays the same through the edits to a program. */
interface ProgramContext {
  readonly modules: NativeModules;
  readonly server: NativeServer;
  readonly connection: Connection;
  readonly opening: Opening;
}

function programAt(snapshot: Native.Snapshot, context: ProgramContext): Program {
  const { modules, server, connection, opening } = context;
  const { api, transport, isConcurrent } = connection;
  const project = snapshot.getConfiguredProject(opening.path);
  if (!project) throw new Error("The compiler did not open it.");
  const { program } = project;
  const compiler = nativeCompiler(modules, api, project, { readFile: server.textOf, transport });
  // To the compiler, an empty list may mean every file.
  const isNone = (fileNames: readonly string[] | undefined): boolean => fileNames?.length === 0;

  // The user has no such file as a config that we made.
  const errorsOfOptions = (): CompilerError[] =>
    errorsOf(modules, program.getProgramDiagnostics()).map((error) =>
      opening.path in opening.texts && error.location?.fileName === opening.path
        ? { ...error, location: undefined }
        : error,
    );

  const { declaration, composite } = program.getCompilerOptions();
  const hasDeclarations = declaration === true || composite === true;

  return {
    compiler,
    ownFileNames: compiler.ownFileNames,
    expectErrors(kind, fileNames) {
      if (!transport || !isConcurrent || isNone(fileNames)) return;
      transport.sendAhead(program.getSyntacticDiagnostics.gen(fileNames));
      if (kind === "syntax") return;
      // These go to a checker of their own, and so run beside the analysis. Sharing the files out among several
      // programs would gain nothing, since each would check them all before it gave its global errors.
      transport.sendAhead(program.getSemanticDiagnostics.gen(fileNames));
      transport.sendAhead(program.getGlobalDiagnostics.gen());
      if (hasDeclarations) transport.sendAhead(program.getDeclarationDiagnostics.gen(fileNames));
    },
    sourceFile: compiler.sourceFile,
    syntaxErrors: (fileNames) =>
      isNone(fileNames) ? [] : errorsOf(modules, program.getSyntacticDiagnostics(fileNames)),
    removedOptions: () => errorsOfOptions().filter(isRemovedOption),
    allErrors(fileNames) {
      if (isNone(fileNames)) return [];
      const others = errorsOf(modules, [
        ...program.getSyntacticDiagnostics(fileNames),
        ...program.getSemanticDiagnostics(fileNames),
        ...program.getGlobalDiagnostics(),
        ...(hasDeclarations ? program.getDeclarationDiagnostics(fileNames) : []),
      ]);
      return [...errorsOfOptions(), ...others].filter(({ code }) => !EMIT_ERROR_CODES.includes(code ?? 0));
    },
    withChanges(fileNames) {
      const next = snapshot.update({ fileNotifications: { changed: [...fileNames] }, ensurePrograms: true });
      snapshot.dispose();
      return programAt(next, context);
    },
    close: () => server.retire(snapshot),
  };
}
