import type { Compiler } from "@casewise/compiler";
import { and, not, object, or, typeOf, type Pattern } from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { originalOf } from "../references/copies.ts";
import { pathFrom, type Reference } from "../references/reference.ts";
import type { Lift } from "./condition.ts";
import { absentAsUndefined, GUARD, NULLISH, UNDEFINED, verdictOnUndefined } from "./patterns.ts";

const HAS_FIELDS = object([]);

/** The pattern for the owner of a field that must match `field`. */
function atField(field: Pattern, key: string): Pattern {
  return or([
    object([[key, absentAsUndefined(field)]]),
    // `v?.kind` reads as `undefined` when there is no object.
    and([NULLISH, verdictOnUndefined(field)]),
    // A primitive has fields too, as a string has a length.
    and([not(or([HAS_FIELDS, NULLISH])), GUARD]),
  ]);
}

/** `<` turns `null`, strings and dates into numbers first. */
function withCoercion(pattern: Pattern): Pattern {
  return pattern.kind === "range"
    ? or([pattern, and([not(or([typeOf(pattern.typeOf), UNDEFINED])), GUARD])])
    : pattern;
}

/**
 * Reads the tests of `subject`, of its fields, and of constants that copy them.
 * `holds` says whether what a test found is still true of the subject. If not, the test is a maybe.
 */
export function liftTo(
  compiler: Compiler,
  subject: Reference,
  purpose: Purpose,
  holds: (tested: Reference) => boolean,
): Lift {
  return (test) => {
    const isDirect = pathFrom(compiler, subject, test.reference) !== undefined;
    const tested = isDirect ? test.reference : originalOf(compiler, test.reference);
    const path = tested && pathFrom(compiler, subject, tested);
    const pattern = path?.every((step) => typeof step === "string") ? test.pattern(purpose) : undefined;
    if (!tested || !pattern) return undefined;
    return holds(tested) ? (path as string[]).reduceRight(atField, withCoercion(pattern)) : GUARD;
  };
}
