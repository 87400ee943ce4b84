import type { Compiler } from "../../compiler/compiler.ts";
import type { Expression } from "../../compiler/nodes.ts";
import { resolveIn, type LibraryName } from "../../syntax/library.ts";

/** What an expression names in Effect's `Match` module. */
export function matchExport(compiler: Compiler, node: Expression): LibraryName | undefined {
  const found = resolveIn(compiler, "effect", node);
  return found?.module === "Match" ? found : undefined;
}
