import type * as Native from "@typescript/native/sync";
import type { ArrayElement, Compiler, Type, TypeShape } from "../compiler.ts";
import { shapeFromFlags } from "../flags.ts";
import { memoize } from "../memo.ts";
import type { Node, Syntax } from "../nodes.ts";
import { toNative, type NativeModules, type NativeSymbol, type NativeType } from "./handles.ts";
import { intactTexts, propertyWithSurrogate } from "./literal-text.ts";
import type { Query } from "./queries.ts";
import type { QueryContext } from "./query-context.ts";

type Types = Pick<
  Compiler,
  | "prefetchTypes"
  | "typeOfSymbol"
  | "typeAt"
  | "contextualType"
  | "shapeOf"
  | "constraintOf"
  | "symbolOf"
  | "aliasOf"
  | "aliasArgumentsOf"
  | "holesOf"
  | "elementsOf"
  | "propertiesOf"
  | "propertyOf"
  | "indexTypeOf"
  | "typeArgumentsOf"
  | "baseTypesOf"
  | "isAssignable"
>;

/** A request for an expression's type has the compiler infer all that it depends on. Most others only read a result. */
const WEIGHT_OF_A_TYPE = 24;

const LONE_SURROGATE = /\p{Cs}/u;

export function nativeTypes(
  { sync }: NativeModules,
  { checker, query, parts, properties, names }: QueryContext,
  syntax: Syntax,
  options: { readonly exactOptionalPropertyTypes?: boolean | undefined },
): Types {
  const { ElementFlags, SymbolFlags, TypeFlags } = sync;
  const intrinsics = query.perKey((method: "getAnyType" | "getNeverType") => checker[method].gen());

  const namesIn = (node: Node): Node[] => {
    if (syntax.is(node, "PropertyAccessExpression")) return [...namesIn(node.expression), node.name];
    return syntax.is(node, "Identifier") ? [node] : [];
  };
  const types = query.perList(
    (nodes: readonly Node[]) => checker.getTypeAtLocation.gen(nodes.map(toNative)),
    undefined,
    WEIGHT_OF_A_TYPE,
  );

  const symbolTypes = query.perList(
    (all: readonly Native.Symbol[]) => checker.getTypeOfSymbol.gen(all),
    properties,
  );
  const storedTypes = query.perKey(
    (symbol: Native.Symbol) => checker.getNonMissingTypeOfSymbol.gen(symbol),
    properties,
  );
  const mayBeMissing = ({ flags }: Native.Symbol): boolean =>
    options.exactOptionalPropertyTypes === true && (flags & SymbolFlags.Optional) !== 0;

  const numberIndexTypes = query.perKey((owner: Native.Type) => owner.getNumberIndexType.gen(), parts);
  const stringIndexTypes = query.perKey((owner: Native.Type) => owner.getStringIndexType.gen());
  const arrayLike = query.perKey((type: Native.Type) => checker.isArrayLikeType.gen(type));
  const contextualTypes = query.perKey((node: Node) => checker.getContextualType.gen(toNative(node)));
  const constraints = query.perKey((type: Native.Type) => checker.getBaseConstraintOfType.gen(type));
  const declarers = query.perKey((type: Native.Type) => type.getSymbol.gen());
  const aliases = query.perKey((type: Native.Type) => type.getAliasSymbol.gen());
  const typeArguments = query.perKey((type: Native.TypeReference) => checker.getTypeArguments.gen(type));
  const tuples = query.perKey((type: Native.TupleTypeReference) => type.getTarget.gen());
  const holes = query.perKey(function* (type: Native.TemplateLiteralType | Native.StringMappingType) {
    return type.isTemplateLiteralType() ? yield* type.getTypes.gen() : [yield* type.getTarget.gen()];
  });
  const baseTypes = query.perKey(function* (type: Native.Type) {
    const declared = type.isTypeReference() ? yield* type.getTarget.gen() : type;
    return (yield* declared.getBaseTypes.gen()) ?? [];
  });
  const assignableTo = memoize((target: Native.Type) =>
    query.perKey((source: Native.Type) => checker.isTypeAssignableTo.gen(source, target)),
  );
  const constituents = query.perKey(function* (type: Native.UnionOrIntersectionType) {
    const found = yield* type.getTypes.gen();
    if (type.isUnionType()) parts.add(found.filter(({ flags }) => flags & TypeFlags.Object));
    return found;
  });

  const shapeOf = (type: Native.Type): TypeShape =>
    shapeFromFlags(type.flags, TypeFlags, {
      isUnresolved: () => type !== intrinsics.get("getAnyType"),
      isEmpty() {
        constituents.prefetch([type as Native.UnionOrIntersectionType]);
        return assignableTo(intrinsics.get("getNeverType")).get(type);
      },
      isEnumMember: () => ((declarers.get(type)?.flags ?? 0) & SymbolFlags.EnumMember) !== 0,
      parts: () => constituents.get(type as Native.UnionOrIntersectionType) as NativeType[],
      value() {
        const { value } = type as Native.LiteralType;
        return typeof value === "string" ? (intactTexts(checker, type, [value])[0] ?? value) : value;
      },
      texts: () => intactTexts(checker, type, (type as Native.TemplateLiteralType).texts),
    });

  const typeArgumentsOf = (type: Native.Type): NativeType[] =>
    type.isTypeReference() ? (typeArguments.get(type) as NativeType[]) : [];

  const elementsOf = (type: Native.Type): ArrayElement[] | undefined => {
    if (type.isTupleType()) {
      const elementTypes = typeArgumentsOf(type);
      return tuples.get(type).elementFlags.map((flags, index) => {
        const own = elementTypes[index] as NativeType;
        if (flags & ElementFlags.Required) return { type: own, count: "one" };
        if (flags & ElementFlags.Optional) return { type: own, count: "optional" };
        const spread = flags & ElementFlags.Variadic ? numberIndexTypes.get(own) : undefined;
        return { type: (spread as NativeType | undefined) ?? own, count: "rest" };
      });
    }
    const element = numberIndexTypes.get(type);
    return element && arrayLike.get(type) ? [{ type: element as NativeType, count: "rest" }] : undefined;
  };

  const listedProperties = new Map<Native.Type, ReadonlyMap<string, Native.Symbol>>();
  const propertyLists = query.perKey(function* (owner: Native.Type) {
    const found = yield* owner.getProperties.gen();
    properties.add(found);
    listedProperties.set(owner, new Map(found.map((property) => [property.name, property])));
    return found;
  }, parts);

  const propertiesByName = new Map<string, Query<Native.Type, Native.Symbol | undefined>>();
  const propertiesNamed = (name: string): Query<Native.Type, Native.Symbol | undefined> => {
    const known = propertiesByName.get(name);
    if (known) return known;
    const created = query.perKey(function* (owner: Native.Type) {
      const found = yield* checker.getPropertyOfType.gen(owner, name);
      // A property is looked up for the sake of its type.
      if (found && !mayBeMissing(found)) symbolTypes.prefetch([found]);
      return found;
    }, parts);
    propertiesByName.set(name, created);
    return created;
  };

  return {
    prefetchTypes(nodes) {
      if (nodes.length > 0) intrinsics.prefetch(["getAnyType", "getNeverType"]);
      types.prefetch(nodes);
      names.add(nodes.flatMap(namesIn));
    },
    typeOfSymbol: (symbol: NativeSymbol) =>
      (mayBeMissing(symbol) ? storedTypes : symbolTypes).get(symbol) as NativeType,

    typeAt: (node) => types.get(node) as NativeType,
    contextualType: (node) => contextualTypes.get(node) as NativeType | undefined,
    shapeOf: memoize((type: Type) => shapeOf(type as NativeType)),
    constraintOf: (type: NativeType) => constraints.get(type) as NativeType | undefined,
    symbolOf: (type: NativeType) => declarers.get(type) as NativeSymbol | undefined,
    aliasOf: (type: NativeType) => aliases.get(type) as NativeSymbol | undefined,
    aliasArgumentsOf: (type: NativeType) => type.getAliasTypeArguments() as readonly NativeType[],
    holesOf: (type: NativeType) =>
      (type.isTemplateLiteralType() || type.isStringMappingType() ? holes.get(type) : []) as NativeType[],
    elementsOf: memoize((type: Type) => elementsOf(type as NativeType)),
    propertiesOf: (type: NativeType) => propertyLists.get(type) as NativeSymbol[],
    propertyOf: (type: NativeType, name) =>
      (listedProperties.get(type)?.get(name) ??
        (LONE_SURROGATE.test(name)
          ? propertyWithSurrogate(propertyLists.get(type), name)
          : propertiesNamed(name).get(type))) as NativeSymbol | undefined,
    indexTypeOf: (type: NativeType, key) =>
      (key === "string" ? stringIndexTypes : numberIndexTypes).get(type) as NativeType | undefined,
    typeArgumentsOf: (type: NativeType) => typeArgumentsOf(type),
    baseTypesOf: (type: NativeType) => baseTypes.get(type) as NativeType[],
    isAssignable: (source: NativeType, target: NativeType) => assignableTo(target).get(source),
  };
}
