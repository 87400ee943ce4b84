import type { Node, TsSymbol, Type } from "@casewise/compiler";
import type { Source } from "../model/source.ts";
import { isFromDeclarationFile } from "../semantics/syntax/constants.ts";
import { importsOf } from "../semantics/syntax/imports.ts";
import { lineageOf } from "../semantics/types/classes.ts";

/**
 * What names the class of a type's values at `spot`. A class that an expression or a function makes goes by
 * a constant that holds it, or else by the class that it extends.
 */
export function constructorOf(source: Source, type: Type, spot: Node): TsSymbol | undefined {
  const { compiler } = source;
  const { is } = compiler;
  const nameOf = (symbol: TsSymbol, isOwn: boolean): TsSymbol | undefined => {
    const [declaration] = isFromDeclarationFile(compiler, symbol) ? [] : compiler.declarationsOf(symbol);
    const home = declaration?.parent;
    if (is(declaration, "ClassExpression") && is(home, "VariableDeclaration"))
      return compiler.symbolAt(home.name);
    const isHidden =
      is(declaration, "ClassExpression") ||
      (is(home, "Block") && compiler.valueInScope(symbol.name, spot) !== symbol);
    return !isHidden ? symbol : isOwn ? constantThatMakes(source, type) : undefined;
  };
  for (const [distance, symbol] of lineageOf(compiler, type).entries()) {
    const name = nameOf(symbol, distance === 0);
    if (name) return name;
  }
  return undefined;
}

/** The only name at the top of the file whose instances have this type. */
function constantThatMakes({ compiler, file }: Source, type: Type): TsSymbol | undefined {
  const names = [
    ...[...importsOf(compiler, file).values()].map(({ local }) => local),
    ...file.statements.flatMap((statement) =>
      compiler.is(statement, "VariableStatement")
        ? statement.declarationList.declarations.map(({ name }) => name)
        : [],
    ),
  ];
  const makers = names
    .flatMap((name) =>
      compiler.is(name, "Identifier") && /^\p{Lu}/u.test(name.text) ? (compiler.symbolAt(name) ?? []) : [],
    )
    .filter((symbol) =>
      compiler
        .signaturesOf(compiler.typeOfSymbol(symbol), "construct")
        .some((signature) => compiler.returnTypeOf(signature) === type),
    );
  return makers.length === 1 ? makers[0] : undefined;
}
