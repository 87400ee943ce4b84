import type { Node, Nodes, Syntax } from "@casewise/compiler";
import type { Slot } from "@casewise/engine";
import type { KeySpelling, Spelling } from "../../model/match.ts";
import { isStringLiteral, spanOf } from "../../semantics/syntax/expressions.ts";
import { keyText, quoted } from "../../wording/escape.ts";
import type { Fields } from "./grammar.ts";

export function spellingOfLiteral(
  node: Nodes["StringLiteral"] | Nodes["NoSubstitutionTemplateLiteral"],
  path: readonly Slot[],
): Spelling {
  const quote = node.getText().startsWith("'") ? "'" : '"';
  return { word: node.text, path, replace: (word) => ({ ...spanOf(node), text: quoted(word, quote) }) };
}

export function spellingOfKey(
  syntax: Syntax,
  property: Node,
  fields: Fields,
  path: readonly Slot[],
): KeySpelling | undefined {
  const isShorthand = syntax.is(property, "ShorthandPropertyAssignment");
  if (!isShorthand && !syntax.is(property, "PropertyAssignment")) return undefined;
  const { name } = property;
  if (!syntax.is(name, "Identifier") && !isStringLiteral(syntax, name)) return undefined;
  const span = spanOf(name);
  return {
    word: name.text,
    path,
    span,
    fields,
    replace: (word, { quote }) => ({
      ...span,
      text: keyText(word, quote) + (isShorthand ? `: ${name.text}` : ""),
    }),
  };
}
