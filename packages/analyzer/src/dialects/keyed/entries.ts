import type { Expression, Node, Nodes } from "../../compiler/nodes.ts";
import type { Source } from "../../source.ts";
import { follow, isExported, literalValue, propertyKey, referencesTo } from "../../syntax/constants.ts";
import { unwrap, wrapperOf } from "../../syntax/expressions.ts";
import { isCallable, partsOf } from "../../types/units.ts";

/** One key of a matcher object. */
export interface Entry {
  /** Undefined for keys that are not known until run time. */
  readonly key: string | undefined;
  /** False if the key may be missing at run time. */
  readonly isCertain: boolean;
  /** Where findings point: the key if it is written in this file, or else what brings it in. */
  readonly node: Node;
  /** The property, if it is written in this file. */
  readonly property?: Nodes["ObjectLiteralExpression"]["properties"][number] | undefined;
  readonly handler?: Node | undefined;
  /** Whether other matches may use the same property. */
  readonly isShared: boolean;
}

/** The keys of a matcher object in the order written, repeated ones too. */
export function entriesOf(source: Source, expression: Expression): Entry[] {
  const { compiler, file } = source;
  const { is } = compiler;
  const seen = new Set<Node>();

  const read = (written: Expression, site: Node, wasShared: boolean): Entry[] => {
    const node = follow(compiler, written);
    if (!is(node, "ObjectLiteralExpression")) return entriesOfType(source, written, site);
    if (seen.has(node)) return [{ key: undefined, isCertain: false, node: site, isShared: true }];
    seen.add(node);
    const isLocal = node.getSourceFile() === file;
    const isShared =
      wasShared || !isLocal || (node !== unwrap(compiler, written) && !isUsedOnce(source, node));
    return node.properties.flatMap((property): Entry[] => {
      if (is(property, "SpreadAssignment"))
        return read(property.expression, isLocal ? property : site, isShared);
      const handler = is(property, "PropertyAssignment")
        ? property.initializer
        : is(property, "ShorthandPropertyAssignment")
          ? property.name
          : property;
      const isLeftOut = is(property, "PropertyAssignment") && isUndefined(source, property.initializer);
      if (isLeftOut) return [];
      const key = propertyKey(compiler, property.name);
      return [
        {
          key,
          isCertain: true,
          node: isLocal ? property.name : site,
          property: isLocal ? property : undefined,
          handler,
          isShared,
        },
      ];
    });
  };
  return read(expression, expression, false);
}

function isUndefined({ compiler }: Source, node: Expression): boolean {
  const constant = literalValue(compiler, node);
  return constant !== undefined && constant.value === undefined;
}

function isUsedOnce({ compiler }: Source, literal: Expression): boolean {
  const variable = wrapperOf(compiler, literal).parent;
  if (!compiler.is(variable, "VariableDeclaration") || !compiler.is(variable.name, "Identifier"))
    return false;
  return !isExported(compiler, variable) && referencesTo(compiler, variable.name).length === 1;
}

/** An object that cannot be followed to its literal is known by its type, which may leave keys out. */
function entriesOfType({ compiler }: Source, expression: Expression, node: Node): Entry[] {
  const unknown: Entry = { key: undefined, isCertain: false, node, isShared: true };
  const [type, ...others] = partsOf(compiler, compiler.typeAt(expression));
  if (!type || others.length > 0 || !["object", "intersection"].includes(compiler.shapeOf(type).kind))
    return [unknown];
  const properties = compiler.propertiesOf(type);
  const handlers = properties.filter((each) =>
    partsOf(compiler, compiler.typeOfEntity(each)).some((part) => isCallable(compiler, part)),
  );
  const entries = handlers.map((each): Entry => ({
    key: each.name,
    isCertain: !compiler.isOptional(each),
    node,
    isShared: true,
  }));
  // A generic mapped type shows no properties at all.
  const mayHaveMore =
    properties.length === 0 ||
    handlers.length < properties.length ||
    compiler.indexTypeOf(type, "number") ||
    compiler.indexTypeOf(type, "string");
  return mayHaveMore ? [...entries, unknown] : entries;
}
