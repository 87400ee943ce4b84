import type { Slot } from "@casewise/engine";
import type { Nodes } from "../compiler/nodes.ts";
import type { Spelling } from "../match.ts";
import { spanOf } from "../syntax/expressions.ts";
import { quoted } from "../wording/escape.ts";

export function spellingOfLiteral(
  node: Nodes["StringLiteral"] | Nodes["NoSubstitutionTemplateLiteral"],
  path: readonly Slot[],
): Spelling {
  const quote = node.getText().startsWith("'") ? "'" : '"';
  return { word: node.text, path, replace: (word) => ({ ...spanOf(node), text: quoted(word, quote) }) };
}
