// The compiler keeps no trace of some types that did not resolve, so these are found where they are written.
import { memoizePer, type Compiler, type Node, type TsSymbol, type Type } from "@casewise/compiler";
import { isUnresolved } from "./units.ts";

type Declaration = Node & {
  readonly type?: Node;
  readonly heritageClauses?: readonly (Node & { readonly types: readonly Node[] })[];
};

/** Aliases are followed this far. */
const DEEPEST = 8;

function ownDeclarationsOf(compiler: Compiler, symbol: TsSymbol | undefined): readonly Declaration[] {
  return symbol && !/\.d\.[cm]?ts$/.test(compiler.fileOf(symbol) ?? "")
    ? compiler.declarationsOf(symbol)
    : [];
}

/** A type that did not resolve, and that this one extends or maps over. It could have any key. */
export const unresolvedBaseOf: (compiler: Compiler, type: Type) => Type | undefined = memoizePer(
  (compiler, type) => {
    const [keys] = /^(Record|Omit|Pick)$/.test(compiler.aliasOf(type)?.name ?? "")
      ? compiler.aliasArgumentsOf(type)
      : [];
    if (keys && compiler.shapeOf(keys).kind === "unresolved") return keys;
    const written = ownDeclarationsOf(compiler, compiler.symbolOf(type))
      .flatMap(({ heritageClauses = [] }) => heritageClauses)
      .flatMap((clause) => (clause.getText().startsWith("extends") ? clause.types : []));
    return (
      written.map((base) => compiler.typeAt(base)).find((base) => isUnresolved(compiler, base)) ??
      (written.length > 0
        ? compiler
            .baseTypesOf(type)
            .map((base) => unresolvedBaseOf(compiler, base))
            .find(Boolean)
        : undefined)
    );
  },
);

/** Whether a name is declared with the keys of a type that did not resolve, which the compiler takes for any key. */
export function holdsUnresolvedKeys(compiler: Compiler, symbol: TsSymbol | undefined, depth = 0): boolean {
  const isIn = (node: Declaration): boolean => {
    if (node.type && /^keyof\b/.test(node.getText()) && isUnresolved(compiler, compiler.typeAt(node.type)))
      return true;
    const alias =
      compiler.is(node, "TypeReference") && depth < DEEPEST ? compiler.symbolAt(node.typeName) : undefined;
    return holdsUnresolvedKeys(compiler, alias, depth + 1) || node.forEachChild(isIn) === true;
  };
  return ownDeclarationsOf(compiler, symbol).some(({ type }) => type !== undefined && isIn(type));
}
