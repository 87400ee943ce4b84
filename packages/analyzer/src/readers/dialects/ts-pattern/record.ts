import { and, not, type Pattern } from "@casewise/engine";
import { ANY_ARRAY, ANY_OBJECT } from "../../../semantics/conditions/patterns.ts";
import { entry, numberedEntry, withEntries } from "../../patterns/collections.ts";

/** `P.record(key, value)`. A key that spells a number is tried as that number too. */
export function recordOf(key: Pattern, value: Pattern): Pattern {
  const isAboutStrings = key.kind === "any" || (key.kind === "typeOf" && key.typeOf === "string");
  const entries = isAboutStrings ? [entry(key, value)] : [numberedEntry(key, value), entry(key, value)];
  return and([ANY_OBJECT, not(ANY_ARRAY), withEntries(...entries)]);
}
