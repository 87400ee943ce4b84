import type TypeScript from "typescript";
import type { ArrayElement, Compiler, Signature, TsSymbol, Type, TypeShape } from "./compiler.ts";
import { isConstructorFlags, shapeFromFlags } from "./flags.ts";
import { walkedInventory } from "./inventory.ts";
import { runInOrder } from "./jobs.ts";
import { lazy, memoize } from "./memo.ts";
import { resolvedFileOf } from "./module-syntax.ts";
import { createSyntax, type Node } from "./nodes.ts";
import { packageFinder, type ReadFile } from "./packages.ts";

// The handles are the compiler's own objects, seen through the opaque types.
type ClassicType = TypeScript.Type & Type;
type ClassicSymbol = TypeScript.Symbol & TsSymbol;
type ClassicSignature = TypeScript.Signature & Signature;

const compilers = new WeakMap<TypeScript.TypeChecker, Compiler>();

/** The compiler interface on TypeScript 5.4 to 6. One program always gives the same instance, and so keeps its caches. */
export function classicCompiler(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  readFile: ReadFile = ts.sys.readFile,
): Compiler {
  // Keyed by checker: a cancelled check makes the program drop its own, and the types of two must not mix.
  const checker = program.getTypeChecker();
  let compiler = compilers.get(checker);
  if (!compiler) compilers.set(checker, (compiler = create(ts, program, checker, readFile)));
  return compiler;
}

