import type { Primitive } from "../../compiler/compiler.ts";
import type { Writer } from "../../fixes/writer.ts";
import { keyText, memberText, valueText } from "../../wording/escape.ts";
import type { ArrayCase, Case, IntervalCase, ObjectCase } from "../../cases/case.ts";

/** The words that one library has for patterns. `$` stands for its namespace, such as `P`. */
export interface Vocabulary {
  readonly any: string;
  /** The rest of an array; undefined where patterns cannot tell lengths apart. */
  readonly rest: string | undefined;
  readonly or: string | undefined;
  /** The test for a class that counts toward exhaustiveness in the types. The default is `$.instanceOf`. */
  readonly instanceOf?: string;
  readonly hasVariantPatterns?: boolean;
  /** Whether the library's types see an open primitive as covered only by a pattern for all of it. */
  readonly needsWholePrimitives: boolean;
  /** A pattern that takes at least the interval. */
  interval(interval: IntervalCase): { readonly text: string; readonly exact: boolean } | undefined;
}

export interface PatternStyle {
  readonly vocabulary: Vocabulary;
  readonly writer: Writer;
  namespace(): string;
  /** Whether the text must compile. The case must then come from `casesToWrite`. */
  readonly asCode: boolean;
}

export function patternText(missing: Case, style: PatternStyle): string {
  const { vocabulary, writer, asCode } = style;
  const word = (template: string): string => template.replaceAll("$", () => style.namespace());
  const primitive = (typeOf: Primitive): string => word(`$.${typeOf}`);
  switch (missing.kind) {
    case "any":
    case "other":
      return word(vocabulary.any);
    case "absent":
      return "absent";
    case "value":
      return writer.value(missing);
    case "primitive":
      return primitive(missing.typeOf);
    case "interval": {
      const found = vocabulary.interval(missing);
      return found && (found.exact || asCode) ? word(found.text) : intervalInWords(missing);
    }
    case "oneOf":
      if (vocabulary.or === undefined) return writer.giveUp();
      return `${word(vocabulary.or)}(${missing.options.map((option) => patternText(option, style)).join(", ")})`;
    case "array":
      return arrayText(missing, style, word);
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
  if (rest === undefined && restAt === 0 && elements.length === 0) return "Array.isArray";
  const texts = elements.map((element) => patternText(element, style));
  if (restAt !== undefined && rest !== undefined) texts.splice(restAt, 0, word(rest));
  return `[${texts.join(", ")}]`;
}

function objectText(missing: ObjectCase, style: PatternStyle, word: (template: string) => string): string {
  const { writer, asCode } = style;
  const { variant, instanceOf, isFunction, name, fields } = missing;
  if (variant && style.vocabulary.hasVariantPatterns && fields.length === 1) {
    const owner = writer.sumType(variant);
    if (owner !== undefined) return memberText(owner, variant.tag, writer.quote);
  }
  if (instanceOf && (fields.length === 0 || !asCode)) {
    const test = `${word(style.vocabulary.instanceOf ?? "$.instanceOf")}(${writer.entity(instanceOf) ?? writer.giveUp()})`;
    return fields.length === 0
      ? test
      : `${test} with ${objectText({ ...missing, instanceOf: undefined }, style, word)}`;
  }
  if (fields.length > 0) {
    return `{ ${fields.map(([key, field]) => `${keyText(key, writer.quote)}: ${patternText(field, style)}`).join(", ")} }`;
  }
  if (asCode) return "{}";
  return name ?? (isFunction ? "a function" : "an object");
}
