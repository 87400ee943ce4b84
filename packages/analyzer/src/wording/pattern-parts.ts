import type { Pattern } from "@casewise/engine";
import { isIdentifierName, printable, quoted, valueText } from "./escape.ts";

export const EVERY_INDEX = null;

/** A key or an index. A negative index counts from the end. */
export type PathStep = string | number | typeof EVERY_INDEX;

/** A test, and the way from the subject to the value that it tests. */
export interface PatternAt {
  readonly path: readonly PathStep[];
  readonly pattern: Pattern;
  /** Whether it tests a part of that value that no path can name, such as the contents of a set. */
  readonly isInside?: boolean;
}

export function pathText(path: readonly PathStep[]): string {
  const stepText = (step: PathStep): string => {
    if (step === EVERY_INDEX) return "[…]";
    if (typeof step === "number") return step < 0 ? `.at(${step})` : `[${step}]`;
    return isIdentifierName(step) ? `.${step}` : `[${/^\d+$/.test(step) ? step : quoted(step)}]`;
  };
  return path.map(stepText).join("").replace(/^\./, "");
}

/** The values that a pattern takes, if a few words can say it. What it asks of their fields is left out. */
export function valuesText(pattern: Pattern): string | undefined {
  switch (pattern.kind) {
    case "literal":
      return valueText(pattern.value);
    case "absent":
      return "nothing";
    case "typeOf":
      if (pattern.typeOf === "null" || pattern.typeOf === "undefined") return pattern.typeOf;
      return pattern.typeOf === "object" ? "an object" : `a ${pattern.typeOf}`;
    case "range":
      return `a ${pattern.typeOf} in that range`;
    case "instance":
      return `an instance of ${printable(pattern.of.name)}`;
    case "object":
      return "an object";
    case "array": {
      const length = pattern.leading.length + pattern.trailing.length;
      if (!pattern.rest) return `an array of length ${length}`;
      return length > 0 ? `an array of length ${length} or more` : "an array";
    }
    case "marked":
      return valuesText(pattern.pattern);
    case "not":
      return pattern.pattern.kind === "absent" ? "a value" : undefined;
    case "or": {
      const isPlain = (part: Pattern): boolean =>
        part.kind === "marked" ? isPlain(part.pattern) : part.kind === "literal" || part.kind === "typeOf";
      return pattern.parts.length > 0 && pattern.parts.every(isPlain)
        ? pattern.parts.map(valuesText).join(" or ")
        : undefined;
    }
    default:
      return undefined;
  }
}
