import {
  inSteps,
  type Compiler,
  type Job,
  type Node,
  type Nodes,
  type SourceFile,
  type TsSymbol,
  type Type,
} from "@casewise/compiler";
import type { Place, Site, SiteVariant, Variant } from "../model/site.ts";
import { mapNote } from "../origin/map-back.ts";
import { variantOf } from "../semantics/types/classes.ts";
import { partsOf, unitOf } from "../semantics/types/units.ts";
import { printable } from "../wording/escape.ts";
import { placeOf } from "./declarations.ts";
import { variantsOfType } from "./variants.ts";

/** An alias, enum or sum type, as plain data. */
export interface NamedType {
  readonly declaredAt: Place;
  readonly isEnum: boolean;
  /** The name that a sum type was made with, which is all that most of its sites know of it. */
  readonly sumType: string | undefined;
  /** Whether no variant is an object. */
  readonly isPlain: boolean;
  /** Empty if it is no union. */
  readonly variants: readonly Variant[];
}

/** The types of a name that a file declares or imports. */
export function* typesNamed(compiler: Compiler, file: SourceFile, name: string): Job<NamedType[]> {
  if (!file.text.includes(name)) return [];
  const inventory = compiler.inventoryOf(file);
  const imported = inventory.ofKind("ImportDeclaration").flatMap(({ importClause }) => {
    const { elements = [] } = (importClause?.namedBindings ?? {}) as {
      elements?: readonly { name: Nodes["Identifier"] }[];
    };
    return elements.map((element) => element.name);
  });
  const declared = [
    ...inventory.ofKind("TypeAliasDeclaration").map((alias) => alias.name),
    ...inventory.named((each) => each === name).filter((each) => isEnumOrConstant(compiler, each)),
  ];
  const names = [...declared, ...imported].filter(({ text }) => text === name);
  return (yield* inSteps(names, (node) => typeNamedBy(compiler, file, node) ?? [])).flat();
}

function isEnumOrConstant({ is }: Compiler, name: Node): boolean {
  const { parent } = name;
  return (is(parent, "EnumDeclaration") || is(parent, "VariableDeclaration")) && parent.name === name;
}

function typeNamedBy(compiler: Compiler, file: SourceFile, name: Node): NamedType | undefined {
  const { is } = compiler;
  const symbol = compiler.symbolAt(name);
  if (!symbol) return undefined;
  const declarations = compiler.declarationsOf(symbol);
  const written = declarations.find(
    (each) => is(each, "TypeAliasDeclaration") || is(each, "EnumDeclaration"),
  );
  const declaration = written ?? declarations.find((each) => is(each, "VariableDeclaration"));
  if (!declaration) return undefined;
  const type = written ? compiler.typeAt(written.name) : valuesOfSumType(compiler, symbol);
  const [part] = type ? partsOf(compiler, type) : [];
  const sumType = part && variantOf(compiler, part)?.sumType;
  const declaredAt = mapNote(compiler, file, placeOf(declaration));
  if (!type || !declaredAt || (!written && sumType === undefined)) return undefined;

  const variants = variantsOfType(compiler, type, symbol).map((each) => ({
    ...each,
    declaredAt: each.declaredAt && mapNote(compiler, file, each.declaredAt),
  }));
  return {
    declaredAt,
    isPlain: partsOf(compiler, type).every((each) => unitOf(compiler, each)),
    isEnum: is(written, "EnumDeclaration"),
    sumType: sumType && printable(sumType),
    variants,
  };
}

/** What `Infer` gives, for a sum type that has no alias beside it. */
function valuesOfSumType(compiler: Compiler, constant: TsSymbol): Type | undefined {
  const from = compiler.propertyOf(compiler.typeOfSymbol(constant), "from");
  const [signature] = from ? compiler.signaturesOf(compiler.typeOfSymbol(from), "call") : [];
  return signature && compiler.returnTypeOf(signature);
}

/**
 * The variants of a site that are those of a type: none if the site is on another union. Two unions may spell a
 * variant alike, so it is the declarations that count.
 * @param namesakes The other types of the same name.
 */
export function variantsOn(
  site: Site,
  type: NamedType,
  namesakes: readonly NamedType[],
  isSameFile: (a: string, b: string) => boolean,
): SiteVariant[] {
  const isSame = (a: Place | undefined, b: Place | undefined): boolean =>
    a !== undefined && b !== undefined && a.start === b.start && isSameFile(a.fileName, b.fileName);
  const byKey = new Map(type.variants.map((variant) => [variant.key, variant]));
  const alike = site.variants.filter(({ key }) => byKey.has(key));
  const { name, declaredAt } = site.union;
  if (isSame(declaredAt, type.declaredAt)) return alike;
  if (namesakes.some((other) => isSame(declaredAt, other.declaredAt))) return [];
  if (!declaredAt && name === type.sumType) return alike.length === site.variants.length ? alike : [];

  const isOwn = (variant: Variant): boolean => {
    if (isSame(variant.declaredAt, byKey.get(variant.key)?.declaredAt)) return true;
    // The key of a member names its enum, also where it is the tag of an object that is declared elsewhere.
    const file = variant.declaredAt?.fileName ?? "";
    return type.isEnum && !namesakes.some((other) => isSameFile(file, other.declaredAt.fileName));
  };
  // The values of all sum types are declared in one place, by the runtime.
  const hasOnePlace = site.variants.every((each) => isSame(each.declaredAt, site.variants[0]?.declaredAt));
  const own = hasOnePlace && !type.isEnum ? [] : alike.filter(isOwn);
  if (own.filter(({ use }) => use !== "leaves").length > 1) return own;

  // `T | undefined` from a `Map` keeps no trace of its alias. With nothing to go by, the very same variants are enough.
  const isTraceless = type.isPlain && !declaredAt && site.variants.every((variant) => !variant.declaredAt);
  return isTraceless && alike.length === byKey.size && alike.length === site.variants.length ? alike : [];
}
