import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, Node, Nodes, SourceFile } from "../compiler/nodes.ts";
import { memoize, memoizePer } from "../memo.ts";
import { propertyType } from "../types/units.ts";
import { isFunctionLiteral, referenceText, rootOf, unwrap } from "./expressions.ts";
import { importsOf } from "./imports.ts";
import { referencesTo } from "./references.ts";

function isAssignedTo({ is }: Compiler, node: Node): boolean {
  const { parent } = node;
  return (
    is(parent, "BinaryExpression") &&
    parent.left === node &&
    /(^|[^=!<>])=$/.test(parent.operatorToken.getText())
  );
}

/** Whether something read at `earlier` is still the same at `later`, going by the code that stands between them. */
export function isUnchanged(compiler: Compiler, earlier: Expression, later: Expression): boolean {
  const [from, to] = [rootOf(compiler, earlier), rootOf(compiler, later)];
  if (compiler.entityAt(from) !== compiler.entityAt(to)) return false;
  const read = `${referenceText(earlier)}.`;
  const between = later.getSourceFile().text.slice(earlier.end, later.pos);
  return ![...between.matchAll(/(?<![\w$.])([\w$.]+)\s*(?:[|&?]{2})?=(?![=>{"])/g)].some(([, target]) =>
    read.startsWith(`${target}.`),
  );
}

/** Whether the object in a constant may be changed after it is made, as far as its own file shows. */
export const isMutated = memoizePer((compiler: Compiler, variable: Nodes["VariableDeclaration"]): boolean => {
  const { is } = compiler;
  const text = variable.initializer?.getText() ?? "";
  if (!is(variable.name, "Identifier") || /\bas\s+const(\s+satisfies\b[^]*)?$/.test(text)) return false;
  if (/\bthis\.[\w$]+\s*=[^=]/.test(text)) return true;
  return referencesTo(compiler, variable.name).some((reference) => {
    let target: Node = reference;
    while (
      (is(target.parent, "PropertyAccessExpression") || is(target.parent, "ElementAccessExpression")) &&
      target.parent.expression === target
    ) {
      target = target.parent;
    }
    const { parent } = target;
    if (!is(parent, "CallExpression")) return isAssignedTo(compiler, target);
    const callee = parent.expression.getText();
    if (parent.expression === target) return /\.(push|pop|shift|unshift|splice)$/.test(callee);
    if (callee === "Object.assign") return parent.arguments[0] === target;
    // A function of the user's may change data that it is handed. Handlers are not data.
    return (
      target === reference &&
      is(parent.expression, "Identifier") &&
      /:\s*["'`\d]|:\s*(true|false|null)\b/.test(text) &&
      !/=>|\)\s*\{/.test(text)
    );
  });
});

/** The `name` and `.name` that stand before an assignment sign. Reading the text spares most files a walk. */
const assignedNames = memoize((file: SourceFile) => {
  const found = file.text.matchAll(
    /(\.[\w$]+|(?<!(?:const|let|var|type) |[\w$.])[\w$]+)\s*(?:[|&?]{2})?=(?![=>])/g,
  );
  return new Set(Array.from(found, ([, name]) => name));
});

function enclosingFunction(compiler: Compiler, node: Node): Node {
  while (
    !compiler.is(node, "SourceFile") &&
    !compiler.is(node, "FunctionDeclaration") &&
    !isFunctionLiteral(compiler, node)
  )
    node = node.parent;
  return node;
}

/**
 * The compiler keeps a narrowing across calls, even those that assign to the variable or property.
 * Where the file has such an assignment, or another module owns the variable, this is the type as declared.
 */
function typeDespiteNarrowing(compiler: Compiler, expression: Expression): Type | undefined {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  if (is(node, "PropertyAccessExpression")) {
    const { text } = node.name;
    return assignedNames(node.getSourceFile()).has(`.${text}`)
      ? propertyType(compiler, compiler.typeAt(node.expression), text)
      : undefined;
  }
  if (!is(node, "Identifier")) return undefined;
  const file = node.getSourceFile();
  const isImported = importsOf(compiler, file).has(node.text);
  const entity = isImported || assignedNames(file).has(node.text) ? compiler.entityAt(node) : undefined;
  if (!entity) return undefined;
  const [declaration] = isImported ? compiler.declarationsOf(entity) : [];
  if (is(declaration, "VariableDeclaration") && declaration.getSourceFile() !== file)
    return compiler.isConst(declaration) ? undefined : compiler.typeOfEntity(entity);
  const here = enclosingFunction(compiler, node);
  const isAssignedElsewhere = referencesTo(compiler, node).some(
    (each) => isAssignedTo(compiler, each) && enclosingFunction(compiler, each) !== here,
  );
  return isAssignedElsewhere ? compiler.typeOfEntity(entity) : undefined;
}

/** The type of an expression, less any narrowing that may be stale. */
export function stableTypeAt(compiler: Compiler, node: Expression): Type {
  return typeDespiteNarrowing(compiler, node) ?? compiler.typeAt(node);
}
