import type { Compiler, Expression, Node, TsSymbol, Type } from "@casewise/compiler";
import type { Union } from "../model/site.ts";
import { copyIn } from "../semantics/references/copies.ts";
import { lastName, unwrap } from "../semantics/syntax/expressions.ts";
import { declaredSpaces } from "../semantics/types/spaces.ts";
import { nameOfType, partsOf } from "../semantics/types/units.ts";
import { placeOf } from "./declarations.ts";
import { variantsIn } from "./variants.ts";

/** How the subject of a site is declared. */
export interface Declared {
  readonly union: Union | undefined;
  /** The names whose declarations may spell the variants out. */
  readonly symbols: readonly TsSymbol[];
}

/** The alias, enum or sum type that a symbol's declaration names, also in `Status | undefined` and `T extends Status`. */
function namedIn(compiler: Compiler, symbol: TsSymbol | undefined, type: Type): TsSymbol | undefined {
  const shape = compiler.shapeOf(type);
  const constraint = shape.kind === "generic" ? compiler.constraintOf(type) : undefined;
  if (constraint && constraint !== type) return namedIn(compiler, undefined, constraint);
  const own =
    shape.kind === "union" && nameOfType(compiler, type)
      ? (compiler.aliasOf(type) ?? compiler.symbolOf(type))
      : undefined;
  if (own && !compiler.fileOf(own)?.includes("/lib/lib.")) return own;
  const written = symbol && (compiler.declarationsOf(symbol)[0] as { type?: Node } | undefined)?.type;
  const parts = compiler.is(written, "UnionType")
    ? written.types.filter((part) => !/^(null|undefined)$/.test(part.getText()))
    : [written];
  const [only] = parts;
  return parts.length === 1 && compiler.is(only, "TypeReference")
    ? namedIn(compiler, undefined, compiler.typeAt(only))
    : undefined;
}

export function declaredAs(compiler: Compiler, type: Type, symbol?: TsSymbol): Declared {
  const named = namedIn(compiler, symbol, type);
  const [declaration] = named ? compiler.declarationsOf(named) : [];
  return {
    union: named && { name: named.name, declaredAt: declaration && placeOf(declaration) },
    symbols: [named, symbol].filter((each) => each !== undefined),
  };
}

function declaredOfName(compiler: Compiler, node: Expression): Declared & { readonly type: Type } {
  const name = lastName(compiler, node);
  const symbol = name && compiler.symbolAt(name);
  const type = symbol ? compiler.typeOfSymbol(symbol) : compiler.typeAt(node);
  const declared = declaredAs(compiler, type, symbol);
  return {
    type,
    ...(declared.union
      ? declared
      : { ...declaredAs(compiler, compiler.typeAt(node)), symbols: declared.symbols }),
  };
}

/** A `switch` on `shape.kind` is a site on the type of `shape`. */
export function declaredOfSubject(compiler: Compiler, subject: Expression): Declared {
  const node = unwrap(compiler, subject);
  const own = declaredOfName(compiler, subject);
  const read = compiler.is(node, "PropertyAccessExpression")
    ? { owner: node.expression, key: node.name.text }
    : copyIn(compiler, node);
  const owner = read && declaredOfName(compiler, read.owner);
  if (!owner || variantsIn(compiler, declaredSpaces(compiler).of(owner.type)).tagKey !== read.key) return own;
  const tags = partsOf(compiler, owner.type).flatMap((part) => compiler.propertyOf(part, read.key) ?? []);
  return { union: owner.union ?? own.union, symbols: [...tags, ...owner.symbols] };
}
