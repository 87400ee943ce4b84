import type { Compiler, Primitive } from "@casewise/compiler";
import {
  ANY,
  checkCoverage,
  instance,
  or,
  range,
  TooComplexError,
  typeOf,
  typeOfValue,
  type Pattern,
  type Space,
} from "@casewise/engine";
import { ANY_CASE, compareCases, countOf, expand, innerCases } from "../../../coverage/case.ts";
import type { Case } from "../../../model/case.ts";
import { ANY_ARRAY, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { classOfSymbol } from "../../../semantics/types/classes.ts";
import type { Grammar } from "../../patterns/grammar.ts";
import type { Vocabulary } from "./pattern-text.ts";

/** Beyond this many arms, alternatives inside a case are written as one or-pattern. */
const MOST_SPELT_OUT = 32;

export interface Target {
  readonly compiler: Compiler;
  readonly vocabulary: Vocabulary;
  readonly grammar: Grammar;
  readonly space: Space;
  /** The arms that the new ones will stand below. */
  readonly above: readonly Pattern[];
}

/** The cases to write an arm for. Some can only be written wider than they are, so the narrowest come first. */
export function casesToWrite(missing: readonly Case[], target: Target): Case[] {
  const { vocabulary, space, above } = target;
  const count = missing.reduce((sum, each) => sum + countOf(each), 0);
  const limit = vocabulary.or === undefined ? 8 * MOST_SPELT_OUT : MOST_SPELT_OUT;
  const cases = (
    count <= limit ? withoutUndefinedTwins(missing.flatMap((each) => expand(each, limit))) : missing
  )
    .map((each) => {
      const tally = { widened: 0 };
      return { each: writable(each, vocabulary, tally), ...tally, size: vocabulary.rest ? 0 : sizeOf(each) };
    })
    // Where an array pattern takes longer arrays too, the longest must come first.
    .sort((a, b) => a.widened - b.widened || b.size - a.size || compareCases(a.each, b.each))
    .map(({ each }) => each);
  try {
    const { dead } = checkCoverage(space, [...above, ...cases.map((each) => patternOf(each, target))]);
    const hidden = new Set(
      dead.flatMap(({ arm, coveredBy }) => (coveredBy.length > 0 ? arm - above.length : [])),
    );
    return cases.filter((_, position) => !hidden.has(position));
  } catch (error) {
    if (error instanceof TooComplexError) return cases;
    throw error;
  }
}

/**
 * The arm for an absent key takes `undefined` too. Effect's types count an arm for `undefined` as covering
 * the absent key, and would then refuse that one.
 */
function withoutUndefinedTwins(cases: readonly Case[]): Case[] {
  const asAbsent = (missing: Case): Case =>
    missing.kind === "object"
      ? {
          ...missing,
          fields: missing.fields.map(([key, field]) => [
            key,
            field.kind === "value" && field.value === undefined ? { kind: "absent" } : asAbsent(field),
          ]),
        }
      : missing;
  return cases.filter((each) => {
    const twin = asAbsent(each);
    return compareCases(twin, each) === 0 || !cases.some((other) => compareCases(twin, other) === 0);
  });
}

/** Whether its pattern takes nothing else, so that its arm may stand anywhere. */
export function isWrittenExactly(missing: Case): boolean {
  if (missing.kind === "value") return missing.listed;
  const inner = innerCases(missing);
  const isOpen = missing.kind === "array" && (missing.widened ?? missing).restAt !== undefined;
  return inner.length > 0 && !isOpen && inner.every((each) => each.kind === "any" || isWrittenExactly(each));
}

function sizeOf(missing: Case): number {
  return innerCases(missing).reduce((sum, inner) => sum + sizeOf(inner), 1);
}

function mayBeAbsent(field: Case): boolean {
  return field.kind === "absent" || (field.kind === "oneOf" && field.options.some(mayBeAbsent));
}

/** The narrowest case that the library has a pattern for and that holds this one. */
function writable(missing: Case, vocabulary: Vocabulary, tally: { widened: number }): Case {
  const inner = (each: Case): Case => writable(each, vocabulary, tally);
  const widened = (wider: Case, by = 1): Case => {
    tally.widened += by;
    return wider;
  };
  const whole = (name: string): Case =>
    widened({ kind: "primitive", typeOf: name as Primitive, whole: true });
  switch (missing.kind) {
    case "value":
      // To the types, `NaN` is all of `number`.
      return Number.isNaN(missing.value) || (!missing.listed && vocabulary.needsWholePrimitives)
        ? whole(typeOfValue(missing.value))
        : missing;
    case "other":
      return widened(ANY_CASE, 4);
    case "primitive":
      return missing.whole ? missing : whole(missing.typeOf);
    case "interval": {
      const found = vocabulary.needsWholePrimitives ? undefined : vocabulary.interval(missing);
      return found ? widened(missing, found.exact ? 0 : 0.5) : whole(missing.typeOf);
    }
    case "oneOf":
      return { kind: "oneOf", options: missing.options.map(inner) };
    case "array":
      if (vocabulary.anyArray !== undefined && (missing.widened ?? missing).restAt !== undefined)
        return widened({ kind: "array", elements: [], restAt: 0 });
      return missing.widened
        ? widened(inner(missing.widened))
        : { ...missing, elements: missing.elements.map(inner) };
    case "object": {
      // A pattern cannot ask for a key to be absent, but it can leave the key out.
      const fields = missing.fields.flatMap(([key, field]) =>
        mayBeAbsent(field) ? [] : [[key, inner(field)] as const],
      );
      tally.widened += missing.fields.length - fields.length;
      if (fields.length > 0 || missing.instanceOf) return { ...missing, fields };
      return missing.isFunction ? widened(ANY_CASE, 4) : widened({ ...missing, fields }, 2);
    }
    default:
      return missing;
  }
}

/** What the code for a case will take. */
function patternOf(written: Case, target: Target): Pattern {
  const { compiler, grammar, vocabulary } = target;
  const inner = (each: Case): Pattern => patternOf(each, target);
  switch (written.kind) {
    case "value":
      return grammar.literal(written.value);
    case "primitive":
      return typeOf(written.typeOf);
    case "interval": {
      const inclusive = !vocabulary.interval(written)?.exact;
      const [low, high] = [written.above, written.below].map((value) =>
        value === undefined ? undefined : { value, inclusive },
      );
      return range(written.typeOf === "bigint" ? "bigint" : "number", low, high);
    }
    case "oneOf":
      return or(written.options.map(inner));
    case "array": {
      if (vocabulary.anyArray !== undefined && written.restAt !== undefined) return ANY_ARRAY;
      const elements = written.elements.map((each) => ({ pattern: inner(each), isRest: false }));
      const hasRest = written.restAt !== undefined && vocabulary.rest !== undefined;
      return grammar.array(
        hasRest ? elements.toSpliced(written.restAt, 0, { pattern: ANY, isRest: true }) : elements,
      );
    }
    case "object": {
      if (written.fields.length > 0 || !written.instanceOf)
        return grammar.object(new Map(written.fields.map(([key, field]) => [key, inner(field)])));
      const known = classOfSymbol(compiler, written.instanceOf);
      return known ? instance(known) : UNREAD;
    }
    default:
      return ANY;
  }
}
