import type * as Native from "@typescript/native/sync";
import type { Compiler } from "../compiler.ts";
import { walkedInventory } from "../inventory.ts";
import { createSyntax } from "../nodes.ts";
import { packageFinder, type ReadFile } from "../packages.ts";
import { askingOf } from "./asking.ts";
import { Errands, lineOfClient, type Line } from "./errands.ts";
import { nativeFiles, type NativeFiles } from "./files.ts";
import type { NativeModules } from "./handles.ts";
import { scannedInventory } from "./inventory.ts";
import { Questions } from "./questions.ts";
import { Scheduler } from "./scheduler.ts";
import { nativeSignatures } from "./signatures.ts";
import { nativeSymbols } from "./symbols.ts";
import { nativeTypes } from "./types.ts";

export type { Line, Reply } from "./errands.ts";
export type { NativeModules } from "./handles.ts";

export type NativeCompiler = Compiler & NativeFiles;

/** What a host offers on top of the client. */
export interface NativeHost {
  readonly readFile: ReadFile;
  readonly line?: Line | undefined;
}

/**
 * The compiler interface on TypeScript 7.1 and later. That compiler is another process, and a trip to it
 * costs more than most answers do: so no question is asked twice, and those of many steps go together.
 */
export function nativeCompiler(
  modules: NativeModules,
  api: Native.API,
  { program, checker }: Native.Project,
  { readFile, line = lineOfClient(api) }: NativeHost,
): NativeCompiler {
  const {
    sync: { ModuleKind, ModuleResolutionKind },
    ast,
  } = modules;
  const syntax = createSyntax(ast.SyntaxKind, ast.NodeFlags);
  const options = program.getCompilerOptions();
  const isNodeResolution = (kind: number | undefined, names: Record<number, string>): boolean =>
    kind !== undefined && /^Node(1[6-9]|[2-9]\d|Next)$/.test(names[kind] ?? "");

  const errands = new Errands(line);
  const scheduler = new Scheduler(errands);
  const ask = new Questions(errands, scheduler);
  const asking = askingOf(checker, ask);

  return {
    ...syntax,
    ...nativeFiles(api, program, ask, readFile),
    packageOf: packageFinder(readFile),
    ...nativeSymbols(modules, asking),
    ...nativeTypes(modules, asking, syntax, options),
    ...nativeSignatures(modules, asking),
    inventoryOf: (file) =>
      scannedInventory(syntax, ast.SyntaxKind.JSDoc, file) ?? walkedInventory(syntax, file),
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    importsNeedExtensions:
      isNodeResolution(options.moduleResolution, ModuleResolutionKind) ||
      isNodeResolution(options.module, ModuleKind),
    run: (jobs) => scheduler.run(jobs),
  };
}
