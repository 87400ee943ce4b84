import type { Compiler, Expression, Signature, Type } from "@casewise/compiler";
import type { ForeignKind } from "../../model/match.ts";
import { lastName } from "../../semantics/syntax/expressions.ts";
import { isGlobal } from "../../semantics/syntax/library.ts";
import { classOfSymbol, lineageOf, variantConstructedBy } from "../../semantics/types/classes.ts";
import { isDataClass } from "../../semantics/types/lookalikes.ts";

export function isRegExp(compiler: Compiler, type: Type): boolean {
  return lineageOf(compiler, type).some((symbol) => symbol.name === "RegExp" && isGlobal(compiler, symbol));
}

/** Whether it is what `sumType` returns, which looks like an object of patterns. */
export function isSumType(compiler: Compiler, type: Type): boolean {
  return (
    compiler.shapeOf(type).kind !== "union" &&
    ["is", "from"].every((name) => compiler.propertyOf(type, name)) &&
    compiler.propertiesOf(type).some((each) => variantConstructedBy(compiler, compiler.typeOfSymbol(each)))
  );
}

/** What an expression surely is, if that is neither a primitive nor plain data. */
export function foreignKindOf(compiler: Compiler, node: Expression, type: Type): ForeignKind | undefined {
  if (compiler.shapeOf(type).kind !== "object") return undefined;
  // A library knows a matcher of the user's own making by a symbol.
  if (compiler.propertiesOf(type).some(({ name }) => /@.*matcher/i.test(name))) return undefined;
  if (isRegExp(compiler, type)) return "regular expression";
  if (lineageOf(compiler, type).length > 0)
    return compiler.is(node, "NewExpression") || !isDataClass(compiler, type) ? "instance" : undefined;
  const name = lastName(compiler, node);
  const symbol = name && compiler.symbolAt(name);
  if (!symbol) return undefined;
  if (classOfSymbol(compiler, symbol)) return "class";
  // A value that is merely typed as a function may be a variant's constructor.
  const [declaration] = compiler.declarationsOf(symbol);
  const signatures = compiler.signaturesOf(type, "call");
  const makesPattern = (signature: Signature): boolean =>
    ["~standard", "~covers"].some((key) => compiler.propertyOf(compiler.returnTypeOf(signature), key));
  if (signatures.some(makesPattern)) return "pattern function";
  const isPredicate = signatures.some((signature) => compiler.predicateOf(signature));
  return isPredicate || compiler.is(declaration, "FunctionDeclaration") ? "function" : undefined;
}
