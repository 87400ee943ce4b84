import { memoize, walk, type Node } from "@casewise/compiler";
import type { Source } from "../model/source.ts";
import { isInScript, originOf } from "../origin/origin.ts";
import type { Quote } from "../wording/escape.ts";

/** How a file is written, by majority. */
export interface FileStyle {
  readonly eol: string;
  readonly indentUnit: string;
  readonly quote: Quote;
  readonly semicolon: ";" | "";
}

/** What a line adds to the indentation of the one that opens it. In a component, even the outermost may be indented. */
const FIRST_INDENT = /^([ \t]*)\S.*(?<=[{([])\r?\n(?:\r?\n)*\1(\t| {2,})[^\s*]/m;

export const styleOf = memoize(({ compiler: { is }, file }: Source): FileStyle => {
  const { text } = file;
  const written = originOf(file)?.text ?? text;
  const isOwn = (node: Node): boolean => isInScript(file, { start: node.end - 1, end: node.end });
  let singleQuotes = 0;
  let semicolons = 0;
  walk(file, (node) => {
    if (is(node, "StringLiteral") && !is(node.parent, "JsxAttribute") && isOwn(node))
      singleQuotes += text[node.end - 1] === "'" ? 1 : -1;
    const isStatement =
      is(node, "ExpressionStatement") ||
      is(node, "VariableStatement") ||
      is(node, "ReturnStatement") ||
      is(node, "ImportDeclaration");
    if (isStatement && isInScript(file, { start: node.getStart(), end: node.getStart() + 1 }))
      semicolons += text[node.end - 1] === ";" && isOwn(node) ? 1 : -1;
  });
  return {
    eol: /\r\n|\n|\r/.exec(written)?.[0] ?? "\n",
    indentUnit: FIRST_INDENT.exec(written)?.[2] ?? "  ",
    quote: singleQuotes > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? "" : ";",
  };
});
