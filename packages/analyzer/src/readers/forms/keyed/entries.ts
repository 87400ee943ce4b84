import type { Compiler, Expression, Node, Nodes, Type } from "@casewise/compiler";
import type { Source } from "../../../model/source.ts";
import { follow, propertyKey } from "../../../semantics/syntax/constants.ts";
import { lastName, unwrap, unwrapKeepingType, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { isExported, referencesTo } from "../../../semantics/syntax/references.ts";
import { indexedType, isCallable, partsOf, unitOf } from "../../../semantics/types/units.ts";

/** One key of a matcher object. */
export interface Entry {
  /** Undefined for keys that are not known until run time. */
  readonly key: string | undefined;
  /** False if the key may be missing at run time. */
  readonly isCertain: boolean;
  /** Whether its handler may be `undefined`, which the libraries take for no key at all. */
  mayBeUndefined?(): boolean;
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
      const key = propertyKey(compiler, property.name);
      return [
        {
          key,
          isCertain: true,
          mayBeUndefined: () => mayBeUndefined(source, handler),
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

/** The type of a call is not asked for: as an argument, it would cost the inference of the whole match. */
function mayBeUndefined(source: Source, handler: Node): boolean {
  const { compiler } = source;
  const node = unwrapKeepingType(compiler, handler as Expression);
  if (compiler.is(node, "ConditionalExpression"))
    return [node.whenTrue, node.whenFalse].some((each) => mayBeUndefined(source, each));
  return lastName(compiler, node) !== undefined && holdsUndefined(compiler, compiler.typeAt(node));
}

function holdsUndefined(compiler: Compiler, type: Type): boolean {
  return partsOf(compiler, type).some((part) => unitOf(compiler, part));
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
  const parts = partsOf(compiler, compiler.typeAt(expression));
  const sureIn = new Map<string, number>();
  let mayHaveMore = false;
  // Spreading `false` or `undefined`, as in `...(isOn && arms)`, adds nothing.
  for (const part of parts.filter((each) => !unitOf(compiler, each))) {
    if (!["object", "intersection"].includes(compiler.shapeOf(part).kind)) return [unknown];
    const properties = compiler.propertiesOf(part);
    // A generic mapped type shows no properties at all.
    const isLiteral = /^(__|\W)object$/.test(compiler.symbolOf(part)?.name ?? "");
    mayHaveMore ||= (properties.length === 0 && !isLiteral) || indexedType(compiler, part) !== undefined;
    for (const property of properties) {
      const type = compiler.typeOfSymbol(property);
      const values = partsOf(compiler, type).filter((each) => !unitOf(compiler, each));
      const isSure = !compiler.isOptional(property) && !holdsUndefined(compiler, type);
      if (values.some((each) => isCallable(compiler, each)))
        sureIn.set(property.name, (sureIn.get(property.name) ?? 0) + Number(isSure));
      else mayHaveMore ||= values.length > 0;
    }
  }
  const entries = [...sureIn]
    .sort()
    .map(([key, count]): Entry => ({ key, isCertain: count === parts.length, node, isShared: true }));
  return mayHaveMore ? [...entries, unknown] : entries;
}
