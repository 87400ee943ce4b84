import type { Entity, Node, Type } from "@casewise/compiler";
import type { Source } from "../model/source.ts";
import { isFromDeclarationFile } from "../semantics/syntax/constants.ts";
import { importsOf } from "../semantics/syntax/imports.ts";
import { lineageOf } from "../semantics/types/classes.ts";

/**
 * What names the class of a type's values at `spot`. A class that an expression or a function makes goes by
 * a constant that holds it, or else by the class that it extends.
 */
export function constructorOf(source: Source, type: Type, spot: Node): Entity | undefined {
  const { compiler } = source;
  const { is } = compiler;
  const nameOf = (entity: Entity, isOwn: boolean): Entity | undefined => {
    const [declaration] = isFromDeclarationFile(compiler, entity) ? [] : compiler.declarationsOf(entity);
    const home = declaration?.parent;
    if (is(declaration, "ClassExpression") && is(home, "VariableDeclaration"))
      return compiler.entityAt(home.name);
    const isHidden =
      is(declaration, "ClassExpression") ||
      (is(home, "Block") && compiler.valueInScope(entity.name, spot) !== entity);
    return !isHidden ? entity : isOwn ? constantThatMakes(source, type) : undefined;
  };
  for (const [distance, entity] of lineageOf(compiler, type).entries()) {
    const name = nameOf(entity, distance === 0);
    if (name) return name;
  }
  return undefined;
}

/** The only name at the top of the file whose instances have this type. */
function constantThatMakes({ compiler, file }: Source, type: Type): Entity | undefined {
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
      compiler.is(name, "Identifier") && /^\p{Lu}/u.test(name.text) ? (compiler.entityAt(name) ?? []) : [],
    )
    .filter((entity) =>
      compiler
        .signaturesOf(compiler.typeOfEntity(entity), "construct")
        .some((signature) => compiler.returnTypeOf(signature) === type),
    );
  return makers.length === 1 ? makers[0] : undefined;
}
