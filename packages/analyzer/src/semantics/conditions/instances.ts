import type { Compiler, Expression, Node, TsSymbol } from "@casewise/compiler";
import { and, instance, literal, object, test, TRUSTED, typeOf, type Pattern } from "@casewise/engine";
import { follow } from "../syntax/constants.ts";
import { lastName } from "../syntax/expressions.ts";
import { isGlobal } from "../syntax/library.ts";
import { classOfSymbol, lineageOf, variantConstructedBy, type KnownClass } from "../types/classes.ts";
import { typeInfoOf } from "../types/members.ts";
import { ANY_ARRAY, claimed, UNREAD } from "./patterns.ts";

/** The class that an expression names. A variable of a constructor type could hold a subclass, so it names none. */
function classNamedBy(compiler: Compiler, node: Expression): KnownClass | undefined {
  const variant = variantConstructedBy(compiler, compiler.typeAt(node));
  if (variant) return variant;
  const target = follow(compiler, node);
  const name = lastName(compiler, target);
  const symbol = compiler.is(target, "ClassExpression")
    ? compiler.symbolOf(compiler.typeAt(target))
    : name && compiler.symbolAt(name);
  return symbol && classOfSymbol(compiler, symbol);
}

/** Two classes from one factory have one declaration, so the types are all that tells them apart. */
function instanceOfMadeClass(compiler: Compiler, node: Expression): Pattern | undefined {
  const name = lastName(compiler, follow(compiler, node));
  const symbol = name && compiler.symbolAt(name);
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  const variable = compiler.is(declaration, "BindingElement") ? declaration.parent.parent : declaration;
  const isFixed = name
    ? (compiler.is(variable, "VariableDeclaration") && compiler.isConst(variable)) ||
      compiler.is(variable, "PropertyAssignment") ||
      compiler.is(variable, "ShorthandPropertyAssignment")
    : compiler.is(follow(compiler, node), "CallExpression");
  const [signature] = isFixed ? compiler.signaturesOf(compiler.typeAt(node), "construct") : [];
  if (!signature) return undefined;
  const instanceType = compiler.returnTypeOf(signature);
  const isOfThatType = test((member) => {
    const own = typeInfoOf(member)?.type;
    return own && compiler.isAssignable(own, instanceType) ? "always" : "never";
  });
  return claimed(isOfThatType);
}

/** `value instanceof node`. */
export function instanceOf(compiler: Compiler, node: Expression | undefined): Pattern {
  const target = node && classNamedBy(compiler, node);
  if (target?.symbol && decidesOwnInstances(compiler, target.symbol)) return UNREAD;
  if (!target) return and([object([]), (node && instanceOfMadeClass(compiler, node)) ?? UNREAD]);
  if (target.symbol && isGlobal(compiler, target.symbol)) {
    if (target.name === "Array") return ANY_ARRAY;
    if (target.name === "Function") return typeOf("function");
    // An object without a prototype is no instance of `Object`.
    if (target.name === "Object") return and([object([]), TRUSTED]);
  }
  return compiler.elementsOf(target.instanceType)
    ? instanceOfArrayClass(compiler, target)
    : classPattern(target);
}

function decidesOwnInstances(compiler: Compiler, symbol: TsSymbol): boolean {
  const statics = isGlobal(compiler, symbol) ? [] : compiler.propertiesOf(compiler.typeOfSymbol(symbol));
  return statics.some(({ name }) => name.includes("@hasInstance"));
}

/** The engine knows arrays by their elements alone, so only the declared type tells of a subclass. */
function instanceOfArrayClass(compiler: Compiler, target: KnownClass): Pattern {
  const isDeclared = test((member) => {
    const own = typeInfoOf(member)?.type;
    return own && target.symbol && lineageOf(compiler, own).includes(target.symbol) ? "always" : "maybe";
  });
  return and([ANY_ARRAY, isDeclared]);
}

/** An instance of a class. For a variant, naming the tag too lets the engine find the one member at once. */
export function classPattern(target: KnownClass): Pattern {
  return target.variant
    ? and([object([["tag", literal(target.variant.tag)]]), instance(target)])
    : instance(target);
}

/** An instance of a global class such as `Set`. */
export function instanceOfGlobal(compiler: Compiler, name: string, location: Node): Pattern {
  const symbol = compiler.valueInScope(name, location);
  const target = symbol && isGlobal(compiler, symbol) ? classOfSymbol(compiler, symbol) : undefined;
  return target ? instance(target) : and([object([]), UNREAD]);
}
