import type { Compiler, TsSymbol, Type } from "@casewise/compiler";
import { typeOfValue, type Token, type TypeOf, type Value } from "@casewise/engine";

const tokens = new WeakMap<TsSymbol, Token>();
const tokenSymbols = new WeakMap<Token, TsSymbol>();

/** The variable or enum member that declares a token. */
export const symbolOfToken = (token: Token): TsSymbol | undefined => tokenSymbols.get(token);

/** The value of a type that has only one. A brand on a literal is looked through. */
export function unitOf(compiler: Compiler, type: Type): { readonly value: Value } | undefined {
  const shape = compiler.shapeOf(type);
  if (shape.kind === "literal") return shape;
  if (shape.kind === "intersection") return shape.parts.map((part) => unitOf(compiler, part)).find(Boolean);
  if (shape.kind !== "token") return undefined;
  const symbol = compiler.symbolOf(type);
  if (!symbol) return undefined;
  let value = tokens.get(symbol);
  if (!value) {
    tokens.set(symbol, (value = { typeOf: shape.typeOf, name: symbol.name }));
    tokenSymbols.set(value, symbol);
  }
  return { value };
}

/** The kind of primitive that a type, which is no union, holds. A brand is looked through. */
export function primitiveOf(compiler: Compiler, type: Type): TypeOf | undefined {
  const unit = unitOf(compiler, type);
  if (unit) return typeOfValue(unit.value);
  const shape = compiler.shapeOf(type);
  if (shape.kind === "intersection")
    return shape.parts.map((part) => primitiveOf(compiler, part)).find(Boolean);
  return shape.kind === "primitive" ? shape.typeOf : undefined;
}

/** Whether a type did not resolve, or is a template with a hole that did not. */
export function isUnresolved(compiler: Compiler, type: Type): boolean {
  const shape = compiler.shapeOf(type);
  if (shape.kind !== "primitive" || !shape.texts) return shape.kind === "unresolved";
  return compiler.holesOf(type).some((hole) => isUnresolved(compiler, hole));
}

/** The parts of a union, or else the type alone. A type parameter gives way to its constraint. */
export function partsOf(compiler: Compiler, type: Type): readonly Type[] {
  const shape = compiler.shapeOf(type);
  if (shape.kind === "union") return shape.parts.flatMap((part) => partsOf(compiler, part));
  if (shape.kind === "never") return [];
  const isGeneric =
    shape.kind === "generic" ||
    (shape.kind === "primitive" && shape.texts !== undefined && !isUnresolved(compiler, type)) ||
    (shape.kind === "intersection" && shape.parts.some((part) => compiler.shapeOf(part).kind === "generic"));
  const constraint = isGeneric ? compiler.constraintOf(type) : undefined;
  return constraint && constraint !== type ? partsOf(compiler, constraint) : [type];
}

export function propertyType(compiler: Compiler, type: Type, name: string): Type | undefined {
  const property = compiler.propertyOf(type, name);
  return property && compiler.typeOfSymbol(property);
}

/** The text in a property whose type is one string literal. */
export function stringProperty(compiler: Compiler, type: Type, name: string): string | undefined {
  const property = propertyType(compiler, type, name);
  const value = property && unitOf(compiler, property)?.value;
  return typeof value === "string" ? value : undefined;
}

export function isCallable(compiler: Compiler, type: Type): boolean {
  return compiler.signaturesOf(type, "call").length > 0;
}

/** Whether a type can be called or constructed. */
export function hasSignatures(compiler: Compiler, type: Type): boolean {
  return isCallable(compiler, type) || compiler.signaturesOf(type, "construct").length > 0;
}

/** What the index signature of a type holds, be it keyed by strings or by numbers. */
export function indexedType(compiler: Compiler, type: Type): Type | undefined {
  return compiler.indexTypeOf(type, "string") ?? compiler.indexTypeOf(type, "number");
}

/** Why nothing can be said about the values of a type, if that is so. */
export function whyUntyped(compiler: Compiler, type: Type): "any" | "unresolved" | undefined {
  const parts = partsOf(compiler, type);
  if (parts.length > 0 && parts.every((part) => isUnresolved(compiler, part))) return "unresolved";
  const kinds = parts.map((part) => compiler.shapeOf(part).kind);
  return kinds.find((kind) => kind === "any" || kind === "unresolved");
}

/** Whether a type is `{}`, which is what a test for `null` leaves of `unknown`. */
export function isEmptyObject(compiler: Compiler, type: Type): boolean {
  const symbol = compiler.symbolOf(type);
  return (
    !(symbol && compiler.isConstructor(symbol)) &&
    compiler.propertiesOf(type).length === 0 &&
    !indexedType(compiler, type) &&
    !hasSignatures(compiler, type)
  );
}

/** Whether a type is `unknown`, `{}`, or a type parameter with no constraint. */
export function isUnknown(compiler: Compiler, type: Type): boolean {
  return partsOf(compiler, type).some((part) => {
    const { kind } = compiler.shapeOf(part);
    return kind === "unknown" || kind === "generic" || (kind === "object" && isEmptyObject(compiler, part));
  });
}

/** The name that a reader would know a type by. */
export function nameOfType(compiler: Compiler, type: Type): string | undefined {
  const name = (compiler.aliasOf(type) ?? compiler.symbolOf(type))?.name;
  // The compilers name anonymous types `__type`, `__object` and the like.
  return name === undefined ||
    /^(__|[^\p{ID_Start}$_])|^(default|Readonly|(Readonly)?Array|Record|Partial|Required|Pick|Omit)$/u.test(
      name,
    )
    ? undefined
    : name;
}

/** What a function of this type takes first. */
export function firstParameterOf(compiler: Compiler, type: Type): Type | undefined {
  const [signature] = compiler.signaturesOf(type, "call");
  const [parameter] = signature ? compiler.parametersOf(signature) : [];
  return parameter && compiler.typeOfSymbol(parameter);
}

/** `void` counts too. */
export function isUndefined(compiler: Compiler, type: Type): boolean {
  const unit = unitOf(compiler, type);
  return unit !== undefined && unit.value === undefined;
}
