import { memoize, type Compiler, type Node, type Nodes } from "@casewise/compiler";

/** Helpers that gather a union. Others, such as `Extract`, filter one that is declared elsewhere. */
const GATHERS = /^(ReturnType|InstanceType|Values?Of|Values)$/;
const FILTERS = /^(Extract|Exclude|Omit|Pick|Record|Parameters|Promise|(Readonly)?Array)$/;

/** The functions with which schema libraries make a union, and those with which they make none. */
const MAKES_A_UNION = /union|variant|\bx?or\(/i;
const SCHEMA_OF_ONE_TYPE = /^[\w$]+\s*\.((strict|loose)?object|struct|array|record|enum|string|number)\(/i;

/** The constants of a block that are made by a call, as a schema is. */
const callsIn = memoize((block: Node & { statements?: readonly Node[] }) => {
  const calls = new Map<string, Node>();
  for (const statement of block.statements ?? []) {
    const { declarationList } = statement as Partial<Nodes["VariableStatement"]>;
    for (const { name, type, initializer } of declarationList?.declarations ?? [])
      if (!type && initializer && (initializer as Partial<Nodes["CallExpression"]>).arguments)
        calls.set(name.getText(), initializer);
  }
  return calls;
});

/**
 * Whether a type, going by its text, may work out a union that is written nowhere: from the values of an object,
 * the results of functions or a schema.
 */
export function isDerived(compiler: Compiler, alias: Nodes["TypeAliasDeclaration"], type: Node): boolean {
  // What a generic alias works out depends on its arguments.
  if (alias.typeParameters) return false;
  const { is } = compiler;
  const derives = (inner: Node): boolean => isDerived(compiler, alias, inner);
  const mayBeUnion = (query: Nodes["TypeQuery"]): boolean => {
    const [owner = ""] = query.exprName.getText().split(".");
    const call = callsIn(alias.parent).get(owner)?.getText();
    return call === undefined || !SCHEMA_OF_ONE_TYPE.test(call) || MAKES_A_UNION.test(call);
  };
  if (is(type, "ParenthesizedType")) return derives(type.type);
  if (is(type, "TypeQuery")) return mayBeUnion(type);
  // One field by its name is a type that its owner declares.
  if (is(type, "IndexedAccessType"))
    return !/^(["'][^"']*["']|\d+)$/.test(type.indexType.getText()) || derives(type.objectType);
  if (!is(type, "TypeReference") || !type.typeArguments) return false;
  const name = type.typeName.getText();
  return GATHERS.test(name) || (!FILTERS.test(name) && type.typeArguments.some(derives));
}
