import type { Compiler } from "@casewise/compiler";
import { and, maybe, not, object, or, typeOf, type Pattern } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { originalOf } from "../references/copies.ts";
import { holdsSameValue } from "../references/effects.ts";
import { contentsOf, pathFrom, type Reference } from "../references/reference.ts";
import type { SubjectReader } from "./lowering.ts";
import { absentAsUndefined, GUARD, NULLISH, UNDEFINED, verdictOnUndefined } from "./patterns.ts";

const HAS_FIELDS = object([]);
/** Not `GUARD` itself, which stands for a further condition that the author wrote. */
const UNKNOWN_OUTCOME = maybe("guard");

/** The pattern for the owner of a field that must match `field`. */
function atField(field: Pattern, key: string): Pattern {
  return or([
    object([[key, absentAsUndefined(field)]]),
    // `v?.kind` reads as `undefined` when there is no object.
    and([NULLISH, verdictOnUndefined(field)]),
    // A primitive has fields too, as a string has a length.
    and([not(or([HAS_FIELDS, NULLISH])), UNKNOWN_OUTCOME]),
  ]);
}

/** `<` turns `null`, strings and dates into numbers first. */
function withCoercion(pattern: Pattern): Pattern {
  return pattern.kind === "range"
    ? or([pattern, and([not(or([typeOf(pattern.typeOf), UNDEFINED])), GUARD])])
    : pattern;
}

/** Reads the tests of `subject`, of its fields, and of constants that copy them, as far as they still hold of it. */
export function subjectReader(compiler: Compiler, subject: Reference, purpose: Purpose): SubjectReader {
  return {
    read({ term: { reference, readsContents }, pattern: patternFor }, isSaved) {
      if (!reference) return undefined;
      const tested = pathFrom(compiler, subject, reference) ? reference : originalOf(compiler, reference);
      const path = tested && pathFrom(compiler, subject, tested);
      const pattern = path?.every((key) => typeof key === "string") ? patternFor(purpose) : undefined;
      if (!tested || !pattern) return undefined;
      // A saved condition describes the past, so not even a gap is judged on it once the value may have changed.
      const holds = holdsSameValue(
        compiler,
        readsContents ? contentsOf(tested) : tested,
        subject,
        isSaved ? "proof" : purpose,
      );
      return holds ? (path as string[]).reduceRight(atField, withCoercion(pattern)) : undefined;
    },
  };
}
