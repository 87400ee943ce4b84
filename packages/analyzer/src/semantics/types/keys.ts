import type { Compiler, Node, TsSymbol, Type } from "@casewise/compiler";
import { isToken, type Key, type Token } from "@casewise/engine";
import { unitOf } from "./units.ts";

/** The compilers give a property that is keyed by a symbol a name such as `__@iterator@12`. */
const SYMBOL_KEY = /^(?:__|[^\0-\x7f])@(.*)@\d+$/;

/** Whether a property's name is no key of the object: it stands for a symbol, is private, or is for the types alone. */
export function isInternalName(name: string): boolean {
  return /^(__@|__#|[#~]|[^\0-\x7f][@#])/.test(name);
}

/** The symbol that a computed name such as `[TAG]` spells. */
export function symbolNamedBy(compiler: Compiler, name: Node | undefined): Token | undefined {
  if (!compiler.is(name, "ComputedPropertyName")) return undefined;
  const value = unitOf(compiler, compiler.typeAt(name.expression))?.value;
  return isToken(value) && value.typeOf === "symbol" ? value : undefined;
}

function symbolOfProperty(compiler: Compiler, property: TsSymbol): Token | undefined {
  const [declaration] = SYMBOL_KEY.test(property.name) ? compiler.declarationsOf(property) : [];
  return symbolNamedBy(compiler, (declaration as { name?: Node } | undefined)?.name);
}

/** The key of a property; undefined if a pattern cannot name it. */
export function keyOfProperty(compiler: Compiler, property: TsSymbol): Key | undefined {
  return isInternalName(property.name) ? symbolOfProperty(compiler, property) : property.name;
}

export function propertyAtKey(compiler: Compiler, type: Type, key: Key): TsSymbol | undefined {
  if (typeof key === "string") return compiler.propertyOf(type, key);
  // A property of a mapped type has no declaration, and is known by the symbol's name alone.
  return compiler
    .propertiesOf(type)
    .find(
      (property) =>
        SYMBOL_KEY.exec(property.name)?.[1] === key.name &&
        (symbolOfProperty(compiler, property) ?? key) === key,
    );
}
