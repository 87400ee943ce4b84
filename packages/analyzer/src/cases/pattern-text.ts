import type { Primitive } from "../compiler/compiler.ts";
import type { Writer } from "../fixes/writer.ts";
import { keyText, memberText, valueText } from "../wording/escape.ts";
import {
  compareCases,
  countOf,
  expand,
  innerCases,
  type ArrayCase,
  type Case,
  type IntervalCase,
  type ObjectCase,
} from "./case.ts";

/** The words that one library has for patterns. `$` stands for its namespace, such as `P`. */
export interface Vocabulary {
  readonly any: string;
  /** The rest of an array; undefined where patterns cannot tell lengths apart. */
  readonly rest: string | undefined;
  readonly or: string | undefined;
  readonly hasVariantPatterns?: boolean;
  /** False if the library's types count no comparison toward exhaustiveness, so that a fix must take the whole primitive. */
  readonly comparisonsCount: boolean;
  /** A pattern that takes at least the interval. */
  interval(interval: IntervalCase): { readonly text: string; readonly exact: boolean } | undefined;
}

export interface PatternStyle {
  readonly vocabulary: Vocabulary;
  readonly writer: Writer;
  namespace(): string;
  /** Whether the text must compile, even if it then takes more than the case. */
  readonly asCode: boolean;
}

export function patternText(missing: Case, style: PatternStyle): string {
  const { vocabulary, writer, asCode } = style;
  const word = (template: string): string => template.replaceAll("$", () => style.namespace());
  const primitive = (typeOf: Primitive): string => word(`$.${typeOf}`);
  switch (missing.kind) {
    case "any":
      return word(vocabulary.any);
    case "absent":
      return "absent";
    case "value":
      // No library's types take `NaN` for less than all of `number`.
      return asCode && Number.isNaN(missing.value) ? primitive("number") : writer.value(missing);
    case "primitive":
      return primitive(missing.typeOf);
    case "interval": {
      const found = asCode && !vocabulary.comparisonsCount ? undefined : vocabulary.interval(missing);
      if (found?.exact || (found && asCode)) return word(found.text);
      return asCode ? primitive(missing.typeOf) : intervalInWords(missing);
    }
    case "oneOf":
      if (vocabulary.or === undefined) return writer.giveUp();
      return `${word(vocabulary.or)}(${missing.options.map((option) => patternText(option, style)).join(", ")})`;
    case "array":
      return arrayText(asCode ? (missing.widened ?? missing) : missing, style, word);
    case "object":
      return objectText(missing, style, word);
  }
}

function intervalInWords({ typeOf, above, below }: IntervalCase): string {
  const ends = [
    above === undefined ? [] : `above ${valueText(above)}`,
    below === undefined ? [] : `below ${valueText(below)}`,
  ];
  return `a ${typeOf} ${ends.flat().join(" and ")}`.trim();
}

function arrayText(
  { elements, restAt }: ArrayCase,
  style: PatternStyle,
  word: (template: string) => string,
): string {
  const { rest } = style.vocabulary;
  const texts = elements.map((element) => patternText(element, style));
  if (restAt !== undefined && rest !== undefined) texts.splice(restAt, 0, word(rest));
  return `[${texts.join(", ")}]`;
}

function objectText(missing: ObjectCase, style: PatternStyle, word: (template: string) => string): string {
  const { writer, asCode } = style;
  const { variant, instanceOf, isFunction, name } = missing;
  // A pattern cannot ask for a key to be absent, but it can leave the key out.
  const fields = missing.fields.filter(([, field]) => !asCode || !mayBeAbsent(field));
  if (variant && style.vocabulary.hasVariantPatterns && fields.length === 1) {
    const owner = writer.sumType(variant);
    if (owner !== undefined) return memberText(owner, variant.tag, writer.quote);
  }
  if (instanceOf && (fields.length === 0 || !asCode)) {
    const test = `${word("$.instanceOf")}(${writer.entity(instanceOf) ?? writer.giveUp()})`;
    return fields.length === 0
      ? test
      : `${test} with ${objectText({ ...missing, instanceOf: undefined }, style, word)}`;
  }
  if (fields.length > 0) {
    return `{ ${fields.map(([key, field]) => `${keyText(key, writer.quote)}: ${patternText(field, style)}`).join(", ")} }`;
  }
  if (asCode) return isFunction || !missing.listed ? word(style.vocabulary.any) : "{}";
  return name ?? (isFunction ? "a function" : "an object");
}

function mayBeAbsent(field: Case): boolean {
  return field.kind === "absent" || (field.kind === "oneOf" && field.options.some(mayBeAbsent));
}

/** In how many places the code for a case takes more than the case. */
function looseness(missing: Case, vocabulary: Vocabulary): number {
  const written =
    missing.kind === "interval" && vocabulary.comparisonsCount ? vocabulary.interval(missing) : undefined;
  const isLoose =
    mayBeAbsent(missing) ||
    (missing.kind === "value" && Number.isNaN(missing.value)) ||
    (missing.kind === "primitive" && !missing.whole) ||
    (missing.kind === "interval" && !written?.exact) ||
    (missing.kind === "array" && missing.widened !== undefined);
  if (missing.kind === "object" && missing.fields.length === 0 && !missing.instanceOf)
    return missing.listed ? 100 : 1000;
  const own = isLoose ? (written ? 0.5 : 1) : 0;
  return innerCases(missing).reduce((sum, inner) => sum + looseness(inner, vocabulary), own);
}

/** Beyond this many arms, alternatives inside a case are written as one or-pattern. */
const MOST_SPELT_OUT = 32;

/** The cases to write an arm for, the narrowest first, so that none hides another. */
export function casesToWrite(missing: readonly Case[], vocabulary: Vocabulary): Case[] {
  const count = missing.reduce((sum, each) => sum + countOf(each), 0);
  const limit = vocabulary.or === undefined ? 8 * MOST_SPELT_OUT : MOST_SPELT_OUT;
  // Where an array pattern also takes longer arrays, the longest must come first.
  const size = (each: Case): number => innerCases(each).reduce((sum, inner) => sum + size(inner), 1);
  return (count <= limit ? missing.flatMap((each) => expand(each, limit)) : [...missing])
    .map((each) => ({ each, looseness: looseness(each, vocabulary), size: vocabulary.rest ? 0 : size(each) }))
    .sort((a, b) => a.looseness - b.looseness || b.size - a.size || compareCases(a.each, b.each))
    .map(({ each }) => each);
}
