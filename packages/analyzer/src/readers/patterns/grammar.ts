import type { Compiler, Expression, Node, Type } from "@casewise/compiler";
import type { Key, Pattern, Slot, Value } from "@casewise/engine";
import type { ForeignKind, Purpose } from "../../model/match.ts";
import type { Source } from "../../model/source.ts";

/** An element of an array pattern. A `rest` one stands for any number of elements. */
export interface Element {
  readonly pattern: Pattern;
  readonly isRest: boolean;
}

export type Fields = ReadonlyMap<Key, Pattern>;

/** What a library's patterns mean. The reader handles the syntax that all libraries share. */
export interface Grammar {
  /** The packages whose calls build the same pattern from the same arguments. */
  readonly builders?: readonly string[];
  literal(value: Value): Pattern;
  object(fields: Fields): Pattern;
  array(elements: readonly Element[]): Pattern;
  /** A pattern that the library provides, such as `P.string` or `P.not(…)`; undefined for anything else. */
  provided(node: Expression, reader: GrammarContext): Pattern | undefined;
  /** The same, told from the type of an expression that cannot be followed. */
  providedByType(type: Type, reader: GrammarContext): Pattern | undefined;
  /** The fields that an expression of the library's gives to an object that it is spread into. */
  providedFields?(node: Expression, reader: GrammarContext): Fields | undefined;
  /** The same for a list. */
  providedItems?(node: Expression, reader: GrammarContext): readonly Pattern[] | undefined;
  /** The pattern for each element, if spreading `pattern` into an array pattern stands for the rest of the array. */
  spread?(pattern: Pattern): Pattern | undefined;
  /** What the library makes of a value that it does not provide for, written where a pattern belongs. */
  foreign?(kind: ForeignKind): Pattern;
}

/** What a grammar may ask of the reader. */
export interface GrammarContext {
  readonly source: Source;
  readonly compiler: Compiler;
  readonly purpose: Purpose;
  readonly grammar: Grammar;
  /** Whether the pattern hands a part of the value to the guard and the handler. A grammar sets it. */
  hasSelection: boolean;
  read(expression: Expression | undefined): Pattern;
  /** Reads a pattern for a field or an element of the value. */
  readAt(slot: Slot, expression: Expression | undefined): Pattern;
  at(slot: Slot, read: () => Pattern): Pattern;
  /** Reads an or-pattern. `list` is the whole list that the alternatives stand in, for taking one out. */
  readAlternatives(nodes: readonly Expression[], list?: readonly Node[]): Pattern;
  /** Reads a function that is called on the value. */
  readGuard(expression: Expression | undefined): Pattern;
  /** Applies `read` to what `expression` stands for, through constants and the parameters of a helper. */
  followed<Result>(expression: Expression, read: (node: Expression) => Result): Result;
  /** The patterns in an object, each for the field of its name; undefined if a key or a spread cannot be read. */
  fieldsOf(expression: Expression): Fields | undefined;
  /** The patterns in a list whose length is known. */
  itemsOf(expression: Expression): readonly Pattern[] | undefined;
  ofType(type: Type): Pattern;
}
