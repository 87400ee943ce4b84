import {
  findAll,
  type Compiler,
  type Node,
  type Nodes,
  type SourceFile,
  type TsSymbol,
} from "@casewise/compiler";
import { importsOf } from "./imports.ts";

export type UnionDeclaration = Nodes["TypeAliasDeclaration"] | Nodes["EnumDeclaration"];

export function isUnionDeclaration({ is }: Compiler, node: Node | undefined): node is UnionDeclaration {
  return is(node, "TypeAliasDeclaration") || is(node, "EnumDeclaration");
}

/** The alias or enum that a symbol declares. It may declare a value too. */
export function unionDeclaredBy(
  compiler: Compiler,
  symbol: TsSymbol | undefined,
): UnionDeclaration | undefined {
  return symbol && compiler.declarationsOf(symbol).find((each) => isUnionDeclaration(compiler, each));
}

/** What a name in a comment, such as `Status` or `api.Status`, refers to. Without an offset, any scope of the file will do. */
export function symbolNamed(
  compiler: Compiler,
  file: SourceFile,
  dottedName: string,
  offset: number | undefined,
): TsSymbol | undefined {
  const { is } = compiler;
  const [first = "", ...members] = dottedName.split(".");
  const names = findAll(
    file,
    (node): node is Nodes["Identifier"] => is(node, "Identifier") && node.text === first,
  );
  const declared = names.findLast(
    ({ parent }) =>
      (isUnionDeclaration(compiler, parent) || is(parent, "ModuleDeclaration")) &&
      (offset === undefined || (parent.parent.pos <= offset && offset <= parent.parent.end)),
  );
  // The compiler looks up only names that stand in code, so a global type is known where the file uses it.
  const name =
    declared ??
    importsOf(compiler, file).get(first)?.local ??
    names.find(({ parent }) => is(parent, "TypeReference"));
  return members.reduce(
    (owner, member) => owner && compiler.exportsOf(owner).get(member),
    name ? compiler.symbolAt(name) : compiler.valueInScope(first, file),
  );
}
