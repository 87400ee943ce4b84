import type { Compiler, Expression, Type } from "@casewise/compiler";
import {
  and,
  ANY,
  array,
  childrenOf,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  test,
  typeOf,
  type Pattern,
} from "@casewise/engine";
import type { Purpose } from "../../model/match.ts";
import { lineageOf, variantClassOf } from "../types/classes.ts";
import { keyOfProperty } from "../types/keys.ts";
import { typeInfoOf } from "../types/members.ts";
import { isEmptyObject, partsOf, propertyType, unitOf, whyUntyped } from "../types/units.ts";
import { classPattern } from "./instances.ts";
import { claimed, GUARD, NULLISH, optional, UNREAD, UNRESOLVED } from "./patterns.ts";

/** How deep, and how wide, a predicate's object type is taken apart. Beyond that only whole members count. */
const DEEPEST = 3;
const MOST_FIELDS = 8;

/** A function that is called on the value. */
export function guardPattern(compiler: Compiler, node: Expression | undefined, purpose: Purpose): Pattern {
  if (!node || purpose === "proof") return GUARD;
  const type = compiler.typeAt(node);
  const untyped = whyUntyped(compiler, type);
  return untyped ? (untyped === "any" ? UNREAD : UNRESOLVED) : guardOfType(compiler, type);
}

export function guardOfType(compiler: Compiler, type: Type): Pattern {
  const signature = compiler
    .signaturesOf(type, "call")
    .findLast((each) => compiler.predicateOf(each)?.parameter === 0);
  const predicate = signature && compiler.predicateOf(signature);
  if (!predicate) return GUARD;
  const [parameter] = compiler.parametersOf(signature);
  const input = parameter && compiler.typeOfSymbol(parameter);
  const claim = claimed(
    and([
      valuesOfType(compiler, predicate.type, 0),
      not(leftOutByInference(compiler, predicate.type, input)),
    ]),
  );
  return isGenericType(compiler, predicate.type) ? Object.assign(claim, { isGeneric: true }) : claim;
}

/** Whether a pattern holds a generic predicate. A library's types can take one of those for covering everything. */
export function holdsGenericPredicate(pattern: Pattern): boolean {
  return "isGeneric" in pattern || childrenOf(pattern).some(holdsGenericPredicate);
}

function isGenericType(compiler: Compiler, type: Type): boolean {
  const shape = compiler.shapeOf(type);
  return (
    shape.kind === "generic" ||
    ("parts" in shape && shape.parts.some((part) => isGenericType(compiler, part)))
  );
}

/** `x is T`, as a call has filled it in. */
export function predicatePattern(compiler: Compiler, type: Type): Pattern {
  return claimed(valuesOfType(compiler, type, 0));
}

/** In `(x: T | null) => x is T`, the compiler infers a `T` without `null`. */
function leftOutByInference(compiler: Compiler, claimed: Type, input: Type | undefined): Pattern {
  const writtenParts = (type: Type): readonly Type[] => {
    const shape = compiler.shapeOf(type);
    return shape.kind === "union" ? shape.parts : [type];
  };
  const isOpen = (type: Type): boolean => compiler.shapeOf(type).kind === "generic";
  const kept = writtenParts(claimed);
  const offered = input ? writtenParts(input) : [];
  if (!offered.some((part) => isOpen(part) && kept.includes(part))) return NOTHING;
  return or(
    offered
      .filter((part) => !isOpen(part) && !kept.includes(part))
      .map((part) => valuesOfType(compiler, part, 0)),
  );
}

function valuesOfType(compiler: Compiler, type: Type, depth: number): Pattern {
  const inner = (each: Type): Pattern => valuesOfType(compiler, each, depth);
  const shape = compiler.shapeOf(type);
  if (shape.kind === "union") return or(shape.parts.map(inner));
  // As in `T & {}`, which is what `NonNullable<T>` stands for.
  if (shape.kind === "intersection" && shape.parts.some((part) => compiler.shapeOf(part).kind === "generic"))
    return and(shape.parts.map(inner));
  if (shape.kind === "generic" && depth === 0) {
    const name = compiler.aliasOf(type)?.name;
    const [whole, part] = name === undefined ? [] : compiler.aliasArgumentsOf(type).map(inner);
    if (whole && part && name === "Exclude") return and([whole, not(part)]);
    if (whole && part && name === "Extract") return and([whole, part]);
    // Only the compiler could work out any other computed type, and it has not been asked to.
    if (!compiler.symbolOf(type)) return UNREAD;
  }
  return or(partsOf(compiler, type).map((part) => valuesOfPart(compiler, part, depth)));
}

function valuesOfPart(compiler: Compiler, type: Type, depth: number): Pattern {
  const unit = unitOf(compiler, type);
  if (unit) return literal(unit.value);
  const shape = compiler.shapeOf(type);
  if (shape.kind === "primitive" && !shape.texts) return typeOf(shape.typeOf);
  if (shape.kind === "nonPrimitive") return object([]);
  if (["any", "unresolved", "unknown", "generic"].includes(shape.kind)) return ANY;
  if (shape.kind === "object" && isEmptyObject(compiler, type)) return not(NULLISH);
  const variant = variantClassOf(compiler, type);
  const payload = variant && propertyType(compiler, type, "value");
  if (payload) {
    const inside = depth < DEEPEST ? valuesOfType(compiler, payload, depth + 1) : ANY;
    return and([classPattern(variant), object([["value", inside]])]);
  }

  // A generic predicate is not instantiated here, so its type arguments are taken to fit.
  const isGeneric = compiler
    .typeArgumentsOf(type)
    .some(
      (argument, at, all) =>
        at < Math.max(1, all.length - 1) && compiler.shapeOf(argument).kind === "generic",
    );
  const [ownClass] = lineageOf(compiler, type);
  const wholeMembers = test((member) => {
    const own = typeInfoOf(member)?.type;
    if (!own) return "never";
    const isSameClass = isGeneric && ownClass !== undefined && lineageOf(compiler, own).includes(ownClass);
    return isSameClass || compiler.isAssignable(own, type) ? "always" : "never";
  });
  const isPlain = shape.kind === "object" && (!ownClass || ownClass.name === "Array") && depth < DEEPEST;
  return or([wholeMembers, isPlain ? structureOf(compiler, type, depth, isGeneric) : NOTHING]);
}

function structureOf(compiler: Compiler, type: Type, depth: number, isGeneric: boolean): Pattern {
  const inner = (each: Type): Pattern => valuesOfType(compiler, each, depth + 1);
  const elements = compiler.elementsOf(type);
  if (elements) {
    const last = elements.at(-1);
    const rest = last?.count === "rest" ? last : undefined;
    const fixed = rest ? elements.slice(0, -1) : elements;
    if (fixed.some(({ count }) => count !== "one")) return NOTHING;
    return array(
      fixed.map((each) => inner(each.type)),
      rest && inner(rest.type),
    );
  }
  const all = compiler.propertiesOf(type);
  const properties = isGeneric ? all.filter((each) => unitOf(compiler, compiler.typeOfSymbol(each))) : all;
  if (properties.length === 0 || properties.length > MOST_FIELDS) return NOTHING;
  const fields = properties.flatMap((property) => {
    const key = keyOfProperty(compiler, property);
    return key === undefined ? [] : { key, property };
  });
  if (fields.length < properties.length) return NOTHING;
  return object(
    fields.map(({ key, property }) => {
      const field = inner(compiler.typeOfSymbol(property));
      return [key, compiler.isOptional(property) ? optional(field) : present(field)];
    }),
  );
}
