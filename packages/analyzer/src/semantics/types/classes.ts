import { memoize, memoizePer, type Compiler, type TsSymbol, type Type } from "@casewise/compiler";
import type { Class, ClassRelation } from "@casewise/engine";
import type { SumVariant } from "../../model/case.ts";
import { propertyType, stringProperty, unitOf } from "./units.ts";

/** A declared class or a variant: what `instanceof` can test. */
export interface KnownClass extends Class {
  readonly instanceType: Type;
  readonly symbol?: TsSymbol;
  readonly variant?: SumVariant;
}

export const variantOf = memoizePer((compiler: Compiler, type: Type): SumVariant | undefined => {
  const sumType = stringProperty(compiler, type, "~sumType");
  const tag = sumType === undefined ? undefined : stringProperty(compiler, type, "tag");
  return sumType === undefined || tag === undefined ? undefined : { sumType, tag };
});

/** The classes that the values of a type are declared to be instances of, the most derived first. */
export const lineageOf: (compiler: Compiler, type: Type) => readonly TsSymbol[] = memoizePer(
  (compiler, type) => {
    const shape = compiler.shapeOf(type);
    if (shape.kind === "intersection") return shape.parts.flatMap((part) => lineageOf(compiler, part));
    const symbol = shape.kind === "object" ? compiler.symbolOf(type) : undefined;
    if (!symbol) return [];
    // The type of a class's constructor is declared by the class too.
    const isClass = classOfSymbol(compiler, symbol) !== undefined;
    if (isClass && compiler.typeOfSymbol(symbol) === type) return [];
    return [
      ...(isClass ? [symbol] : []),
      ...compiler.baseTypesOf(type).flatMap((base) => lineageOf(compiler, base)),
    ];
  },
);

export const classOfSymbol = memoizePer((compiler: Compiler, symbol: TsSymbol): KnownClass | undefined => {
  // An interface often has a constant of the same name that is no class.
  const constructor = compiler.isConstructor(symbol) ? compiler.typeOfSymbol(symbol) : undefined;
  if (!constructor || compiler.signaturesOf(constructor, "construct").length === 0) return undefined;
  const instanceType = propertyType(compiler, constructor, "prototype");
  if (!instanceType || compiler.symbolOf(instanceType) !== symbol) return undefined;
  const isSubclassOf = (other: KnownClass): boolean =>
    other.symbol !== undefined && lineageOf(compiler, instanceType).includes(other.symbol);
  return { name: symbol.name, symbol, instanceType, isSubclassOf };
});

const variantClasses = memoize<Compiler, Map<string, KnownClass>>(() => new Map());

/** The variant that a value of this type constructs, if it is a variant's constructor. */
export function variantConstructedBy(compiler: Compiler, type: Type): KnownClass | undefined {
  const instanceType = compiler.propertyOf(type, "~variant") && propertyType(compiler, type, "prototype");
  return instanceType && variantClassOf(compiler, instanceType);
}

/** Whether it is a variant of the runtime's own `Option` or `Result`, whose payload is its constructor's argument. */
export function isBuiltInVariant(compiler: Compiler, instanceType: Type): boolean {
  const symbol = compiler.symbolOf(instanceType);
  const file = symbol?.name === variantOf(compiler, instanceType)?.tag && symbol && compiler.fileOf(symbol);
  return typeof file === "string" && compiler.packageOf(file)?.name === "casewise";
}

/** Whether a variant has no payload. */
export function holdsNothing(compiler: Compiler, instanceType: Type): boolean {
  const payload = propertyType(compiler, instanceType, "value");
  const unit = payload && unitOf(compiler, payload);
  return unit !== undefined && unit.value === undefined;
}

/** The variant that the values of a type belong to. */
export function variantClassOf(compiler: Compiler, instanceType: Type): KnownClass | undefined {
  const variant = variantOf(compiler, instanceType);
  if (!variant) return undefined;
  const classes = variantClasses(compiler);
  const key = JSON.stringify(variant);
  const known: KnownClass = classes.get(key) ?? {
    name: `${variant.sumType}.${variant.tag}`,
    variant,
    instanceType,
    isSubclassOf: (other) => other === known,
  };
  classes.set(key, known);
  return known;
}

/** Classes are told apart by declaration. Their shape only says whether an unrelated one could slip in. */
export function relationOf(compiler: Compiler, type: Type, target: KnownClass): ClassRelation {
  const variant = variantOf(compiler, type);
  if (variant)
    return variant.sumType === target.variant?.sumType && variant.tag === target.variant.tag ? "all" : "none";
  const lineage = lineageOf(compiler, type);
  if (target.symbol && lineage.includes(target.symbol)) return "all";
  // `ReadonlySet` and `ReadonlyMap` are views of the classes, with no constructor of their own.
  if (/^(Set|Map)$/.test(target.name) && compiler.symbolOf(type)?.name === `Readonly${target.name}`)
    return "all";
  const [own] = lineage;
  if (!own) return isViewOf(compiler, type, target.instanceType) ? "all" : "phantom";
  if (lineageOf(compiler, target.instanceType).includes(own)) return "some";
  return compiler.isAssignable(target.instanceType, type) ? "phantom" : "none";
}

/** Whether a type maps over all of a class's own properties, as `Readonly<User>` does. */
function isViewOf(compiler: Compiler, type: Type, instanceType: Type): boolean {
  if (!compiler.aliasOf(type)) return false;
  const properties = compiler.propertiesOf(type);
  const isFromClass = (property: TsSymbol): boolean => {
    const own = compiler.propertyOf(instanceType, property.name);
    return (
      property.name.includes("@") ||
      (own !== undefined && compiler.declarationsOf(own)[0] === compiler.declarationsOf(property)[0])
    );
  };
  return (
    properties.length > 0 &&
    properties.length === compiler.propertiesOf(instanceType).length &&
    properties.every(isFromClass)
  );
}
