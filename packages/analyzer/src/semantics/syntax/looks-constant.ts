import { memoize, type Compiler, type Expression, type SourceFile } from "@casewise/compiler";
import { literalValue } from "./constants.ts";
import { rootOf, unwrap } from "./expressions.ts";
import { importsOf } from "./imports.ts";

/** The constants that are set to something other than a variable or its result, which start in lower case. */
const constantNames = memoize(
  ({ text }: SourceFile) =>
    new Set(
      Array.from(
        text.matchAll(/\b(?:const|enum|namespace)\s+([\w$]+)(?![\w$]|\s*=\s*[a-z[])/g),
        ([, name]) => name,
      ),
    ),
);

/** A cheap guess at whether an expression has one known value. It spares the types of the many that compare two variables. */
export function looksConstant(compiler: Compiler, expression: Expression): boolean {
  const node = unwrap(compiler, expression);
  if (literalValue(compiler, node)) return true;
  if (compiler.is(node, "BinaryExpression"))
    return looksConstant(compiler, node.right) && looksConstant(compiler, node.left);
  const root = rootOf(compiler, node);
  if (/(^|\.)[_$]*\p{Lu}/u.test(node.getText())) return true;
  if (!compiler.is(root, "Identifier")) return false;
  const file = root.getSourceFile();
  return importsOf(compiler, file).has(root.text) || constantNames(file).has(root.text);
}
