import type { Expression } from "@casewise/compiler";
import {
  and,
  ANY,
  literal,
  not,
  NOTHING,
  object,
  or,
  test,
  TRUSTED,
  typeOf,
  type Key,
  type Pattern,
} from "@casewise/engine";
import { instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import { absentAsUndefined, ANY_ARRAY, ANY_OBJECT, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { lineageOf } from "../../../semantics/types/classes.ts";
import { typeInfoOf } from "../../../semantics/types/members.ts";
import { entry, numberedEntry, withEntries } from "../../patterns/collections.ts";
import type { Fields } from "../../patterns/grammar.ts";
import { isSchema, type SchemaCall } from "./call.ts";
import { listedValues } from "./certainty.ts";
import { enumOf, keysIn } from "./enums.ts";
import { copying, factsOf, testing, type ObjectSchema } from "./facts.ts";
import { exactlyOptional, fieldOf, optionalOf, requiredOf } from "./presence.ts";

const UNREAD_OBJECT = and([ANY_OBJECT, UNREAD]);

/** What the functions and methods that set a mode make of keys that the schema does not list. */
const OTHER_KEYS: Partial<Record<string, Pattern>> = {
  strictObject: testing(NOTHING),
  strict: testing(NOTHING),
  looseObject: testing(ANY),
  loose: testing(ANY),
  passthrough: testing(ANY),
};

/** `object(fields)` and its kin. */
export function readObject(call: SchemaCall): Pattern {
  const {
    name,
    all: [first, second],
    reader,
  } = call;
  const fields = first ? reader.fieldsOf(first) : new Map();
  const others = name === "objectWithRest" ? reader.read(second) : OTHER_KEYS[name];
  return fields ? objectOf({ fields, others }, call) : UNREAD_OBJECT;
}

function objectOf(shape: ObjectSchema, call: SchemaCall): Pattern {
  const { fields, others } = shape;
  const listed = or([...fields.keys()].map((key) => literal(key)));
  return copying(
    and([
      object([...fields].map(([key, schema]) => [key, fieldOf(schema, call.library)])),
      anyObject(call),
      others && others.kind !== "any"
        ? withEntries(entry(or([listed, typeOf("symbol")]), ANY), entry(ANY, others))
        : ANY,
    ]),
    { shape, objects: [shape] },
  );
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
    case "catchall": {
      const others = reader.read(second);
      if (library !== "zod3") return objectOf({ fields, others }, call);
      // Zod 3 takes `never` for no catch-all, and goes back to an earlier mode.
      return listedValues(others)?.length === 0
        ? UNREAD_OBJECT
        : objectOf({ fields, others, isCatchallFixed: true }, call);
    }
    case "strict":
    case "passthrough":
    case "loose":
    case "strip":
      return shape.isCatchallFixed ? base : objectOf({ fields, others: OTHER_KEYS[name] }, call);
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
    return or([and([ANY_ARRAY, UNREAD]), and([ANY_OBJECT, not(ANY_ARRAY), entries])]);
  }
  if (library === "zod3")
    return and([anyObject(call), withEntries(entry(typeOf("symbol"), ANY), entry(key, value))]);

  // Zod 4 asks for a plain object, and for every key of a schema that lists its values.
  const isPlain = test((member) => {
    const type = typeInfoOf(member)?.type;
    return type && lineageOf(reader.compiler, type).length > 0 ? "maybe" : "always";
  });
  const values = listedValues(key);
  const isListed = values?.every((each) => typeof each === "string" || typeof each === "number");
  if (!(isListed && factsOf(key).output === "same") && !isOpenKey(key)) return UNREAD_OBJECT;
  const isLoose = name === "looseRecord";
  const listed = name === "partialRecord" ? undefined : values?.map(String);
  const entries = withEntries(
    entry(key, value),
    numberedEntry(key, value),
    ...(isLoose ? [entry(not(key), ANY)] : []),
  );
  const required = listed ? object(listed.map((each) => [each, absentAsUndefined(value)])) : ANY;
  return and([anyObject(call), isPlain, TRUSTED, required, entries]);
}

/** Whether a schema for keys surely lists none. */
function isOpenKey(key: Pattern): boolean {
  if (key.kind === "and") return key.parts[0] !== undefined && isOpenKey(key.parts[0]);
  return key.kind === "or" ? key.parts.some(isOpenKey) : key.kind === "typeOf";
}
