import type { Primitive } from "@casewise/compiler";
import type { Writer } from "../../../fixes/writer.ts";
import type { ArrayCase, Case, IntervalCase, ObjectCase, VariantCase } from "../../../model/case.ts";
import { intervalInWords, PHRASES } from "../../../wording/phrases.ts";

/** The words that one library has for patterns. `$` stands for its namespace, such as `P`. */
export interface Vocabulary {
  readonly any: string;
  /** The rest of an array; undefined where patterns cannot tell lengths apart. */
  readonly rest: string | undefined;
  readonly or: string | undefined;
  /** The test for a class that counts toward exhaustiveness in the types. The default is `$.instanceOf`. */
  readonly instanceOf?: string;
  /** Any array, where there is no `rest`. The default is `Array.isArray`. */
  readonly anyArray?: string;
  /** Whether the library's types see an open primitive as covered only by a pattern for all of it. */
  readonly needsWholePrimitives: boolean;
  /** A pattern that takes at least the interval. */
  interval(interval: IntervalCase): { readonly text: string; readonly exact: boolean } | undefined;
}

/** For a library whose patterns can name the variants of sum types. */
export interface VariantSpelling {
  constructorOf(variant: VariantCase, writer: Writer): string | undefined;
  /** Whether the installed release has patterns for a variant's payload. */
  canNest(): boolean;
}

export interface PatternStyle {
  readonly variants?: VariantSpelling | undefined;
  /** Whether the text stands inside another variant's pattern. */
  readonly isPayload?: boolean;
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
      return (
        objectText(missing, style, word) + (missing.dependsOnContents && !asCode ? PHRASES.otherContents : "")
      );
  }
}

function arrayText(
  { elements, restAt }: ArrayCase,
  style: PatternStyle,
  word: (template: string) => string,
): string {
  const { rest } = style.vocabulary;
  // To the types of ts-pattern, a list that holds only a rest fits no union of an array and something else.
  const takesWhole = rest === undefined || (style.asCode && style.vocabulary.anyArray !== undefined);
  if (takesWhole && restAt === 0 && elements.length === 0)
    return word(style.vocabulary.anyArray ?? "Array.isArray");
  const texts = elements.map((element) => patternText(element, style));
  const ellipsis = rest ?? (style.vocabulary.anyArray && "…");
  if (restAt !== undefined && ellipsis !== undefined) texts.splice(restAt, 0, word(ellipsis));
  return `[${texts.join(", ")}]`;
}

function objectText(missing: ObjectCase, style: PatternStyle, word: (template: string) => string): string {
  const { writer, asCode } = style;
  const { instanceOf, isFunction, name, fields } = missing;
  const byConstructor = variantText(missing, style, word);
  if (byConstructor !== undefined) return byConstructor;
  if (instanceOf && (fields.length === 0 || !asCode)) {
    const test = `${word(style.vocabulary.instanceOf ?? "$.instanceOf")}(${writer.symbol(instanceOf) ?? writer.giveUp()})`;
    return fields.length === 0
      ? test
      : `${test} with ${objectText({ ...missing, instanceOf: undefined }, style, word)}`;
  }
  if (fields.length > 0) {
    return `{ ${fields.map(([key, field]) => `${writer.key(key)}: ${patternText(field, style)}`).join(", ")} }`;
  }
  if (asCode) return "{}";
  return name ?? (isFunction ? PHRASES.aFunction : PHRASES.anObject);
}

/** `Shape.Dot`, `Ok(None())` or `P.variant(Shape.Circle, 0)`. */
function variantText(
  { variant, fields }: ObjectCase,
  style: PatternStyle,
  word: (template: string) => string,
): string | undefined {
  const { variants, writer, isPayload, vocabulary } = style;
  if (!variant || !variants || fields.some(([key]) => key !== "tag" && key !== "value")) return undefined;
  const payload = variant.isEmpty ? undefined : fields.find(([key]) => key === "value")?.[1];
  const constructor = !payload || variants.canNest() ? variants.constructorOf(variant, writer) : undefined;
  if (constructor === undefined || (!payload && !(isPayload && variant.isBuiltIn))) return constructor;
  const inner = payload
    ? patternText(payload, { ...style, isPayload: true })
    : variant.isEmpty
      ? ""
      : word(vocabulary.any);
  return variant.isBuiltIn ? `${constructor}(${inner})` : `${word("$.variant")}(${constructor}, ${inner})`;
}
