import type { Expression } from "@casewise/compiler";
import {
  ABSENT,
  and,
  ANY,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  test,
  TRUSTED,
  typeOf,
  type Key,
  type Pattern,
} from "@casewise/engine";
import { instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import {
  absentAsUndefined,
  ANY_ARRAY,
  ANY_OBJECT,
  isUnread,
  REFINEMENT,
  UNREAD,
  verdictOnUndefined,
} from "../../../semantics/conditions/patterns.ts";
import { lineageOf } from "../../../semantics/types/classes.ts";
import { typeInfoOf } from "../../../semantics/types/members.ts";
import { entry, numberedEntry, withEntries } from "../../patterns/collections.ts";
import type { Fields } from "../../patterns/grammar.ts";
import { isSchema, type SchemaCall } from "./call.ts";
import { enumOf, keysIn } from "./enums.ts";
import { factsOf, withFacts, type ObjectSchema } from "./facts.ts";
import { exactlyOptional, optionalOf, requiredOf } from "./presence.ts";

const UNREAD_OBJECT = and([ANY_OBJECT, UNREAD]);

/** `object(fields)` and its kin. */
export function readObject(call: SchemaCall): Pattern {
  const {
    name,
    all: [first, second],
    reader,
  } = call;
  const fields = first ? reader.fieldsOf(first) : new Map();
  const others =
    name === "strictObject" ? NOTHING : name === "objectWithRest" ? reader.read(second) : undefined;
  return fields ? objectOf({ fields, others }, call) : UNREAD_OBJECT;
}

function objectOf(shape: ObjectSchema, call: SchemaCall): Pattern {
  const { fields, others } = shape;
  const listed = or([...fields.keys()].map((key) => literal(key)));
  return withFacts(
    and([
      object([...fields].map(([key, schema]) => [key, fieldOf(schema, call)])),
      anyObject(call),
      others ? withEntries(entry(or([listed, typeOf("symbol")]), ANY), entry(ANY, others)) : ANY,
    ]),
    { shape },
  );
}

function fieldOf(schema: Pattern, { library }: SchemaCall): Pattern {
  if (isUnread(schema)) return schema;
  if (factsOf(schema).isOptional)
    return verdictOnUndefined(schema) === NOTHING ? or([ABSENT, schema]) : absentAsUndefined(schema);
  if (library === "zod3") return absentAsUndefined(schema);
  // Releases of zod 4 differ on whether a schema that takes `undefined` takes an absent key.
  const mayBeAbsent = library === "zod4" && verdictOnUndefined(schema) !== NOTHING;
  return mayBeAbsent ? or([present(schema), and([ABSENT, REFINEMENT])]) : present(schema);
}

/** What the library takes for an object. */
function anyObject({ library, node, reader }: SchemaCall): Pattern {
  if (library === "valibot") return ANY_OBJECT;
  const refused = (library === "zod3" ? ["Date", "Map", "Set", "Promise"] : [])
    .map((name) => instanceOfGlobal(reader.compiler, name, node))
    .filter(({ kind }) => kind === "instance");
  return and([ANY_OBJECT, not(or([ANY_ARRAY, ...refused]))]);
}

/** An object schema that is made from another; undefined for any other call. */
export function readDerivedObject(base: Pattern, call: SchemaCall): Pattern | undefined {
  const {
    library,
    name,
    all: [, second],
    reader,
  } = call;
  const { shape } = factsOf(base);
  if (!shape) return undefined;
  const { fields } = shape;
  const withFields = (changed: Iterable<readonly [Key, Pattern]> | undefined, from = shape): Pattern =>
    changed ? objectOf({ ...from, fields: new Map(changed) }, call) : UNREAD_OBJECT;
  const changing = (change: (field: Pattern) => Pattern): Pattern => {
    // Valibot takes a message in the place of the keys.
    const keys = second && !isMessage(second, call) ? keysIn(second, reader) : [...fields.keys()];
    return withFields(
      keys && [...fields].map(([key, field]) => [key, keys.includes(key) ? change(field) : field]),
    );
  };
  switch (name) {
    case "pick":
    case "omit": {
      const keys = second && keysIn(second, reader);
      return withFields(keys && [...fields].filter(([key]) => keys.includes(key) === (name === "pick")));
    }
    case "partial":
      return changing(optionalOf);
    case "exactPartial":
      return changing(exactlyOptional);
    case "required":
      return changing((field) => requiredOf(field, library));
    case "extend":
    case "safeExtend":
    case "merge": {
      if (!second) return undefined;
      if (!isSchema(reader.compiler, second)) return withFields(joined(fields, reader.fieldsOf(second)));
      const other = factsOf(reader.read(second)).shape;
      return withFields(joined(fields, other?.fields), other);
    }
    case "keyof":
      return enumOf(new Map([...fields.keys()].map((key) => [key, literal(key)])));
    case "strict":
      return objectOf({ fields, others: NOTHING }, call);
    case "catchall":
      return objectOf({ fields, others: reader.read(second) }, call);
    case "passthrough":
    case "loose":
    case "strip":
      return objectOf({ fields }, call);
    default:
      return undefined;
  }
}

const joined = (a: Fields, b: Fields | undefined): Fields | undefined => b && new Map([...a, ...b]);

function isMessage(node: Expression, { reader: { compiler } }: SchemaCall): boolean {
  return ["literal", "primitive"].includes(compiler.shapeOf(compiler.typeAt(node)).kind);
}

export function readRecord(call: SchemaCall): Pattern {
  const {
    library,
    name,
    all: [first, second],
    reader,
  } = call;
  const hasKey = second !== undefined && isSchema(reader.compiler, second);
  const key = hasKey ? reader.read(first) : typeOf("string");
  const value = reader.read(hasKey ? second : first);
  if (library === "valibot") {
    const entries = withEntries(entry(typeOf("symbol"), ANY), entry(key, value));
    return or([and([ANY_ARRAY, REFINEMENT]), and([ANY_OBJECT, not(ANY_ARRAY), entries])]);
  }
  if (library === "zod3")
    return and([anyObject(call), withEntries(entry(typeOf("symbol"), ANY), entry(key, value))]);

  // Zod 4 asks for a plain object, and for every key of a schema that lists its values.
  const isPlain = test((member) => {
    const type = typeInfoOf(member)?.type;
    return type && lineageOf(reader.compiler, type).length > 0 ? "maybe" : "always";
  });
  const isLoose = name === "looseRecord";
  const listed = name === "partialRecord" ? undefined : listedKeys(key);
  const entries = withEntries(
    entry(key, value),
    numberedEntry(key, value),
    ...(isLoose ? [entry(not(key), ANY)] : []),
  );
  const required = listed ? object(listed.map((each) => [each, absentAsUndefined(value)])) : ANY;
  return and([anyObject(call), isPlain, TRUSTED, required, entries]);
}

function listedKeys(key: Pattern): string[] | undefined {
  if (key.kind === "literal") return typeof key.value === "object" ? undefined : [String(key.value)];
  const parts = key.kind === "or" ? key.parts.map(listedKeys) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
