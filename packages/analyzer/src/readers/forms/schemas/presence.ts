// The schemas that say what becomes of `undefined`, `null` and an absent key.
import { and, ANY, literal, not, or, TRUSTED, type Pattern } from "@casewise/engine";
import { holdsMaybe, NULLISH, UNDEFINED } from "../../../semantics/conditions/patterns.ts";
import type { Library, SchemaCall } from "./call.ts";
import { factsOf, keepingOptional, withFacts } from "./facts.ts";

const NULL = literal(null);

export function optionalOf(inner: Pattern): Pattern {
  return keepingOptional(inner, or([UNDEFINED, inner]), {
    isOptional: true,
    wraps: { inner, by: "optional" },
  });
}

export function exactlyOptional(inner: Pattern): Pattern {
  return withFacts(and([TRUSTED, inner]), { isOptional: true });
}

export function requiredOf(schema: Pattern, library: Library): Pattern {
  const { wraps, hasDefault } = factsOf(schema);
  // Zod 3 takes off the outer `optional`, zod 4 looks at the result, and valibot at the input.
  if (library === "zod3") return wraps?.by === "optional" ? requiredOf(wraps.inner, library) : schema;
  return withFacts(library === "zod4" && hasDefault ? schema : and([schema, not(UNDEFINED)]), {});
}

/** Undefined for any other call. */
export function readPresence(
  inner: Pattern,
  { library, name, all: [, fallback] }: SchemaCall,
): Pattern | undefined {
  // A default goes through the inner schema, which may refuse it. Only zod 4's `default` skips that.
  const isChecked =
    fallback !== undefined && (library !== "zod4" || name === "prefault") && holdsMaybe(inner);
  const orElse = (empty: Pattern): Pattern => or([isChecked ? and([empty, TRUSTED]) : empty, inner]);
  const wraps = { inner, by: name };
  switch (name) {
    case "optional":
      return keepingOptional(inner, orElse(UNDEFINED), { isOptional: true, wraps });
    case "default":
    case "prefault":
      return withFacts(orElse(UNDEFINED), { isOptional: true, hasDefault: true, wraps });
    case "nullish":
      return library === "valibot"
        ? withFacts(orElse(NULLISH), { isOptional: true, wraps })
        : optionalOf(nullableOf(inner));
    case "nullable":
      return library === "valibot" ? withFacts(orElse(NULL), { wraps }) : nullableOf(inner);
    case "undefinedable":
      return withFacts(orElse(UNDEFINED), { wraps });
    case "exactOptional":
      return exactlyOptional(inner);
    case "catch":
    case "fallback":
      return withFacts(or([ANY, inner]), { isOptional: true, hasDefault: true });
    case "nonoptional":
    case "nonOptional":
      return requiredOf(inner, library);
    case "nonNullable":
      return and([inner, not(NULL)]);
    case "nonNullish":
      return and([inner, not(NULLISH)]);
    default:
      return undefined;
  }
}

function nullableOf(inner: Pattern): Pattern {
  return keepingOptional(inner, or([NULL, inner]), { wraps: { inner, by: "nullable" } });
}
