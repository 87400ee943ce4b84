import { and, ANY, array, not, object, or, range, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, arrayStartingWith, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { isSchema, type Library, type SchemaCall } from "./call.ts";
import { factsOf, withFacts } from "./facts.ts";

export function unionOf(options: readonly Pattern[] | undefined, library: Library): Pattern {
  if (!options) return UNREAD;
  const some = (fact: "isOptional" | "hasDefault"): boolean =>
    library !== "valibot" && options.some((option) => factsOf(option)[fact]);
  return withFacts(or(options), { options, isOptional: some("isOptional"), hasDefault: some("hasDefault") });
}

/** Takes what exactly one of the options takes. */
export function exclusiveUnionOf(options: readonly Pattern[] | undefined): Pattern {
  return options ? or(options.map((option, at) => and([option, not(or(options.toSpliced(at, 1)))]))) : UNREAD;
}

export function intersectionOf(parts: readonly Pattern[] | undefined, library: Library): Pattern {
  // A key that one side refuses is forgiven if the other knows it.
  if (!parts || (library === "zod4" && parts.some((part) => factsOf(part).shape?.others))) return UNREAD;
  return withFacts(and(parts), {});
}

export function readTuple({ library, name, all: [first, second], reader }: SchemaCall): Pattern {
  const items = first && reader.itemsOf(first);
  if (!items) return and([ANY_ARRAY, UNREAD]);
  const rest = second && isSchema(reader.compiler, second) ? reader.read(second) : undefined;
  if (library !== "valibot") return zodTuple(items, rest, library);
  // Valibot reads `undefined` past the end of a short array.
  const isNoLonger = object([
    ["length", range("number", undefined, { value: items.length, inclusive: true })],
  ]);
  const tail = rest
    ? or([
        isNoLonger,
        array(
          items.map(() => ANY),
          rest,
        ),
      ])
    : name === "strictTuple"
      ? isNoLonger
      : ANY;
  return and([arrayStartingWith(items), tail]);
}

export function zodTuple(items: readonly Pattern[], rest: Pattern | undefined, library: Library): Pattern {
  const required =
    library === "zod4" ? items.findLastIndex((item) => !factsOf(item).isOptional) + 1 : items.length;
  const shorter = items.slice(required).map((_, extra) => array(items.slice(0, required + extra)));
  return withFacts(or([array(items, rest), ...shorter]), { items });
}
