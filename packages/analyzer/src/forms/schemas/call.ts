import type { Expression } from "../../compiler/nodes.ts";
import type { PatternReader } from "../../patterns/reader.ts";

export type Library = "zod3" | "zod4" | "valibot";

/** A call of a library's function. For a method, the receiver is the first argument. */
export interface SchemaCall {
  readonly library: Library;
  readonly name: string;
  readonly all: readonly Expression[];
  readonly node: Expression;
  readonly reader: PatternReader;
}
