export { classicCompiler } from "./classic.ts";
export { directoryReader } from "./classic-directories.ts";
export { append } from "./collections.ts";
export type {
  ArrayElement,
  Compiler,
  TsSymbol,
  Predicate,
  Primitive,
  TypeShape,
  Signature,
  Type,
} from "./compiler.ts";
export { inSourceOrder, type Inventory } from "./inventory.ts";
export { inSteps, runAlone, runInOrder, type Job } from "./jobs.ts";
export { lazy, memoize, memoizePer } from "./memo.ts";
export { importsOf, isGlobal } from "./module-syntax.ts";
export type { Call, Expression, Node, Nodes, SourceFile, Syntax } from "./nodes.ts";
export type { Package, ReadFile } from "./packages.ts";
export { findAll, walk } from "./walk.ts";
