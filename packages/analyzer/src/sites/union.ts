import type { Compiler, Expression, Node, TsSymbol, Type } from "@casewise/compiler";
import type { Union } from "../model/site.ts";
import { copyIn } from "../semantics/references/copies.ts";
import { lastName, unwrap } from "../semantics/syntax/expressions.ts";
import { isGlobal } from "../semantics/syntax/library.ts";
import { isUnionDeclaration } from "../semantics/syntax/named-type.ts";
import { variantOf } from "../semantics/types/classes.ts";
import { declaredSpaces } from "../semantics/types/spaces.ts";
import { nameOfType, partsOf, unitOf } from "../semantics/types/units.ts";
import { printable } from "../wording/escape.ts";
import { placeOf } from "./declarations.ts";
import { variantsIn } from "./variants.ts";

/** How the subject of a site is declared. */
export interface Declared {
  readonly union: Union | undefined;
  /** The names whose declarations may spell the variants out. */
  readonly symbols: readonly TsSymbol[];
}

/** The type that a declaration names, also in `Status | undefined`. Some aliases leave no trace in their type. */
function writtenIn(compiler: Compiler, symbol: TsSymbol | undefined): TsSymbol | undefined {
  const written = symbol && (compiler.declarationsOf(symbol)[0] as { type?: Node } | undefined)?.type;
  const [only, other] = compiler.is(written, "UnionType")
    ? written.types.filter((part) => !/^(null|undefined)$/.test(part.getText()))
    : [written];
  const named = !other && compiler.is(only, "TypeReference") ? compiler.symbolAt(only.typeName) : undefined;
  const isType = (node: Node): boolean =>
    compiler.is(node, "TypeAliasDeclaration") || compiler.is(node, "EnumDeclaration");
  return named && !isGlobal(compiler, named) && compiler.declarationsOf(named).some(isType)
    ? named
    : undefined;
}

function aliasOrEnumOf(compiler: Compiler, type: Type): TsSymbol | undefined {
  const { kind } = compiler.shapeOf(type);
  const constraint = kind === "generic" ? compiler.constraintOf(type) : undefined;
  if (constraint && constraint !== type) return aliasOrEnumOf(compiler, constraint);
  const own =
    kind === "union" && nameOfType(compiler, type)
      ? (compiler.aliasOf(type) ?? compiler.symbolOf(type))
      : undefined;
  return own && !isGlobal(compiler, own) ? own : enumOf(compiler, type);
}

/** `Size | undefined` has no name, but its members know their enum. */
function enumOf(compiler: Compiler, type: Type): TsSymbol | undefined {
  const owners = partsOf(compiler, type).flatMap((part) => {
    const shape = compiler.shapeOf(part);
    if (shape.kind === "literal" && shape.value == null) return [];
    const member = shape.kind === "literal" && shape.isEnumMember ? compiler.symbolOf(part) : undefined;
    return [member && compiler.declarationsOf(member)[0]?.parent];
  });
  const [owner] = owners;
  return compiler.is(owner, "EnumDeclaration") && owners.every((each) => each === owner)
    ? compiler.symbolAt(owner.name)
    : undefined;
}

export function declaredAs(compiler: Compiler, type: Type, symbol?: TsSymbol): Declared {
  const written = writtenIn(compiler, symbol);
  // The alias of every sum type is the runtime's own.
  const [part] = written ? [] : partsOf(compiler, type).filter((each) => !unitOf(compiler, each));
  const sumType = part && variantOf(compiler, part)?.sumType;
  if (sumType !== undefined) return { union: { name: printable(sumType) }, symbols: [] };
  const named = written ?? aliasOrEnumOf(compiler, type);
  const [declaration] = named ? compiler.declarationsOf(named) : [];
  return {
    union: named && { name: named.name, declaredAt: declaration && placeOf(declaration) },
    symbols: [named, symbol].filter((each) => each !== undefined),
  };
}

/** `node` declares an alias or an enum, or is an expression of the type. */
export function declaredBy(compiler: Compiler, node: Node): Declared {
  if (!isUnionDeclaration(compiler, node)) return declaredOfSubject(compiler, node as Expression);
  return {
    union: { name: node.name.text, declaredAt: placeOf(node) },
    symbols: [compiler.symbolAt(node.name) ?? []].flat(),
  };
}

/** The declaration of a function names the type of its result, as that of a variable does. */
function functionCalledBy(compiler: Compiler, node: Expression): TsSymbol | undefined {
  const name = compiler.is(node, "CallExpression") ? lastName(compiler, node.expression) : undefined;
  const symbol = name && compiler.symbolAt(name);
  const [only, overload] = symbol ? compiler.declarationsOf(symbol) : [];
  return !overload && (only as { parameters?: unknown } | undefined)?.parameters ? symbol : undefined;
}

function declaredOfName(compiler: Compiler, node: Expression): Declared & { readonly type: Type } {
  const name = lastName(compiler, node);
  const symbol = name && compiler.symbolAt(name);
  const type = symbol ? compiler.typeOfSymbol(symbol) : compiler.typeAt(node);
  const declared = declaredAs(compiler, type, symbol ?? functionCalledBy(compiler, node));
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
