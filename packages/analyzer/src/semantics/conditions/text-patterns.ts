import type { Compiler } from "@casewise/compiler";
import type { Answer, Member, Pattern } from "@casewise/engine";
import { typeInfoOf } from "../types/members.ts";
import { valueTest } from "./patterns.ts";

export type TextMethod = "startsWith" | "endsWith" | "includes";

/** A longer text implies only the tests of its first characters, since their number grows with the square. */
const LONGEST_AFFIX = 100;
const LONGEST_INFIX = 32;

/** A string that starts with, ends with or includes `text`. It is shadowed by the tests that it implies. */
export function textTest(compiler: Compiler, method: TextMethod, text: string): Pattern {
  const ofTemplate = (member: Member): Answer => {
    const type = typeInfoOf(member)?.type;
    const shape = type && compiler.shapeOf(type);
    const texts = (shape?.kind === "primitive" ? shape.texts : undefined) ?? [""];
    if (member.kind !== "open") return "maybe";
    if (method === "includes") return texts.some((each) => each.includes(text)) ? "always" : "maybe";
    const fixed = texts.at(method === "startsWith" ? 0 : -1) ?? "";
    return fixed[method](text) ? "always" : text[method](fixed) ? "maybe" : "never";
  };
  const test = valueTest((value) => typeof value === "string" && value[method](text), ofTemplate);
  return Object.assign(test, { id: `${method} ${text}`, implies: impliedBy(method, text) });
}

/** What starts with "/api" starts with "/" too, and includes "api". */
function impliedBy(method: TextMethod, text: string): string[] {
  const implied = new Set<string>();
  for (let length = 0; method !== "includes" && length < Math.min(text.length, LONGEST_AFFIX); length++)
    implied.add(
      `${method} ${method === "startsWith" ? text.slice(0, length) : text.slice(text.length - length)}`,
    );
  const last = Math.min(text.length, LONGEST_INFIX);
  for (let start = 0; start < last; start++)
    for (let end = start + 1; end <= last; end++) implied.add(`includes ${text.slice(start, end)}`);
  implied.delete(`${method} ${text}`);
  return [...implied];
}
