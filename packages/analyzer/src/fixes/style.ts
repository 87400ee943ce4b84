import type { Source } from "../source.ts";
import { memoize } from "../memo.ts";
import { walk } from "../syntax/walk.ts";
import type { Quote } from "../wording/escape.ts";

/** How a file is written, by majority. */
export interface FileStyle {
  readonly eol: string;
  readonly indentUnit: string;
  readonly quote: Quote;
  readonly semicolon: ";" | "";
}

export const styleOf = memoize(({ compiler: { is }, file }: Source): FileStyle => {
  const { text } = file;
  let singleQuotes = 0;
  let semicolons = 0;
  walk(file, (node) => {
    if (is(node, "StringLiteral") && !is(node.parent, "JsxAttribute"))
      singleQuotes += text[node.end - 1] === "'" ? 1 : -1;
    const isStatement =
      is(node, "ExpressionStatement") ||
      is(node, "VariableStatement") ||
      is(node, "ReturnStatement") ||
      is(node, "ImportDeclaration");
    if (isStatement) semicolons += text[node.end - 1] === ";" ? 1 : -1;
  });
  return {
    eol: /\r\n|\n|\r/.exec(text)?.[0] ?? "\n",
    indentUnit: /[{([]\r?\n(?:\r?\n)*(\t| {2,})[^\s*]/.exec(text)?.[1] ?? "  ",
    quote: singleQuotes > 0 ? "'" : '"',
    semicolon: semicolons < 0 ? "" : ";",
  };
});
