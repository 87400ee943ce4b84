import type { Compiler, Expression } from "@casewise/compiler";
import type { GrammarContext } from "../../patterns/grammar.ts";

export type Library = "zod3" | "zod4" | "valibot";

/** A call of a library's function. For a method, the receiver is the first argument. */
export interface SchemaCall {
  readonly library: Library;
  readonly name: string;
  /** Whether it is one of `z.coerce`. */
  readonly isCoercing: boolean;
  readonly all: readonly Expression[];
  readonly node: Expression;
  readonly reader: GrammarContext;
}

export function isSchema(compiler: Compiler, node: Expression): boolean {
  return compiler.propertyOf(compiler.typeAt(node), "~standard") !== undefined;
}
