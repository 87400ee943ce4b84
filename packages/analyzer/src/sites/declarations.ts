import { memoizePer, walk, type Compiler, type Node, type TsSymbol } from "@casewise/compiler";
import type { Member, UnitMember, Value } from "@casewise/engine";
import type { Place } from "../model/site.ts";
import { literalValue } from "../semantics/syntax/constants.ts";
import { spanOf } from "../semantics/syntax/expressions.ts";
import { typeInfoOf } from "../semantics/types/members.ts";
import { unitOf } from "../semantics/types/units.ts";

/** Names are followed this far in search of a literal. */
const DEEPEST = 4;

export function placeOf(node: Node): Place {
  return { fileName: node.getSourceFile().fileName, ...spanOf((node as { name?: Node }).name ?? node) };
}

function placeOfSymbol(compiler: Compiler, symbol: TsSymbol | undefined): Place | undefined {
  const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
  return declaration && placeOf(declaration);
}

export function declarationOfObject(
  compiler: Compiler,
  member: Member,
  tagKey: string | undefined,
  holders: readonly TsSymbol[],
): Place | undefined {
  const type = typeInfoOf(member)?.type;
  if (!type) return undefined;
  const tag = tagKey === undefined ? undefined : compiler.propertyOf(type, tagKey);
  const value = tag && unitOf(compiler, compiler.typeOfSymbol(tag))?.value;
  // The tag of a sum value is declared by the runtime, and named in the call of `sumType`.
  const written =
    tag && [tag, ...holders].map((holder) => literalsBehind(compiler, holder).get(value)).find(Boolean);
  return written
    ? placeOf(written)
    : placeOfSymbol(compiler, compiler.aliasOf(type) ?? compiler.symbolOf(type));
}

/** A literal type has no declaration, so it is looked for in those of the names that hold it. */
export function declarationOfUnit(
  compiler: Compiler,
  member: UnitMember,
  holders: readonly TsSymbol[],
): Place | undefined {
  const type = typeInfoOf(member)?.type;
  const shape = type && compiler.shapeOf(type);
  if (type && (shape?.kind === "token" || (shape?.kind === "literal" && shape.isEnumMember)))
    return placeOfSymbol(compiler, compiler.symbolOf(type));
  const { value } = (type && unitOf(compiler, type)) ?? member;
  const found = holders.map((holder) => literalsBehind(compiler, holder).get(value)).find(Boolean);
  return found && placeOf(found);
}

/** The first place of each literal in the declaration of a symbol, or else in those of the names in it. */
const literalsBehind = memoizePer((compiler: Compiler, start: TsSymbol): ReadonlyMap<Value, Node> => {
  const literals = new Map<Value, Node>();
  const seen = new Set([start]);
  let symbols = [start];
  for (let depth = 0; depth < DEEPEST && symbols.length > 0; depth++) {
    const { values, names } = contentsOf(compiler, symbols);
    for (const [value, node] of values) if (!literals.has(value)) literals.set(value, node);
    compiler.prefetchSymbols(names);
    symbols = names.flatMap((name) => {
      const symbol = compiler.symbolAt(name);
      const isNew = symbol && !seen.has(symbol) && !compiler.fileOf(symbol)?.includes("/lib/lib.");
      return isNew && seen.add(symbol) ? symbol : [];
    });
  }
  return literals;
});

/** The fields of an object type lead to all the types of a program, so names are not followed from there. */
function contentsOf(
  compiler: Compiler,
  symbols: readonly TsSymbol[],
): { values: [Value, Node][]; names: Node[] } {
  const { is } = compiler;
  const [values, names]: [[Value, Node][], Node[]] = [[], []];
  for (const declaration of symbols.flatMap((symbol) => compiler.declarationsOf(symbol))) {
    const { type, initializer, members } = declaration as {
      type?: Node;
      initializer?: Node;
      members?: unknown;
    };
    const roots = members ? [declaration] : [type, initializer].filter((each) => each !== undefined);
    for (const root of roots)
      walk(root, (node) => {
        if (isFilter(compiler, node)) return "skip";
        const constant = is(node, "Identifier") ? undefined : literalValue(compiler, node as never);
        if (constant) values.push([constant.value, node]);
        else if (is(node, "PropertyAssignment") && is(node.name, "Identifier"))
          values.push([node.name.text, node.name]);
        else if (is(node, "Identifier") && isReferenceOutsideFields(compiler, node, root)) names.push(node);
        return constant || is(node, "Block") ? "skip" : undefined;
      });
  }
  return { values: values.sort(([, a], [, b]) => a.pos - b.pos), names };
}

/** The second argument of `Extract` or `Exclude` mentions variants, and declares none. */
function isFilter({ is }: Compiler, node: Node): boolean {
  const { parent } = node;
  return (
    is(parent, "TypeReference") &&
    parent.typeArguments?.[1] === node &&
    /^(Extract|Exclude)$/.test(parent.typeName.getText())
  );
}

function isReferenceOutsideFields(compiler: Compiler, name: Node, root: Node): boolean {
  if (!compiler.isTypeKind(name.parent.kind) && !compiler.is(name.parent, "SpreadElement")) return false;
  for (let node = name; node !== root; node = node.parent)
    if ((node.parent as { members?: unknown }).members) return false;
  return true;
}
