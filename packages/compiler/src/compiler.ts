import type { Inventory } from "./inventory.ts";
import type { Runner } from "./jobs.ts";
import type { Call, Expression, Node, SourceFile, Syntax } from "./nodes.ts";
import type { Package } from "./packages.ts";

declare const handle: unique symbol;

/** Handles are opaque, and equal only when they are the same object. */
export interface Type {
  readonly [handle]: "type";
}
export interface Signature {
  readonly [handle]: "signature";
}
/** What a name refers to. Plain `Symbol` is taken by the language. */
export interface TsSymbol {
  readonly [handle]: "symbol";
  readonly name: string;
}

export type Primitive = "string" | "number" | "bigint" | "symbol";

export type TypeShape =
  | { readonly kind: "any" | "unresolved" | "unknown" | "never" | "object" | "nonPrimitive" | "generic" }
  | { readonly kind: "union"; readonly parts: readonly Type[] }
  | { readonly kind: "intersection"; readonly parts: readonly Type[] }
  | {
      readonly kind: "literal";
      readonly value: string | number | bigint | boolean | null | undefined;
      readonly isEnumMember: boolean;
    }
  /** A unique symbol, or an enum member whose value is computed. */
  | { readonly kind: "token"; readonly typeOf: "symbol" | "number" }
  | {
      readonly kind: "primitive";
      readonly typeOf: Primitive;
      /** The fixed text of a template literal type, around its holes. */
      readonly texts?: readonly string[];
    };

export interface ArrayElement {
  readonly type: Type;
  readonly count: "one" | "optional" | "rest";
}

export interface Predicate {
  readonly parameter: number | "this";
  readonly type: Type;
}

/**
 * All that the analyzer asks of a compiler. One instance serves one program, and does not outlive it.
 * Nothing here constructs a type, and the order of a union's parts means nothing.
 */
export interface Compiler extends Syntax, Runner {
  inventoryOf(file: SourceFile): Inventory;
  readonly strictNullChecks: boolean;
  readonly rejectsUnreachableCode: boolean;
  /** Whether relative imports must name a file extension. */
  readonly importsNeedExtensions: boolean;

  /** Every file of the program, libraries included. */
  fileNames(): readonly string[];
  /** The package that a file of the program belongs to. */
  packageOf(fileName: string): Package | undefined;
  /** The program's own source: no declaration files, and nothing from a dependency. */
  ownFiles(): readonly SourceFile[];
  /** Those of `ownFiles` that have a word in their text, and perhaps others. It can spare the trees of the rest. */
  ownFilesWith(word: string): readonly SourceFile[];

  /** A hint that these will be asked for, where asking in one go is cheaper. */
  prefetchTypes(nodes: readonly Node[]): void;
  prefetchSymbols(nodes: readonly Node[]): void;

  /** What a name or module specifier refers to, through imports and re-exports. */
  symbolAt(node: Node): TsSymbol | undefined;
  /** The value that `name` would refer to at `location`, through imports and re-exports. */
  valueInScope(name: string, location: Node): TsSymbol | undefined;
  exportsOf(module: TsSymbol): ReadonlyMap<string, TsSymbol>;
  declarationsOf(symbol: TsSymbol): readonly Node[];
  /** The file of the first declaration. It is cheaper than the declaration. */
  fileOf(symbol: TsSymbol): string | undefined;
  /** Where module resolution took each specifier. For a referenced project, that may be an output not in the program. */
  resolvedFiles(specifiers: readonly Node[]): (string | undefined)[];
  isOptional(property: TsSymbol): boolean;
  /** Whether it is a class, or an interface with a variable of the same name, as `Date` is. */
  isConstructor(symbol: TsSymbol): boolean;
  /** For an optional property, `undefined` is part of this type only if it can be stored there. */
  typeOfSymbol(symbol: TsSymbol): Type;

  /** The type of an expression, as narrowed at that spot, or the type that a type node names. */
  typeAt(node: Node): Type;
  contextualType(node: Expression): Type | undefined;
  shapeOf(type: Type): TypeShape;
  constraintOf(type: Type): Type | undefined;
  /** The class, interface, enum member or variable that declares the type. */
  symbolOf(type: Type): TsSymbol | undefined;
  aliasOf(type: Type): TsSymbol | undefined;
  /** What the alias was given, as `T` and `null` in `Exclude<T, null>`. */
  aliasArgumentsOf(type: Type): readonly Type[];
  /** The types in the holes of a template literal type, or inside `Uppercase` and its like. */
  holesOf(type: Type): readonly Type[];
  /** Defined for arrays, tuples and their subtypes. */
  elementsOf(type: Type): readonly ArrayElement[] | undefined;
  propertiesOf(type: Type): readonly TsSymbol[];
  propertyOf(type: Type, name: string): TsSymbol | undefined;
  indexTypeOf(type: Type, key: "string" | "number"): Type | undefined;
  typeArgumentsOf(type: Type): readonly Type[];
  baseTypesOf(type: Type): readonly Type[];
  isAssignable(source: Type, target: Type): boolean;

  signaturesOf(type: Type, kind: "call" | "construct"): readonly Signature[];
  /** The overload that a call picks, or comes closest to, with its type arguments filled in. */
  resolvedSignature(call: Call): Signature | undefined;
  parametersOf(signature: Signature): readonly TsSymbol[];
  returnTypeOf(signature: Signature): Type;
  /** The `x is T` or `this is T` of a signature. */
  predicateOf(signature: Signature): Predicate | undefined;
}
