import { ABSENT, and, ANY, array, not, NOTHING, object, or, present, type Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import {
  absentAsUndefined,
  ANY_ARRAY,
  ANY_OBJECT,
  arrayStartingWith,
  instanceOfGlobal,
  REFINEMENT,
  UNREAD,
  verdictOnUndefined,
} from "../../patterns/common.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import type { Library, SchemaCall } from "./call.ts";

/** The schemas that let their key be absent from an object. */
const optionals = new WeakSet<Pattern>();
/** The fields of each object schema, for those that are derived from it. */
export const shapes = new WeakMap<Pattern, ReadonlyMap<string, Pattern>>();

export function asOptional(pattern: Pattern): Pattern {
  optionals.add(pattern);
  return pattern;
}

export function keepingOptional(inner: Pattern, outer: Pattern): Pattern {
  return optionals.has(inner) ? asOptional(outer) : outer;
}

export function unionOf(options: readonly Pattern[] | undefined, library: Library): Pattern {
  if (!options) return UNREAD;
  const union: Pattern = { kind: "or", parts: options };
  return library !== "valibot" && options.some((option) => optionals.has(option)) ? asOptional(union) : union;
}

export function shapeOf(
  node: Expression | undefined,
  reader: PatternReader,
): ReadonlyMap<string, Pattern> | undefined {
  return node ? reader.fieldsOf(node, (key, value) => reader.readAt(key, value)) : new Map();
}

export function objectOf(
  shape: ReadonlyMap<string, Pattern> | undefined,
  { library, node, reader }: SchemaCall,
): Pattern {
  if (!shape) return and([ANY_OBJECT, UNREAD]);
  const field = (schema: Pattern): Pattern => {
    if (schema === UNREAD) return schema;
    if (optionals.has(schema))
      return verdictOnUndefined(schema) === NOTHING ? or([ABSENT, schema]) : absentAsUndefined(schema);
    if (library === "zod3") return absentAsUndefined(schema);
    // Releases of zod 4 differ on whether a schema that takes `undefined` takes an absent key.
    const mayBeAbsent = library === "zod4" && verdictOnUndefined(schema) !== NOTHING;
    return mayBeAbsent ? or([present(schema), and([ABSENT, REFINEMENT])]) : present(schema);
  };
  const fields = object([...shape].map(([key, schema]) => [key, field(schema)]));
  const builtIns = library === "zod3" ? ["Date", "Map", "Set", "Promise"] : [];
  const refused = builtIns
    .map((name) => instanceOfGlobal(reader.compiler, name, node))
    .filter(({ kind }) => kind === "instance");
  const pattern = and([fields, ANY_OBJECT, library === "valibot" ? ANY : not(or([ANY_ARRAY, ...refused]))]);
  shapes.set(pattern, shape);
  return pattern;
}

export function tupleOf({ library, all: [first, second], reader }: SchemaCall): Pattern {
  const items = first && reader.itemsOf(first);
  if (!items) return and([ANY_ARRAY, UNREAD]);
  if (library === "valibot") return arrayStartingWith(items);
  const hasRest =
    second !== undefined &&
    reader.compiler.propertyOf(reader.compiler.typeAt(second), "~standard") !== undefined;
  const lengths = [array(items, hasRest ? reader.read(second) : undefined)];
  for (
    let length = items.length - 1;
    library === "zod4" && length >= 0 && optionals.has(items[length] as Pattern);
    length--
  ) {
    lengths.push(array(items.slice(0, length)));
  }
  return or(lengths);
}
