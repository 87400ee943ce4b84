import {
  memoize,
  memoizePer,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type SourceFile,
  type Type,
} from "@casewise/compiler";
import { indexedType, propertyType, unitOf } from "../types/units.ts";
import { isAssignedElsewhere, writtenBy } from "./assignments.ts";
import { unwrap } from "./expressions.ts";
import { importsOf } from "./imports.ts";
import { referencesTo } from "./references.ts";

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
    if (!is(parent, "CallExpression")) return writtenBy(compiler, parent).some((each) => each === target);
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

/** Those that stand where they may be tested or assigned. Reading the text spares most names a question. */
const narrowableNames = memoize((file: SourceFile) => {
  const assigned =
    /(?<!(?:const|let|var|type) |[\w$.])[\w$]+(?=\s*(?:[-+|&?]{2}|[-+*/|&]?=(?![=>])|[\]}]\s*=[^=>]))/g;
  const properties = /\.#?[\w$]+(?![\w$]|\s*[:,(.])/g;
  return new Set([...(file.text.match(assigned) ?? []), ...(file.text.match(properties) ?? [])]);
});

function declaredTypeAt(compiler: Compiler, expression: Expression): Type | undefined {
  const node = unwrap(compiler, expression);
  if (compiler.is(node, "PropertyAccessExpression")) {
    const owner = declaredTypeAt(compiler, node.expression);
    return (
      (owner && propertyType(compiler, owner, node.name.text)) ??
      propertyType(compiler, compiler.typeAt(node.expression), node.name.text)
    );
  }
  if (compiler.is(node, "ElementAccessExpression")) {
    const owner = declaredTypeAt(compiler, node.expression) ?? compiler.typeAt(node.expression);
    const { value: key } = unitOf(compiler, compiler.typeAt(node.argumentExpression)) ?? {};
    const isKnown = typeof key === "string" || typeof key === "number";
    return (isKnown ? propertyType(compiler, owner, String(key)) : undefined) ?? indexedType(compiler, owner);
  }
  const symbol = compiler.is(node, "Identifier") ? compiler.symbolAt(node) : undefined;
  return symbol && compiler.typeOfSymbol(symbol);
}

/**
 * The type of an expression that serves as a pattern. The compiler keeps a narrowing across calls, so for a property,
 * an element, or a variable that other code assigns, this is the type as declared.
 */
export function stableTypeAt(compiler: Compiler, expression: Expression): Type {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  const file = node.getSourceFile();
  const isModule = (owner: Expression): boolean =>
    is(owner, "Identifier") && importsOf(compiler, file).get(owner.text)?.imported === "*";
  const mayBeStale = is(node, "PropertyAccessExpression")
    ? !isModule(node.expression) && narrowableNames(file).has(`.${node.name.text}`)
    : is(node, "ElementAccessExpression") ||
      (is(node, "Identifier") &&
        (importsOf(compiler, file).has(node.text) || narrowableNames(file).has(node.text)) &&
        isAssignedElsewhere(compiler, node));
  return (mayBeStale ? declaredTypeAt(compiler, node) : undefined) ?? compiler.typeAt(expression);
}
