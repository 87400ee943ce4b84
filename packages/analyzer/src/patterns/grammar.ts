import type { Pattern, Value } from "@casewise/engine";
import type { Type } from "../compiler/compiler.ts";
import type { Expression } from "../compiler/nodes.ts";
import type { PatternReader } from "./reader.ts";

/** An element of an array pattern. A `rest` one stands for any number of elements. */
export interface Element {
  readonly pattern: Pattern;
  readonly isRest: boolean;
}

/** What a library's patterns mean. The reader handles the syntax that all libraries share. */
export interface Grammar {
  literal(value: Value): Pattern;
  object(fields: ReadonlyMap<string, Pattern>): Pattern;
  array(elements: readonly Element[]): Pattern;
  /** A pattern that the library provides, such as `P.string` or `P.not(…)`; undefined for anything else. */
  provided(node: Expression, reader: PatternReader): Pattern | undefined;
  /** The same, told from the type of an expression that cannot be followed. */
  providedByType(type: Type, reader: PatternReader): Pattern | undefined;
  /** The pattern for each element, if spreading `pattern` into an array pattern stands for the rest of the array. */
  spread?(pattern: Pattern): Pattern | undefined;
}
