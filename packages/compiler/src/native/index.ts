import type * as Native from "@typescript/native/sync";
import type { Compiler } from "../compiler.ts";
import { walkedInventory } from "../inventory.ts";
import { createSyntax } from "../nodes.ts";
import { packageFinder, type ReadFile } from "../packages.ts";
import { nativeFiles, type NativeFiles } from "./files.ts";
import type { NativeModules } from "./handles.ts";
import { scannedInventory } from "./inventory.ts";
import { QueryFactory } from "./queries.ts";
import { createQueryContext } from "./query-context.ts";
import { RequestQueue } from "./request-queue.ts";
import { Scheduler } from "./scheduler.ts";
import { nativeSignatures } from "./signatures.ts";
import { nativeSymbols } from "./symbols.ts";
import { clientTransport, type Transport } from "./transport/transport.ts";
import { nativeTypes } from "./types.ts";

export type { NativeModules } from "./handles.ts";
export { ConcurrentWire } from "./transport/concurrent-wire.ts";
export { Pipeline } from "./transport/pipeline.ts";
export { NEEDS_NAMED_PIPES } from "./transport/pipes.ts";
export { SerialWire } from "./transport/serial-wire.ts";
export type { Transport } from "./transport/transport.ts";
export { endingWithUs } from "./transport/watchdog.ts";
export type { Wire } from "./transport/wire.ts";

export type NativeCompiler = Compiler & NativeFiles;

/** What a host offers on top of the client. */
export interface NativeHost {
  readonly readFile: ReadFile;
  readonly transport?: Transport | undefined;
}

/**
 * The compiler interface on TypeScript 7.1 and later. That compiler is another process, and a round trip to it
 * costs more than most requests do. So results are cached, and the requests of many steps go in one batch.
 */
export function nativeCompiler(
  modules: NativeModules,
  api: Native.API,
  { program, checker }: Native.Project,
  { readFile, transport = clientTransport(api) }: NativeHost,
): NativeCompiler {
  const {
    sync: { ModuleKind, ModuleResolutionKind },
    ast,
  } = modules;
  const syntax = createSyntax(ast.SyntaxKind, ast.NodeFlags);
  const options = program.getCompilerOptions();
  const isNodeResolution = (kind: number | undefined, names: Record<number, string>): boolean =>
    kind !== undefined && /^Node(1[6-9]|[2-9]\d|Next)$/.test(names[kind] ?? "");

  const queue = new RequestQueue(transport);
  const scheduler = new Scheduler(queue);
  const query = new QueryFactory(queue, scheduler);
  const context = createQueryContext(checker, query);

  return {
    ...syntax,
    ...nativeFiles(api, program, query, readFile),
    packageOf: packageFinder(readFile),
    ...nativeSymbols(modules, context),
    ...nativeTypes(modules, context, syntax, options),
    ...nativeSignatures(modules, context),
    inventoryOf: (file) =>
      scannedInventory(syntax, ast.SyntaxKind.JSDoc, file) ?? walkedInventory(syntax, file),
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    rejectsUnreachableCode: options.allowUnreachableCode === false,
    importsNeedExtensions:
      isNodeResolution(options.moduleResolution, ModuleResolutionKind) ||
      isNodeResolution(options.module, ModuleKind),
    run: (jobs) => scheduler.run(jobs),
  };
}
