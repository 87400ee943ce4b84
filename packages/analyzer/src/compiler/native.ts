import type * as Ast from "@typescript/native/ast";
import type * as Native from "@typescript/native/sync";
import { lazy, memoize } from "../memo.ts";
import type { ArrayElement, Compiler, Entity, Shape, Signature, Type } from "./compiler.ts";
import { isConstructorFlags, shapeFromFlags } from "./flags.ts";
import { answers, inOneTrip, Siblings, type Answers } from "./native-requests.ts";
import { withAlignedText } from "./native-text.ts";
import { createSyntax, type Node, type SourceFile } from "./nodes.ts";

// The handles are the client's own objects, seen through the opaque types. It keeps one for each id.
type NativeType = Native.Type & Type;
type NativeEntity = Native.Symbol & Entity;
type NativeSignature = Native.Signature & Signature;

/** The user's own `typescript/sync` and `typescript/ast`. */
export interface NativeModules {
  readonly sync: typeof Native;
  readonly ast: typeof Ast;
}

export interface NativeCompiler extends Compiler {
  sourceFile(fileName: string): SourceFile | undefined;
  /** The names of `ownFiles`, without the cost of their trees. */
  ownFileNames(): readonly string[];
}

// The two trees are alike in all that the analyzer reads, but their declared types are unrelated.
const toNative = (node: Node): Ast.Expression => node as unknown as Ast.Expression;
const fromNative = (node: Ast.Node): Node => node as unknown as Node;

/**
 * The compiler interface on TypeScript 7.1 and later. That compiler is another process, and a trip to it
 * costs more than most answers do: so no question is asked twice, and those known in advance go together.
 */
