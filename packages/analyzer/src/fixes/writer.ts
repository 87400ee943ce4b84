import { lazy, type Node, type TsSymbol, type Type } from "@casewise/compiler";
import { isToken, type Key } from "@casewise/engine";
import type { SumVariant, ValueCase } from "../model/case.ts";
import type { ArmForm, Edit } from "../model/finding.ts";
import type { Source } from "../model/source.ts";
import { isGlobal } from "../semantics/syntax/library.ts";
import { variantConstructedBy } from "../semantics/types/classes.ts";
import { propertyType, symbolOfToken } from "../semantics/types/units.ts";
import { isIdentifierName, keyText, memberText, quoted, valueText, type Quote } from "../wording/escape.ts";
import { NOT_IMPLEMENTED } from "../wording/phrases.ts";
import { Names } from "./names.ts";
import { styleOf, type FileStyle } from "./style.ts";

/** Writes code for one spot in a file, in that file's style. One writer serves one message or one fix. */
export class Writer {
  readonly source: Source;
  /** False once something could not be written. The fix is then not offered. */
  succeeded = true;
  readonly keepsNarrowing: boolean;
  readonly #location: Node;
  readonly #forFix: boolean;
  readonly #names: Names;

  constructor(source: Source, location: Node, purpose: "message" | "fix", form: ArmForm = "throw") {
    this.keepsNarrowing = form === "keep-narrowing";
    this.source = source;
    this.#location = location;
    this.#forFix = purpose === "fix";
    this.#names = new Names(source, location, this.#forFix);
  }

  get style(): FileStyle {
    return styleOf(this.source);
  }

  get quote(): Quote {
    return this.#forFix ? this.style.quote : '"';
  }

  /** The imports that the written names need. */
  imports(): Edit[] {
    return this.#names.edits();
  }

  giveUp(): string {
    this.succeeded = false;
    return "";
  }

  /** An expression that refers to the symbol here. In a message it may be one that would need an import. */
  symbol(symbol: TsSymbol, usualName?: string): string | undefined {
    return this.#names.spell(symbol, usualName);
  }

  /** Imports a name from a module that the file does not import yet. */
  importFrom(module: string, name: string): string | undefined {
    return this.#names.importer?.add(module, name, name);
  }

  forMessages(): Writer {
    return new Writer(this.source, this.#location, "message");
  }

  value({ value, symbol }: ValueCase): string {
    const name = symbol && this.symbol(symbol);
    if (name !== undefined) return name;
    return isToken(value) && this.#forFix ? this.giveUp() : valueText(value, this.quote);
  }

  /** A key in an object literal. */
  key(key: Key): string {
    return typeof key === "string"
      ? keyText(key, this.quote)
      : `[${this.value({ kind: "value", value: key, symbol: symbolOfToken(key), listed: true })}]`;
  }

  /** A variant's constructor, if it or its sum type is in scope under its own name. */
  variant({ sumType, tag }: SumVariant): string | undefined {
    const { compiler } = this.source;
    const typeOf = (name: string): Type | undefined => {
      const symbol = isIdentifierName(name) ? this.#names.usableValue(name) : undefined;
      return symbol && compiler.typeOfSymbol(symbol);
    };
    const constructsIt = (type: Type | undefined): boolean => {
      const made = type && variantConstructedBy(compiler, type)?.variant;
      return made?.sumType === sumType && made.tag === tag;
    };
    if (constructsIt(typeOf(tag))) return tag;
    const owner = typeOf(sumType);
    return owner && constructsIt(propertyType(compiler, owner, tag))
      ? memberText(sumType, tag, this.quote)
      : undefined;
  }

  readonly #errorClass = lazy(() => {
    const { compiler } = this.source;
    const error = compiler.valueInScope("Error", this.#location);
    return error && isGlobal(compiler, error) ? "Error" : "globalThis.Error";
  });

  /** The body of a new arm. It compiles whatever the other arms return. */
  placeholder(label: string): string {
    const message = quoted(NOT_IMPLEMENTED + label.replaceAll(this.quote, ""), this.quote);
    return `throw new ${this.#errorClass()}(${message})${this.style.semicolon}`;
  }

  /** The body of a new branch of a statement. The compiler would see through a function that is called directly. */
  branchBody(label: string): string {
    if (!this.keepsNarrowing) return this.placeholder(label);
    return `(${this.handler(label, undefined)}).call(undefined)${this.style.semicolon}`;
  }

  /** A new handler, on one line unless the indentation of its first line is given. */
  handler(label: string, indent: string | undefined): string {
    const { eol, indentUnit } = this.style;
    const body = this.placeholder(label);
    return indent === undefined
      ? `() => { ${body} }`
      : `() => {${eol}${indent}${indentUnit}${body}${eol}${indent}}`;
  }
}
