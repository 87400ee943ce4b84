// The type of a collection that has no annotation: its enum, or what is looked up in it.
import { append, memoize, type Compiler, type Expression, type Node } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import { enclosingFunction } from "../../../semantics/syntax/control-flow.ts";
import { asMethodCall, lastName, unwrap } from "../../../semantics/syntax/expressions.ts";
import { soleResultOf, type FunctionNode } from "../../../semantics/syntax/functions.ts";
import { unionDeclaredBy } from "../../../semantics/syntax/named-type.ts";
import type { Collection, Contents } from "./collections.ts";
import { asWrittenIn, variantTypeOf, type VariantType } from "./variant-type.ts";

/** The `Size` of `Size.Small`, or of the key `[Size.Small]`. */
export function ownerOfMember(compiler: Compiler, item: Node): Expression | undefined {
  const node = unwrap(
    compiler,
    compiler.is(item, "ComputedPropertyName") ? item.expression : (item as Expression),
  );
  return compiler.is(node, "PropertyAccessExpression") ? node.expression : undefined;
}

/** An object of constants counts as an enum if a type has its name. */
export function enumOf(compiler: Compiler, { items }: Contents): VariantType | undefined {
  const owners = items.map(({ node }) => ownerOfMember(compiler, node));
  const names = owners.map((owner) => owner && lastName(compiler, owner));
  const [name] = names;
  if (!name || names.some((each) => each?.text !== name.text)) return undefined;
  const declaredBy = unionDeclaredBy(compiler, compiler.symbolAt(name));
  const found = declaredBy && variantTypeOf(compiler, compiler.typeAt(declaredBy.name));
  return found && { ...found, declaredBy };
}

/** `list.includes(key)`, `table[key]` and their kin. */
export interface Search {
  readonly node: Expression;
  readonly collection: Expression;
  readonly key: Expression;
}

export const TESTS_MEMBERSHIP = /^(includes|has|indexOf)$/;

export function searchesIn({ compiler, outline }: Source, methods: RegExp): Search[] {
  const calls = outline
    .callsNamed((name) => methods.test(name))
    .flatMap((node) => {
      const [collection, key] = [asMethodCall(compiler, node)?.receiver, node.arguments[0]];
      return collection && key ? { node, collection, key } : [];
    });
  const accesses = outline
    .ofKind("ElementAccessExpression")
    .map((node) => ({ node, collection: node.expression, key: node.argumentExpression }));
  return [...calls, ...accesses];
}

const searchesByName = memoize((source: Source): ReadonlyMap<string, readonly Search[]> => {
  const byName = new Map<string, Search[]>();
  for (const search of searchesIn(source, /^(includes|has|indexOf|get)$/)) {
    const name = lastName(source.compiler, search.collection);
    if (name && !literalValue(source.compiler, search.key)) append(byName, name.text, search);
  }
  return byName;
});

/** The name of the variable or property that holds a collection. */
export function holderOf({ is }: Compiler, { whole: { parent } }: Collection): Node | undefined {
  return is(parent, "VariableDeclaration") ||
    is(parent, "PropertyDeclaration") ||
    is(parent, "PropertyAssignment")
    ? parent.name
    : undefined;
}

/** The searches of its file that may be in a collection, going by its name. */
export function searchesOf(source: Source, collection: Collection): readonly Search[] {
  const { compiler } = source;
  const { form, whole } = collection;
  const { parent } = whole;
  if (form === "object" && compiler.is(parent, "ElementAccessExpression") && parent.expression === whole)
    return [{ node: parent, collection: whole, key: parent.argumentExpression }];
  const named = searchesByName(source).get(holderOf(compiler, collection)?.getText() ?? "") ?? [];
  return named.filter(({ node }) => compiler.is(node, "ElementAccessExpression") === (form === "object"));
}

/** The types of what its file looks for in a collection, as they are declared. */
export function searchedTypes(source: Source, collection: Collection): VariantType[] {
  const { compiler } = source;
  const { whole } = collection;
  return searchesOf(source, collection).flatMap((search) => {
    const name = lastName(compiler, search.collection);
    const symbol = name && compiler.symbolAt(name);
    if (name && !(symbol && compiler.declarationsOf(symbol).includes(whole.parent))) return [];
    return typeOfKey(compiler, search) ?? [];
  });
}

function typeOfKey(compiler: Compiler, { node, key }: Search): VariantType | undefined {
  const owner = enclosingFunction(compiler, node) as FunctionNode;
  const claim = claimOf(compiler, owner);
  const declaredBy = unwrap(compiler, key);
  if (claim?.parameter === declaredBy.getText() && soleResultOf(compiler, owner)) {
    const claimed = variantTypeOf(compiler, compiler.typeAt(claim.type));
    if (claimed) return asWrittenIn(compiler, claim.type, claimed);
  }
  const name = lastName(compiler, declaredBy);
  const symbol = name && compiler.symbolAt(name);
  const found = variantTypeOf(compiler, symbol ? compiler.typeOfSymbol(symbol) : compiler.typeAt(declaredBy));
  return found && { ...found, declaredBy };
}

/** The `x is T` that a function is declared with. */
export function claimOf({ is }: Compiler, owner: Node): { parameter: string; type: Node } | undefined {
  const { type: result } = owner as { type?: Node };
  return is(result, "TypePredicate") && result.type && !result.assertsModifier
    ? { parameter: result.parameterName.getText(), type: result.type }
    : undefined;
}
