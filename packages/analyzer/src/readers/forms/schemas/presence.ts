// The schemas that say what becomes of `undefined`, `null` and an absent key.
import {
  ABSENT,
  and,
  ANY,
  literal,
  not,
  NOTHING,
  or,
  present,
  TRUSTED,
  type Pattern,
  type Value,
} from "@casewise/engine";
import { holdsUncertain } from "../../../semantics/conditions/identified.ts";
import {
  absentAsUndefined,
  holdsMaybe,
  isUnread,
  UNREAD,
  verdictOnUndefined,
} from "../../../semantics/conditions/patterns.ts";
import { constantValue } from "../../../semantics/syntax/constants.ts";
import { partsOf, unitOf } from "../../../semantics/types/units.ts";
import type { Library, SchemaCall } from "./call.ts";
import { atMost, surelyTakes } from "./certainty.ts";
import { factsOf, withFacts, type Facts } from "./facts.ts";

const anyOf = (values: readonly Value[]): Pattern => or(values.map((value) => literal(value)));

/** The pattern for a field of an object, which may be absent. */
export function fieldOf(schema: Pattern, library: Library): Pattern {
  if (isUnread(schema)) return schema;
  if (library === "zod3") return absentAsUndefined(schema);
  const { key } = factsOf(schema);
  if (key === "optional") return or([ABSENT, present(schema)]);
  // Releases of zod 4 differ on whether a schema that takes `undefined` takes an absent key.
  const isNeeded = key === "required" && (library === "valibot" || verdictOnUndefined(schema) === NOTHING);
  return isNeeded ? present(schema) : or([present(schema), and([ABSENT, UNREAD])]);
}

/** Zod 4 runs an optional schema on `undefined` for an absent key, and only at times forgives a refusal. */
export const takesAbsentAsUndefined = (schema: Pattern): boolean =>
  factsOf(schema).key === "optional" && surelyTakes(schema, undefined);

function alsoTaking(values: readonly Value[], inner: Pattern, by: string, key: Facts["key"]): Pattern {
  return withFacts(or([anyOf(values), inner]), { key, output: factsOf(inner).output, wraps: { inner, by } });
}

export const optionalOf = (inner: Pattern): Pattern => alsoTaking([undefined], inner, "optional", "optional");

const nullableOf = (inner: Pattern): Pattern => alsoTaking([null], inner, "nullable", factsOf(inner).key);

export function exactlyOptional(inner: Pattern): Pattern {
  const wraps = { inner, by: "exactOptional" };
  return withFacts(and([TRUSTED, inner]), { key: "optional", output: factsOf(inner).output, wraps });
}

export function requiredOf(schema: Pattern, library: Library): Pattern {
  if (library !== "zod3") return refusing([undefined], schema, library);
  const { wraps } = factsOf(schema);
  return wraps?.by === "optional" ? requiredOf(wraps.inner, library) : schema;
}

/** Zod 4 looks for the values in the output. Valibot looks in the input too. */
function refusing(values: readonly Value[], inner: Pattern, library: Library): Pattern {
  const { output } = factsOf(inner);
  const others = and([inner, not(anyOf(values))]);
  const pattern = output ? others : atMost(library === "valibot" ? others : inner);
  return withFacts(pattern, { key: "required", output, wraps: { inner, by: "nonoptional" } });
}

/** Whether a default gets through the inner schema. `kept` are the values that need not. */
function verdictOnDefault(kept: readonly Value[], inner: Pattern, { all, reader }: SchemaCall): Pattern {
  const known = all[1] && reader.followed(all[1], (node) => constantValue(reader.compiler, node));
  if (known && (kept.includes(known.value) || surelyTakes(inner, known.value))) return ANY;
  // The compiler has held it to the schema's type, which is all there is to an unrefined schema.
  return holdsMaybe(inner) || (known && !holdsTrust(inner)) ? UNREAD : TRUSTED;
}

const holdsTrust = (schema: Pattern): boolean => holdsUncertain(schema, ({ kind }) => kind === "trusted");

/** Puts a default in the place of `values`. */
function defaulting(values: readonly Value[], inner: Pattern, verdict: Pattern, by: string): Pattern {
  const empty = anyOf(values);
  const pattern =
    verdict === ANY ? or([empty, inner]) : or([and([empty, verdict]), and([not(empty), inner])]);
  return withFacts(pattern, { key: verdict === UNREAD ? undefined : "optional", wraps: { inner, by } });
}

/** Undefined for any other call. */
export function readPresence(inner: Pattern, call: SchemaCall): Pattern | undefined {
  return call.library === "valibot" ? readValibotPresence(inner, call) : readZodPresence(inner, call);
}

function readZodPresence(inner: Pattern, call: SchemaCall): Pattern | undefined {
  const { library, name } = call;
  switch (name) {
    case "optional":
      return optionalOf(inner);
    case "nullable":
      return nullableOf(inner);
    case "nullish":
      return optionalOf(nullableOf(inner));
    case "exactOptional":
      return exactlyOptional(inner);
    case "default":
    case "prefault": {
      const isChecked = library === "zod3" || name === "prefault";
      return defaulting([undefined], inner, isChecked ? verdictOnDefault([], inner, call) : ANY, name);
    }
    case "catch":
      return withFacts(or([ANY, inner]), { key: "optional", wraps: { inner, by: name } });
    case "nonoptional":
      return requiredOf(inner, library);
    default:
      return undefined;
  }
}

/** Valibot asks only the outermost schema whether a key may be absent. */
function readValibotPresence(inner: Pattern, call: SchemaCall): Pattern | undefined {
  const {
    library,
    name,
    all: [, fallback],
    reader,
  } = call;
  const allowing = (values: readonly Value[], key: Facts["key"]): Pattern => {
    if (!fallback) return alsoTaking(values, inner, name, key);
    const schema = defaulting(values, inner, verdictOnDefault(values, inner, call), name);
    return key === "required" ? withFacts(schema, { ...factsOf(schema), key }) : schema;
  };
  switch (name) {
    case "optional":
      return allowing([undefined], "optional");
    case "nullish":
      return allowing([null, undefined], "optional");
    case "exactOptional":
      return fallback ? allowing([], "optional") : exactlyOptional(inner);
    case "nullable":
      return allowing([null], "required");
    case "undefinedable":
      return allowing([undefined], "required");
    case "fallback": {
      const { compiler } = reader;
      const fillsKey =
        fallback &&
        partsOf(compiler, compiler.typeAt(fallback)).every((part) => {
          const unit = unitOf(compiler, part);
          return !unit || unit.value !== undefined;
        });
      return withFacts(or([ANY, inner]), { key: fillsKey ? "optional" : undefined });
    }
    case "nonOptional":
      return refusing([undefined], inner, library);
    case "nonNullable":
      return refusing([null], inner, library);
    case "nonNullish":
      return refusing([null, undefined], inner, library);
    default:
      return undefined;
  }
}
