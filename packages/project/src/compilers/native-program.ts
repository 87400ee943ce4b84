import { nativeCompiler, type NativeModules } from "@casewise/analyzer/native";
import type * as Native from "@typescript/native/sync";
import { requestFor, type Opening } from "./native-config.ts";
import { errorsOf } from "./native-errors.ts";
import type { Connection, NativeServer } from "./native-server.ts";
import { startTypecheck, type Share } from "./native-typecheck.ts";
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

function projectIn(snapshot: Native.Snapshot, { path }: Opening): Native.Project {
  const project = snapshot.getConfiguredProject(path);
  if (!project) throw new Error("The compiler did not open it.");
  return project;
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
  const project = projectIn(snapshot, opening);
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

  const copies: Native.Snapshot[] = [];
  function copiesOfProgram(count: number): readonly Native.Program[] {
    const requests = Array<Native.CreateSnapshotParams>(count).fill(requestFor(opening));
    for (const request of requests) sendAhead?.(api.createSnapshot.gen(request));
    const opened = requests.map((request) => api.createSnapshot(request));
    copies.push(...opened);
    return opened.map((copy) => projectIn(copy, opening).program);
  }
  let typecheck: { readonly key: string; readonly shares: readonly Share[] } | undefined;
  function sharesOf(fileNames: readonly string[] | undefined): readonly Share[] {
    const key = String(fileNames);
    if (typecheck?.key !== key)
      typecheck = { key, shares: startTypecheck(connection, { program, fileNames }, copiesOfProgram) };
    return typecheck.shares;
  }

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
      // A checker binds every file before it gives its first answer.
      if (analysed.length > 0) sendAhead(checker.getAnyType.gen());
      expected = new Map(analysed.map((fileName, index) => [fileName, index]));
      [unsent, sent] = [expected.entries(), 0];
      sendTreesUpTo(TREES_AHEAD);
      if (isNone(errorsIn)) return;
      sendAhead(program.getSyntacticDiagnostics.gen(errorsIn));
      if (errors === "all") sharesOf(errorsIn);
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
      const { declaration, composite } = program.getCompilerOptions();
      const shares = sharesOf(fileNames);
      const semantic = shares.flatMap((share) => {
        const found = share.program.getSemanticDiagnostics(share.fileNames);
        if (declaration || composite)
          sendAhead?.(share.program.getDeclarationDiagnostics.gen(share.fileNames));
        return found;
      });
      const others = errorsOf(modules, [
        ...program.getSyntacticDiagnostics(fileNames),
        ...semantic,
        ...shares.flatMap((share) => [
          ...share.program.getGlobalDiagnostics(),
          ...(declaration || composite ? share.program.getDeclarationDiagnostics(share.fileNames) : []),
        ]),
      ]);
      return [...errorsOfOptions(), ...others].filter(({ code }) => !EMIT_ERROR_CODES.includes(code ?? 0));
    },
    withChanges(fileNames) {
      const next = snapshot.update({ fileNotifications: { changed: [...fileNames] }, ensurePrograms: true });
      for (const each of [snapshot, ...copies]) each.dispose();
      return programAt(next, lineage);
    },
    close() {
      for (const copy of copies) copy.dispose();
      server.retire(snapshot);
    },
  };
}
