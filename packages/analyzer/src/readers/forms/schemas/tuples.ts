import { and, ANY, array, NOTHING, object, or, range, type Pattern } from "@casewise/engine";
import {
  ANY_ARRAY,
  arrayStartingWith,
  UNREAD,
  verdictOnUndefined,
} from "../../../semantics/conditions/patterns.ts";
import { isSchema, type Library, type SchemaCall } from "./call.ts";
import { copying, factsOf } from "./facts.ts";
import { takesAbsentAsUndefined } from "./presence.ts";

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
  return copying(and([arrayStartingWith(items), tail]));
}

export function zodTuple(items: readonly Pattern[], rest: Pattern | undefined, library: Library): Pattern {
  const shorter = items.flatMap((_, length) => {
    const verdict = library === "zod4" ? verdictOnOmitted(items.slice(length), rest !== undefined) : NOTHING;
    return verdict === NOTHING ? [] : and([array(items.slice(0, length)), verdict]);
  });
  return copying(or([array(items, rest), ...shorter]), { items });
}

/** Whether zod 4 takes an array that ends before these items. With a rest, it runs them on `undefined`. */
function verdictOnOmitted(items: readonly Pattern[], hasRest: boolean): Pattern {
  if (items.every(takesAbsentAsUndefined)) return ANY;
  const isNeeded = (item: Pattern): boolean =>
    factsOf(item).key === "required" && (!hasRest || verdictOnUndefined(item) === NOTHING);
  return items.some(isNeeded) ? NOTHING : UNREAD;
}
