import type { Edit } from "@casewise/analyzer";
import ts from "typescript";
import { insertion } from "../rewrite.ts";
import { parse, walk } from "../scripts.ts";
import type { Generated, Language } from "../translation.ts";

/**
 * Makes the content of each `v-else` one statement. Vue's tools give nested elements a statement each, which would
 * put the assertion in `<div v-else><p>{{ assertNever(x) }}</p></div>` too far down to close its chain.
 */
export function groupElseBlocks({ code }: Generated, language: Language): Edit[] {
  const template = code.indexOf("\nconst __VLS_template = ");
  if (template < 0 || !code.includes("\nelse {\n", template)) return [];
  const file = parse(code, language);
  const edits: Edit[] = [];
  walk(file, (node) => {
    if (!ts.isVariableDeclaration(node) || node.name.getText(file) !== "__VLS_template") return;
    walk(node, (each) => {
      const block = ts.isIfStatement(each) ? each.elseStatement : undefined;
      // An `if` that comes first may carry the chain on.
      const first = block && ts.isBlock(block) ? block.statements[0] : undefined;
      if (block && first && !ts.isIfStatement(first))
        edits.push(insertion(block.getStart(file), "{"), insertion(block.end, "}"));
    });
  });
  return edits;
}
