import { lazy } from "@casewise/compiler";
import jsTokens from "js-tokens";
import { textFile } from "../text-file.ts";
import type { Comment, Commented, Layout, Region } from "./commented.ts";

/** A `.vue` or `.svelte` file, read from its own text: the code that is generated for it drops most comments. */
export function commentedComponent(fileName: string, text: string): Commented {
  const isVue = /\.vue$/i.test(fileName);
  return { file: textFile(fileName, text), layout: lazy(() => new ComponentScanner(text, isVue).scan()) };
}

const LITERAL_TOKEN = /^(StringLiteral|RegularExpressionLiteral|NoSubstitutionTemplate|Template)/;
const VUE_DIRECTIVE = /\s(?:v-|[:@#])[^\s=]*\s*=\s*$/;

/** Each method takes the offset where its part starts, and gives the one where it ends. */
class ComponentScanner {
  readonly #text: string;
  readonly #isVue: boolean;
  readonly #comments: Comment[] = [];
  readonly #regions: Region[] = [];

  constructor(text: string, isVue: boolean) {
    this.#text = text;
    this.#isVue = isVue;
  }

  scan(): Layout {
    const { length } = this.#text;
    const opener = this.#isVue ? /<!--|<[a-z]|\{\{/gi : /<!--|<[a-z]|\{(?!\/[a-z])/gi;
    this.#regions.push({ kind: "markup", start: 0, end: length });
    let at = this.#find(opener, 0);
    while (at < length) at = this.#find(opener, this.#part(at));
    return { comments: this.#comments, regions: this.#regions };
  }

  #part(start: number): number {
    if (this.#text[start] === "{") return this.#code(start + (this.#isVue ? 2 : 1));
    if (!this.#text.startsWith("<!--", start)) return this.#element(start);
    const end = this.#find(/-->/g, start) + "-->".length;
    if (end <= this.#text.length) this.#comments.push({ kind: "html", start, end });
    return end;
  }

  #element(start: number): number {
    const bodyStart = this.#tag(start);
    const tag = this.#text.slice(start, bodyStart);
    const name = /^<(script|style)[\s>]/.exec(tag)?.[1];
    if (name === undefined || tag.endsWith("/>")) return bodyStart;
    const end = this.#find(new RegExp(`</${name}`, "g"), bodyStart);
    if (name === "script") this.#code(bodyStart, end, /\slang=["']?[jt]sx/.test(tag));
    return end;
  }

  #tag(start: number): number {
    const text = this.#text;
    const tag = { kind: "tag" as const, start, end: start };
    this.#regions.push(tag);
    const special = this.#isVue ? /["'>]/g : /["'>{]/g;
    let quote: string | undefined;
    let at = this.#find(special, start);
    for (; at < text.length && (quote || text[at] !== ">"); at = this.#find(special, at + 1)) {
      const character = text.charAt(at);
      if (character === "{") at = this.#code(at + 1);
      else if (quote) quote = character === quote ? undefined : quote;
      else if (this.#isVue && VUE_DIRECTIVE.test(text.slice(start, at)))
        at = this.#code(at + 1, this.#find(new RegExp(character, "g"), at + 1));
      else quote = character;
    }
    return (tag.end = at + 1);
  }

  /** Without a limit, the code ends at the first brace that it did not open. */
  #code(start: number, limit?: number, jsx = false): number {
    const code = { kind: "code" as const, start, end: start };
    this.#regions.push(code);
    const text = this.#text.slice(start, limit);
    let depth = 0;
    for (const { type, value } of jsx ? jsTokens(text, { jsx }) : jsTokens(text)) {
      if (value === "{") depth++;
      else if (value === "}" && --depth < 0 && limit === undefined) break;
      const span = { start: code.end, end: (code.end += value.length) };
      if (type === "SingleLineComment") this.#comments.push({ kind: "line", ...span });
      else if (type === "MultiLineComment") this.#comments.push({ kind: "block", ...span });
      else if (type === "JSXText") this.#regions.push({ kind: "jsx", ...span });
      else if (LITERAL_TOKEN.test(type)) this.#regions.push({ kind: "literal", ...span });
    }
    return code.end;
  }

  #find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.#text)?.index ?? this.#text.length;
  }
}
