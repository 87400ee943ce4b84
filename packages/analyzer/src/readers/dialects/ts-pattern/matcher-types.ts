import type { Type } from "@casewise/compiler";
import { and, ANY, array, not, or, type Pattern } from "@casewise/engine";
import { GUARD, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { predicatePattern } from "../../../semantics/conditions/predicates.ts";
import { libraryNameOf } from "../../../semantics/syntax/library.ts";
import { partsOf, unitOf } from "../../../semantics/types/units.ts";
import { mapOf, setOf } from "../../patterns/collections.ts";
import { asRequired, optionalKey } from "../../patterns/exact-structure.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import { recordOf } from "./record.ts";

/** Reads `Matcher<input, narrowed, matcherType, selections, excluded>`, the type behind every member of `P`. */
export function matcherOfType(type: Type, reader: GrammarContext): Pattern | undefined {
  const { compiler, source } = reader;
  const shape = compiler.shapeOf(type);
  const matcher = (shape.kind === "intersection" ? shape.parts : [type]).find((part) => {
    const symbol = compiler.symbolOf(part);
    return symbol?.name === "Matcher" && libraryNameOf(compiler, symbol)?.package.name === "ts-pattern";
  });
  const [, inner, kind, , excluded] = matcher ? compiler.typeArgumentsOf(matcher) : [];
  if (!inner || !kind || !excluded) return undefined;

  const isUnknown = (each: Type): boolean => compiler.shapeOf(each).kind === "unknown";
  const read = (each: Type | undefined): Pattern =>
    !each ? UNREAD : isUnknown(each) ? ANY : reader.ofType(each);
  const items = (): Pattern[] =>
    compiler.elementsOf(inner)?.map((item) => (item.count === "one" ? read(item.type) : UNREAD)) ?? [UNREAD];
  const pair = (): [Pattern, Pattern] => {
    const [key = UNREAD, value = UNREAD] = items();
    return [key, value];
  };
  switch (unitOf(compiler, kind)?.value) {
    case "default":
      if (isUnknown(inner) && isUnknown(excluded)) return ANY;
      return partsOf(compiler, excluded).length === 0 ? GUARD : predicatePattern(compiler, excluded);
    case "select":
      return asRequired(read(inner));
    case "optional":
      return optionalKey(read(inner));
    case "not":
      return not(read(inner));
    case "or":
      return or(items());
    case "and":
      return and(items());
    case "array":
      return array([], read(inner));
    case "set":
      return setOf(compiler, source.file, read(inner));
    case "map":
      return mapOf(compiler, source.file, ...pair());
    case "record":
      return recordOf(...pair());
    default:
      return UNREAD;
  }
}
