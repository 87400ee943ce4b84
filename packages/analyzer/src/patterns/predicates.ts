import {
  and,
  ANY,
  array,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  test,
  TRUSTED,
  typeOf,
  type Pattern,
} from "@casewise/engine";
import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression } from "../compiler/nodes.ts";
import type { Purpose } from "../match.ts";
import { lineageOf } from "../types/classes.ts";
import { originOf } from "../types/members.ts";
import { partsOf, unitOf, whyUntyped } from "../types/units.ts";
import { GUARD, optional, UNREAD } from "./common.ts";

/** How deep, and how wide, a predicate's object type is taken apart. Beyond that only whole members count. */
const DEEPEST = 3;
const MOST_FIELDS = 8;

/** A function that is called on the value. */
export function guardPattern(compiler: Compiler, node: Expression | undefined, purpose: Purpose): Pattern {
  if (!node || purpose === "proof") return GUARD;
  const type = compiler.typeAt(node);
  return whyUntyped(compiler, type) ? UNREAD : guardOfType(compiler, type);
}

export function guardOfType(compiler: Compiler, type: Type): Pattern {
  const predicates = compiler.signaturesOf(type, "call").map((signature) => compiler.predicateOf(signature));
  const predicate = predicates.findLast((each) => each?.parameter === 0);
  return predicate ? predicatePattern(compiler, predicate.type) : GUARD;
}

/** `x is T`. It counts as taking all of `T` and nothing else, but may do either with any value. */
export function predicatePattern(compiler: Compiler, type: Type): Pattern {
  return or([and([valuesOfType(compiler, type, 0), TRUSTED]), not(TRUSTED)]);
}

function valuesOfType(compiler: Compiler, type: Type, depth: number): Pattern {
  return or(partsOf(compiler, type).map((part) => valuesOfPart(compiler, part, depth)));
}

function valuesOfPart(compiler: Compiler, type: Type, depth: number): Pattern {
  const unit = unitOf(compiler, type);
  if (unit) return literal(unit.value);
  const shape = compiler.shapeOf(type);
  if (shape.kind === "primitive" && !shape.texts) return typeOf(shape.typeOf);
  if (shape.kind === "nonPrimitive") return object([]);
  if (["any", "unresolved", "unknown", "generic"].includes(shape.kind)) return ANY;

  // A generic predicate is not instantiated here, so its type arguments are taken to fit.
  const isGeneric = compiler
    .typeArgumentsOf(type)
    .some(
      (argument, at, all) =>
        at < Math.max(1, all.length - 1) && compiler.shapeOf(argument).kind === "generic",
    );
  const [ownClass] = lineageOf(compiler, type);
  const wholeMembers = test((member) => {
    const own = originOf(member)?.type;
    if (!own) return "never";
    const isSameClass = isGeneric && ownClass !== undefined && lineageOf(compiler, own).includes(ownClass);
    return isSameClass || compiler.isAssignable(own, type) ? "always" : "never";
  });
  const isPlain = shape.kind === "object" && !ownClass && depth < DEEPEST;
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
  const properties = isGeneric ? all.filter((each) => unitOf(compiler, compiler.typeOfEntity(each))) : all;
  if (properties.length === 0 || properties.length > MOST_FIELDS) return NOTHING;
  return object(
    properties.map((property) => {
      const field = inner(compiler.typeOfEntity(property));
      return [property.name, compiler.isOptional(property) ? optional(field) : present(field)];
    }),
  );
}
