import { isToken, type Value } from "@casewise/engine";

/** Characters that break a line, move a terminal's cursor or reorder text, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Makes users' text safe to show on one line. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export type Quote = '"' | "'";

/** A string literal that evaluates to `text`. */
export function quoted(text: string, quote: Quote = '"'): string {
  return quote + printable(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** `name` as a key in an object literal. */
export function keyText(name: string, quote: Quote = '"'): string {
  // Written any other way, this key would set the prototype.
  if (name === "__proto__") return `[${quoted(name, quote)}]`;
  return isIdentifierName(name) || /^(0|[1-9]\d{0,14})$/.test(name) ? name : quoted(name, quote);
}

export function memberText(owner: string, name: string, quote: Quote = '"'): string {
  return isIdentifierName(name) ? `${owner}.${name}` : `${owner}[${quoted(name, quote)}]`;
}

/** A value as source text. */
export function valueText(value: Value, quote: Quote = '"'): string {
  if (typeof value === "string") return quoted(value, quote);
  if (typeof value === "bigint") return `${value}n`;
  return isToken(value) ? printable(value.name) : String(value);
}
