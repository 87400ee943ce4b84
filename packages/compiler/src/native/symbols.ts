import type * as Native from "@typescript/native/sync";
import type { Compiler, TsSymbol } from "../compiler.ts";
import { isConstructorFlags } from "../flags.ts";
import { memoize } from "../memo.ts";
import type { Node } from "../nodes.ts";
import { fromNative, toNative, type NativeModules, type NativeSymbol } from "./handles.ts";
import type { QueryContext } from "./query-context.ts";
import { keepByteOrderMarks } from "./text.ts";

type Symbols = Pick<
  Compiler,
  | "prefetchSymbols"
  | "symbolAt"
  | "valueInScope"
  | "exportsOf"
  | "declarationsOf"
  | "isOptional"
  | "isConstructor"
>;

export function nativeSymbols(
  { sync: { SymbolFlags }, ast }: NativeModules,
  { checker, query, names, properties }: QueryContext,
): Symbols {
  const targets = query.perKey(function* (symbol: Native.Symbol) {
    const target = symbol.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol;
    return target.flags & SymbolFlags.ExportValue
      ? yield* checker.getExportSymbolOfSymbol.gen(target)
      : target;
  });
  const isIndirect = (symbol: Native.Symbol | undefined): symbol is Native.Symbol =>
    symbol !== undefined && (symbol.flags & (SymbolFlags.Alias | SymbolFlags.ExportValue)) !== 0;
  const resolve = (symbol: Native.Symbol | undefined): NativeSymbol | undefined => {
    const target = isIndirect(symbol) ? targets.get(symbol) : symbol;
    return target && !checker.isUnknownSymbol(target) ? (target as NativeSymbol) : undefined;
  };

  const isShorthand = (node: Node): boolean =>
    toNative(node).parent?.kind === ast.SyntaxKind.ShorthandPropertyAssignment;
  const symbols = query.perList(function* (nodes: readonly Node[]) {
    const found = yield* checker.getSymbolAtLocation.gen(nodes.map(toNative));
    targets.prefetch(found.filter(isIndirect));
    properties.add([...new Set(found.filter((each): each is Native.Symbol => !!each && !isIndirect(each)))]);
    return found;
  }, names);
  const shorthandValues = query.perKey((node: Node) =>
    checker.getShorthandAssignmentValueSymbol.gen(toNative(node.parent)),
  );

  const exportLists = query.perKey((module: Native.Symbol) => checker.getExportsOfModule.gen(module));
  const exportsOf = (module: Native.Symbol): ReadonlyMap<string, TsSymbol> => {
    const all = module.flags & SymbolFlags.Module ? exportLists.get(module) : [];
    targets.prefetch(all.filter(isIndirect));
    return new Map(
      all.flatMap((symbol) => {
        const target = resolve(symbol);
        return target ? [[symbol.name, target] as const] : [];
      }),
    );
  };

  return {
    prefetchSymbols: (nodes) => symbols.prefetch(nodes.filter((node) => !isShorthand(node))),

    symbolAt: (node) => resolve((isShorthand(node) ? shorthandValues : symbols).get(node)),
    valueInScope: (name, location) =>
      resolve(checker.resolveName(name, SymbolFlags.Value, toNative(location), false)),
    exportsOf: memoize((module: TsSymbol) => exportsOf(module as NativeSymbol)),
    declarationsOf: memoize((symbol: TsSymbol) => {
      const nodes = (symbol as NativeSymbol).declarations
        .flatMap((handle) => handle.resolve() ?? [])
        .map(fromNative);
      for (const node of nodes) keepByteOrderMarks(node.getSourceFile());
      return nodes;
    }),
    isOptional: (property: NativeSymbol) => (property.flags & SymbolFlags.Optional) !== 0,
    isConstructor: (symbol: NativeSymbol) => isConstructorFlags(symbol.flags, SymbolFlags),
  };
}