export function nativeCompiler(
  { sync, ast }: NativeModules,
  api: Native.API,
  { program, checker }: Native.Project,
  textOf?: (fileName: string) => string | undefined,
): NativeCompiler {
  const { ElementFlags, ModuleKind, ModuleResolutionKind, SymbolFlags, TypeFlags } = sync;
  const syntax = createSyntax(ast.SyntaxKind, ast.NodeFlags);
  const options = program.getCompilerOptions();
  const isNodeResolution = (kind: number | undefined, names: Record<number, string>): boolean =>
    kind !== undefined && /^Node(1[6-9]|[2-9]\d|Next)$/.test(names[kind] ?? "");

  const fileNames = lazy((): readonly string[] => program.getSourceFileNames());
  // A handle names its file by a key, which is in lower case where the file system ignores case.
  const fileNamesByKey = lazy(
    () => new Map(fileNames().map((fileName) => [api.getCanonicalFileName(fileName), fileName])),
  );
  const sourceFile = (fileName: string): SourceFile | undefined => {
    const file = program.getSourceFile(fileName);
    return file && withAlignedText(fromNative(file) as SourceFile);
  };
  const ownFileNames = lazy(() => {
    const sources = fileNames().filter((fileName) => !/\.d\.([cm]?|[^/]+\.)ts$/.test(fileName));
    const metadata = inOneTrip(api, sources, (fileName) => program.getSourceFileMetadata.gen(fileName));
    return sources.filter((_, index) => !metadata[index]?.isFromExternalLibrary);
  });

  const filesByWord = new Map<string, readonly SourceFile[]>();

  const anyType = lazy(() => checker.getAnyType());
  const neverType = lazy(() => checker.getNeverType());

  const targets = answers((symbols: readonly Native.Symbol[]) =>
    inOneTrip(api, symbols, function* (symbol) {
      const target = symbol.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol;
      return target.flags & SymbolFlags.ExportValue
        ? yield* checker.getExportSymbolOfSymbol.gen(target)
        : target;
    }),
  );
  const isIndirect = (symbol: Native.Symbol | undefined): symbol is Native.Symbol =>
    symbol !== undefined && (symbol.flags & (SymbolFlags.Alias | SymbolFlags.ExportValue)) !== 0;
  const resolveAll = (symbols: readonly (Native.Symbol | undefined)[]): (NativeEntity | undefined)[] => {
    targets.prefetch(symbols.filter(isIndirect));
    return symbols.map((symbol) => {
      const target = isIndirect(symbol) ? targets.get(symbol) : symbol;
      return target && !checker.isUnknownSymbol(target) ? (target as NativeEntity) : undefined;
    });
  };

  const isShorthand = (node: Node): boolean =>
    toNative(node).parent?.kind === ast.SyntaxKind.ShorthandPropertyAssignment;
  /** The names in a path such as `a.b.c`. Once its type is known, they and their types cost the compiler nothing. */
  const namesIn = (node: Node): Node[] => {
    if (syntax.is(node, "PropertyAccessExpression")) return [...namesIn(node.expression), node.name];
    return syntax.is(node, "Identifier") ? [node] : [];
  };
  const names = new Siblings<Node>();
  const entities = answers((nodes: readonly Node[]) => {
    const symbols = checker.getSymbolAtLocation(nodes.map(toNative));
    const found = resolveAll(
      nodes.map((node, index) =>
        isShorthand(node) ? checker.getShorthandAssignmentValueSymbol(toNative(node.parent)) : symbols[index],
      ),
    );
    properties.add([...new Set(nodes.flatMap((node, index) => (names.of(node) && found[index]) ?? []))]);
    return found;
  }, names);
  const types = answers(
    (nodes: readonly Node[]) => checker.getTypeAtLocation(nodes.map(toNative)) as NativeType[],
  );
  // The analyzer mostly goes through all the parts of a union, properties of an object and overloads of a function.
  const parts = new Siblings<Native.Type>();
  const properties = new Siblings<Native.Symbol>();
  const overloads = new Siblings<Native.Signature>();

  const entityTypes = answers((symbols: readonly Native.Symbol[]) => {
    const mayBeMissing = ({ flags }: Native.Symbol): boolean => (flags & SymbolFlags.Optional) !== 0;
    return (
      options.exactOptionalPropertyTypes && symbols.some(mayBeMissing)
        ? inOneTrip(api, symbols, (symbol) => checker.getNonMissingTypeOfSymbol.gen(symbol))
        : checker.getTypeOfSymbol(symbols)
    ) as NativeType[];
  }, properties);
  const numberIndexTypes = answers(
    (owners: readonly Native.Type[]) => inOneTrip(api, owners, (owner) => owner.getNumberIndexType.gen()),
    parts,
  );
  const callSignatures = answers((owners: readonly Native.Type[]) => {
    const found = inOneTrip(api, owners, (owner) => owner.getCallSignatures.gen());
    overloads.add(found.flat());
    return found;
  }, parts);
  const parameters = answers(
    (signatures: readonly Native.Signature[]) =>
      inOneTrip(api, signatures, (each) => each.getParameters.gen()),
    overloads,
  );

  const partsOf = (type: Native.UnionOrIntersectionType): NativeType[] => {
    const found = type.getTypes();
    if (type.isUnionType()) parts.add(found.filter(({ flags }) => flags & TypeFlags.Object));
    return found as NativeType[];
  };

  const shapeOf = (type: Native.Type): Shape =>
    shapeFromFlags(type.flags, TypeFlags, {
      isUnresolved: () => type !== anyType(),
      isEmpty: () => checker.isTypeAssignableTo(type, neverType()),
      isEnumMember: () => ((type.getSymbol()?.flags ?? 0) & SymbolFlags.EnumMember) !== 0,
      parts: () => partsOf(type as Native.UnionOrIntersectionType),
      value: () => (type as Native.LiteralType).value,
      texts: () => (type as Native.TemplateLiteralType).texts,
    });

  const typeArgumentsOf = memoize((type: Native.Type) =>
    type.isTypeReference() ? (checker.getTypeArguments(type) as NativeType[]) : [],
  );

  const elementsOf = (type: Native.Type): ArrayElement[] | undefined => {
    if (type.isTupleType()) {
      const elementTypes = typeArgumentsOf(type);
      return type.getTarget().elementFlags.map((flags, index) => {
        const own = elementTypes[index] as NativeType;
        if (flags & ElementFlags.Required) return { type: own, count: "one" };
        if (flags & ElementFlags.Optional) return { type: own, count: "optional" };
        const spread = flags & ElementFlags.Variadic ? own.getNumberIndexType() : undefined;
        return { type: (spread as NativeType | undefined) ?? own, count: "rest" };
      });
    }
    const element = numberIndexTypes.get(type);
    return element && checker.isArrayLikeType(type)
      ? [{ type: element as NativeType, count: "rest" }]
      : undefined;
  };

  const listedProperties = new Map<Native.Type, ReadonlyMap<string, Native.Symbol>>();
  const propertyLists = answers((owners: readonly Native.Type[]) =>
    inOneTrip(api, owners, (owner) => owner.getProperties.gen()),
  );
  const propertiesOf = memoize((type: Native.Type) => {
    const found = propertyLists.get(type);
    properties.add(found);
    listedProperties.set(type, new Map(found.map((property) => [property.name, property])));
    return found as NativeEntity[];
  });

  const propertiesByName = new Map<string, Answers<Native.Type, Native.Symbol | undefined>>();
  const propertiesNamed = (name: string): Answers<Native.Type, Native.Symbol | undefined> => {
    const known = propertiesByName.get(name);
    if (known) return known;
    const created = answers((owners: readonly Native.Type[]) => {
      const found = inOneTrip(api, owners, (owner) => owner.getProperty.gen(name));
      properties.add(found.filter((property) => property !== undefined));
      return found;
    }, parts);
    propertiesByName.set(name, created);
    return created;
  };

  const exportsOf = (module: Native.Symbol): ReadonlyMap<string, Entity> => {
    const symbols = module.flags & SymbolFlags.Module ? checker.getExportsOfModule(module) : [];
    const resolved = resolveAll(symbols);
    return new Map(
      symbols.flatMap(({ name }, index) => (resolved[index] ? [[name, resolved[index]] as const] : [])),
    );
  };

  const knownAssignable = memoize((source: Native.Type) =>
    memoize((target: Native.Type) => checker.isTypeAssignableTo(source, target)),
  );

  return {
    ...syntax,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    importsNeedExtensions:
      isNodeResolution(options.moduleResolution, ModuleResolutionKind) ||
      isNodeResolution(options.module, ModuleKind),

    sourceFile,
    fileNames,
    ownFileNames,
    ownFiles: () => ownFileNames().flatMap((fileName) => sourceFile(fileName) ?? []),
    ownFilesWith(word) {
      if (!filesByWord.has(word)) {
        const fileNames = ownFileNames().filter((fileName) => textOf?.(fileName)?.includes(word) ?? true);
        filesByWord.set(
          word,
          fileNames.flatMap((fileName) => sourceFile(fileName) ?? []),
        );
      }
      return filesByWord.get(word) ?? [];
    },
    prefetchTypes(nodes) {
      types.prefetch(nodes);
      names.add(nodes.flatMap(namesIn));
      parts.add(nodes.map(types.get));
    },
    prefetchEntities: entities.prefetch,
    prefetchProperties(symbols: readonly NativeEntity[]) {
      entityTypes.prefetch(symbols);
      propertyLists.prefetch(symbols.map(entityTypes.get).filter(({ flags }) => flags & TypeFlags.Object));
    },

    entityAt: entities.get,
    valueInScope: (name, location) =>
      resolveAll([checker.resolveName(name, SymbolFlags.Value, toNative(location), false)])[0],
    exportsOf: memoize((module: Entity) => exportsOf(module as NativeEntity)),
    declarationsOf: ({ declarations }: NativeEntity) =>
      declarations.flatMap((handle) => handle.resolve() ?? []).map(fromNative),
    fileOf: ({ declarations: [first] }: NativeEntity) => first && fileNamesByKey().get(first.path),
    isOptional: (property: NativeEntity) => (property.flags & SymbolFlags.Optional) !== 0,
    isConstructor: (entity: NativeEntity) => isConstructorFlags(entity.flags, SymbolFlags),
    typeOfEntity: (entity: NativeEntity) => entityTypes.get(entity),

    typeAt: types.get,
    contextualType: (node) => checker.getContextualType(toNative(node)) as NativeType | undefined,
    shapeOf: memoize((type: Type) => shapeOf(type as NativeType)),
    constraintOf: memoize(
      (type: Type) => checker.getBaseConstraintOfType(type as NativeType) as NativeType | undefined,
    ),
    entityOf: (type: NativeType) => type.getSymbol() as NativeEntity | undefined,
    aliasOf: (type: NativeType) => type.getAliasSymbol() as NativeEntity | undefined,
    aliasArgumentsOf: (type: NativeType) => type.getAliasTypeArguments() as readonly NativeType[],
    holesOf: (type: NativeType) =>
      (type.isTemplateLiteralType()
        ? type.getTypes()
        : type.isStringMappingType()
          ? [type.getTarget()]
          : []) as NativeType[],
    elementsOf: memoize((type: Type) => elementsOf(type as NativeType)),
    propertiesOf: (type: NativeType) => propertiesOf(type),
    propertyOf: (type: NativeType, name) =>
      (listedProperties.get(type)?.get(name) ?? propertiesNamed(name).get(type)) as NativeEntity | undefined,
    indexTypeOf: (type: NativeType, key) =>
      (key === "string" ? type.getStringIndexType() : type.getNumberIndexType()) as NativeType | undefined,
    typeArgumentsOf: (type: NativeType) => typeArgumentsOf(type),
    baseTypesOf: (type: NativeType) =>
      ((type.isTypeReference() ? type.getTarget() : type).getBaseTypes() ?? []) as NativeType[],
    isAssignable: (source: NativeType, target: NativeType) => knownAssignable(source)(target),

    signaturesOf: (type: NativeType, kind) =>
      (kind === "call" ? callSignatures.get(type) : type.getConstructSignatures()) as NativeSignature[],
    resolvedSignature: (call) => checker.getResolvedSignature(toNative(call)) as NativeSignature,
    parametersOf: (signature: NativeSignature) => parameters.get(signature) as NativeEntity[],
    returnTypeOf: (signature: NativeSignature) => signature.getReturnType() as NativeType,
    predicateOf: memoize((signature: Signature) => {
      const predicate = checker.getTypePredicateOfSignature(signature as NativeSignature);
      if (predicate?.kind === sync.TypePredicateKind.This)
        return { parameter: "this" as const, type: predicate.type as NativeType };
      if (predicate?.kind !== sync.TypePredicateKind.Identifier) return undefined;
      return { parameter: predicate.parameterIndex, type: predicate.type as NativeType };
    }),
  };
}