function create(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  checker: TypeScript.TypeChecker,
  readFile: ReadFile,
): Compiler {
  const options = program.getCompilerOptions();
  const strictByDefault = Number.parseInt(ts.version) >= 6;
  const isNodeResolution = (kind: number | undefined, names: Record<number, string>): boolean =>
    kind !== undefined && /^Node(1[6-9]|[2-9]\d|Next)$/.test(names[kind] ?? "");

  const resolve = (symbol: TypeScript.Symbol | undefined): ClassicSymbol | undefined => {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!target || checker.isUnknownSymbol(target)) return undefined;
    return checker.getExportSymbolOfSymbol(target) as ClassicSymbol;
  };

  const valueOf = (type: TypeScript.Type): string | number | bigint | boolean => {
    if (type.flags & ts.TypeFlags.BooleanLiteral)
      return checker.isTypeAssignableTo(type, checker.getTrueType());
    const { value } = type as TypeScript.LiteralType;
    return typeof value === "object" ? BigInt(value.base10Value) * (value.negative ? -1n : 1n) : value;
  };

  const shapeOf = (type: ClassicType): TypeShape =>
    shapeFromFlags(type.flags, ts.TypeFlags, {
      isUnresolved: () => type !== checker.getAnyType(),
      isEmpty: () => checker.isTypeAssignableTo(type, checker.getNeverType()),
      isEnumMember: () => ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.EnumMember) !== 0,
      parts: () => (type as TypeScript.Type as TypeScript.UnionType).types as ClassicType[],
      value: () => valueOf(type),
      texts: () => (type as TypeScript.Type as TypeScript.TemplateLiteralType).texts,
    });

  const referenceOf = (type: TypeScript.Type): TypeScript.TypeReference | undefined =>
    type.flags & ts.TypeFlags.Object && (type as TypeScript.ObjectType).objectFlags & ts.ObjectFlags.Reference
      ? (type as TypeScript.TypeReference)
      : undefined;

  const elementsOf = (type: ClassicType): ArrayElement[] | undefined => {
    const reference = referenceOf(type);
    if (reference && checker.isTupleType(type)) {
      const types = checker.getTypeArguments(reference);
      return (reference.target as TypeScript.TupleType).elementFlags.map((flags, index) => {
        const own = types[index] as ClassicType;
        if (flags & ts.ElementFlags.Required) return { type: own, count: "one" };
        if (flags & ts.ElementFlags.Optional) return { type: own, count: "optional" };
        const spread = flags & ts.ElementFlags.Variadic ? own.getNumberIndexType() : undefined;
        return { type: (spread as ClassicType | undefined) ?? own, count: "rest" };
      });
    }
    const element = type.getNumberIndexType();
    return element && checker.isArrayLikeType(type)
      ? [{ type: element as ClassicType, count: "rest" }]
      : undefined;
  };

  const typeOfSymbol = (symbol: ClassicSymbol): Type => {
    // Only the call that takes a location leaves out the `undefined` that stands for a missing key.
    const location = options.exactOptionalPropertyTypes && program.getSourceFiles()[0]?.endOfFileToken;
    const type = location
      ? checker.getTypeOfSymbolAtLocation(symbol, location)
      : checker.getTypeOfSymbol(symbol);
    return type as ClassicType;
  };

  const exportsOf = (module: ClassicSymbol): ReadonlyMap<string, TsSymbol> =>
    new Map(
      (module.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(module) : []).flatMap((symbol) => {
        const target = resolve(symbol);
        return target ? [[symbol.name, target] as const] : [];
      }),
    );

  const symbolAt = (node: Node): TsSymbol | undefined =>
    resolve(
      !ts.isSourceFile(node) && ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node),
    );

  const ownFiles = lazy(() =>
    program
      .getSourceFiles()
      .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)),
  );

  const syntax = createSyntax(ts.SyntaxKind, ts.NodeFlags);
  return {
    ...syntax,
    inventoryOf: (file) => walkedInventory(syntax, file),
    strictNullChecks: options.strictNullChecks ?? options.strict ?? strictByDefault,
    rejectsUnreachableCode: options.allowUnreachableCode === false,
    importsNeedExtensions:
      isNodeResolution(options.moduleResolution, ts.ModuleResolutionKind) ||
      isNodeResolution(options.module, ts.ModuleKind),

    fileNames: lazy(() => program.getSourceFiles().map((file) => file.fileName)),
    packageOf: packageFinder(readFile),
    ownFiles,
    ownFilesWith: ownFiles,
    run: (jobs) => jobs.map(runInOrder),
    prefetchTypes: () => {},
    prefetchSymbols: () => {},

    symbolAt,
    valueInScope: (name, location) =>
      resolve(checker.resolveName(name, location, ts.SymbolFlags.Value, false)),
    exportsOf: memoize((module: TsSymbol) => exportsOf(module as ClassicSymbol)),
    declarationsOf: (symbol: ClassicSymbol) => symbol.declarations ?? [],
    fileOf: (symbol: ClassicSymbol) => symbol.declarations?.[0]?.getSourceFile().fileName,
    resolvedFiles: (specifiers) => specifiers.map((each) => resolvedFileOf(program, each)),
    isOptional: (property: ClassicSymbol) => (property.flags & ts.SymbolFlags.Optional) !== 0,
    isConstructor: (symbol: ClassicSymbol) => isConstructorFlags(symbol.flags, ts.SymbolFlags),
    typeOfSymbol,

    typeAt: memoize((node: Node) => checker.getTypeAtLocation(node) as ClassicType),
    contextualType: (node) => checker.getContextualType(node) as ClassicType | undefined,
    shapeOf: memoize((type: Type) => shapeOf(type as ClassicType)),
    constraintOf: (type: ClassicType) => checker.getBaseConstraintOfType(type) as ClassicType | undefined,
    symbolOf: (type: ClassicType) => type.getSymbol() as ClassicSymbol | undefined,
    aliasOf: (type: ClassicType) => type.aliasSymbol as ClassicSymbol | undefined,
    aliasArgumentsOf: (type: ClassicType) => (type.aliasTypeArguments ?? []) as readonly ClassicType[],
    holesOf: (type: ClassicType & { types?: ClassicType[]; type?: ClassicType }) =>
      type.flags & (ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping)
        ? [type.types ?? type.type ?? []].flat()
        : [],
    elementsOf,
    propertiesOf: (type: ClassicType) => checker.getPropertiesOfType(type) as ClassicSymbol[],
    propertyOf: (type: ClassicType, name) =>
      checker.getPropertyOfType(type, name) as ClassicSymbol | undefined,
    indexTypeOf: (type: ClassicType, key) =>
      (key === "string" ? type.getStringIndexType() : type.getNumberIndexType()) as ClassicType | undefined,
    typeArgumentsOf: (type: ClassicType) => {
      const reference = referenceOf(type);
      return reference ? (checker.getTypeArguments(reference) as ClassicType[]) : [];
    },
    baseTypesOf: (type: ClassicType) =>
      ((referenceOf(type)?.target ?? type).getBaseTypes() ?? []) as TypeScript.Type[] as ClassicType[],
    isAssignable: (source: ClassicType, target: ClassicType) => checker.isTypeAssignableTo(source, target),

    signaturesOf: (type: ClassicType, kind) =>
      (kind === "call" ? type.getCallSignatures() : type.getConstructSignatures()) as ClassicSignature[],
    resolvedSignature: (call) => checker.getResolvedSignature(call) as ClassicSignature | undefined,
    parametersOf: (signature: ClassicSignature) => signature.getParameters() as ClassicSymbol[],
    returnTypeOf: (signature: ClassicSignature) => signature.getReturnType() as ClassicType,
    predicateOf: (signature: ClassicSignature) => {
      const predicate = checker.getTypePredicateOfSignature(signature);
      if (predicate?.kind === ts.TypePredicateKind.This)
        return { parameter: "this", type: predicate.type as ClassicType };
      if (predicate?.kind !== ts.TypePredicateKind.Identifier) return undefined;
      return { parameter: predicate.parameterIndex, type: predicate.type as ClassicType };
    },
  };
}
