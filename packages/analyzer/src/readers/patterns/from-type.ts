import type { Compiler, Type } from "@casewise/compiler";
import { and, or, TRUSTED, typeOf, type Key, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, UNREAD, UNRESOLVED, VARIABLE } from "../../semantics/conditions/patterns.ts";
import { lineageOf, variantOf } from "../../semantics/types/classes.ts";
import { keyOfProperty } from "../../semantics/types/keys.ts";
import { isCallable, isUnresolved, partsOf, primitiveOf, unitOf } from "../../semantics/types/units.ts";
import type { Element, Grammar, GrammarContext } from "./grammar.ts";

/** Object types are opened this deep, which also ends recursive ones. */
const DEEPEST = 6;
const MOST_FIELDS = 24;

const depths = new WeakMap<GrammarContext, number>();

/** What a value of this type does as a pattern. The type is not the pattern's set of values: `number` is one number. */
export function patternOfType(reader: GrammarContext, type: Type): Pattern {
  const { compiler, grammar } = reader;
  const unit = unitOf(compiler, type);
  if (unit) return grammar.literal(unit.value);
  if (isUnresolved(compiler, type)) return UNRESOLVED;
  const primitives = primitivesOf(compiler, type, (value) => grammar.literal(value));
  if (primitives) return primitives;
  const { kind } = compiler.shapeOf(type);
  if (kind === "union") return VARIABLE;
  const depth = depths.get(reader) ?? 0;
  if ((kind !== "object" && kind !== "intersection") || depth >= DEEPEST) return UNREAD;

  depths.set(reader, depth + 1);
  const pattern = grammar.providedByType(type, reader) ?? structureOf(reader, type);
  depths.set(reader, depth);
  return pattern;
}

/** One unknown value of a type that holds only primitives. */
export function primitivesOf(
  compiler: Compiler,
  type: Type,
  literal: Grammar["literal"],
): Pattern | undefined {
  const options: Pattern[] = [];
  for (const part of partsOf(compiler, type)) {
    const unit = unitOf(compiler, part);
    const primitive = primitiveOf(compiler, part);
    if (unit) options.push(literal(unit.value));
    else if (primitive) options.push(typeOf(primitive));
    else return undefined;
  }
  return options.length > 0 ? and([or(options), VARIABLE]) : undefined;
}

function structureOf(reader: GrammarContext, type: Type): Pattern {
  const { compiler, grammar } = reader;
  const declared = compiler.elementsOf(type);
  if (declared) {
    const elements: Element[] = [];
    for (const element of declared) {
      const own = reader.ofType(element.type);
      const pattern =
        element.count === "rest" ? grammar.spread?.(own) : element.count === "one" ? own : undefined;
      if (!pattern) return and([ANY_ARRAY, VARIABLE]);
      elements.push({ pattern, isRest: element.count === "rest" });
    }
    return grammar.array(elements);
  }
  // The rest of a sum value is on its prototype.
  const properties = compiler
    .propertiesOf(type)
    .filter(({ name }) => !variantOf(compiler, type) || name === "tag" || name === "value");
  const isOpaque = isCallable(compiler, type) || lineageOf(compiler, type).length > 0;
  if (isOpaque || properties.length === 0 || properties.length > MOST_FIELDS) return UNREAD;

  const fields = new Map<Key, Pattern>();
  for (const property of properties) {
    const key = keyOfProperty(compiler, property);
    if (key === undefined) return UNREAD;
    if (!compiler.isOptional(property)) fields.set(key, reader.ofType(compiler.typeOfSymbol(property)));
  }
  const pattern = grammar.object(fields);
  if (fields.size < properties.length || compiler.indexTypeOf(type, "string"))
    return and([pattern, VARIABLE]);
  // A value of a named type may well have more fields than the type lists, and each would be tested too.
  const isNamed =
    compiler.aliasOf(type) !== undefined || !/^(__|\W)/.test(compiler.symbolOf(type)?.name ?? "__");
  return isNamed ? and([pattern, TRUSTED]) : pattern;
}
