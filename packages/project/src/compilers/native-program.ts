import { nativeCompiler, type NativeModules } from "@casewise/analyzer/native";
import type * as Native from "@typescript/native/sync";
import { requestFor, type Opening } from "./native-config.ts";
import { errorsOf } from "./native-errors.ts";
import type { Connection, NativeServer } from "./native-server.ts";
import { isRemovedOption, type CompilerError, type Program } from "./toolchain.ts";

/** Errors about output, which `tsc --noEmit` does not give. A project that is opened takes no such flag. */
const EMIT_ERROR_CODES = [5011, 5055, 5056, 5096];

/** How many trees the compiler encodes while we analyse an earlier one. */
const TREES_AHEAD = 4;

export function prepareProgram(server: NativeServer, opening: Opening): void {
  server.workAhead();
  const { api, sendAhead } = server.connection;
  sendAhead?.(api.createSnapshot.gen(requestFor(opening)));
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
interface Lineage {
  readonly modules: NativeModules;
  readonly server: NativeServer;
  readonly connection: Connection;
  readonly opening: Opening;
}

function programAt(snapshot: Native.Snapshot, lineage: Lineage): Program {
  const { modules, server, connection, opening } = lineage;
  const { api, sendAhead } = connection;
  const project = snapshot.getConfiguredProject(opening.path);
  if (!project) throw new Error("The compiler did not open it.");
  const { program, checker } = project;
  const compiler = nativeCompiler(modules, api, project, server.textOf);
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

  /** The files whose trees will be asked for, and how far they have been sent for. */
  let expected = new Map<string, number>();
  let unsent: Iterator<[string, number], undefined> = expected.entries();
  let sent = 0;
  function sendTreesUpTo(count: number): void {
    for (; sent < count; sent++) {
      const fileName = unsent.next().value?.[0];
      if (fileName !== undefined) sendAhead?.(program.getSourceFile.gen(fileName));
    }
  }

  return {
    compiler,
    ownFileNames: compiler.ownFileNames,
    expect({ analysed, errors, errorsIn }) {
      if (!sendAhead) return;
      // A checker merges the global declarations before it gives its first answer.
      if (analysed.length > 0) sendAhead(checker.getAnyType.gen());
      expected = new Map(analysed.map((fileName, index) => [fileName, index]));
      [unsent, sent] = [expected.entries(), 0];
      sendTreesUpTo(TREES_AHEAD);
      if (isNone(errorsIn)) return;
      sendAhead(program.getSyntacticDiagnostics.gen(errorsIn));
      if (errors === "syntax") return;
      // These go to a checker of their own, and so run beside the analysis. Sharing the files out among several
      // programs would gain nothing, since each would check them all before it gave its global errors.
      sendAhead(program.getSemanticDiagnostics.gen(errorsIn));
      sendAhead(program.getGlobalDiagnostics.gen());
      if (hasDeclarations) sendAhead(program.getDeclarationDiagnostics.gen(errorsIn));
    },
    sourceFile(fileName) {
      const index = expected.get(fileName);
      if (index !== undefined) sendTreesUpTo(index + 1 + TREES_AHEAD);
      return compiler.sourceFile(fileName);
    },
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
      return programAt(next, lineage);
    },
    close: () => server.retire(snapshot),
  };
}
