import type { Entity, Type } from "../compiler/compiler.ts";
import type { Source } from "../source.ts";
import { importsOf } from "../syntax/imports.ts";
import { lineageOf } from "../types/classes.ts";

/** What names the class of a type's values. A class that an expression or a function makes goes by a constant. */
export function constructorOf(source: Source, type: Type): Entity | undefined {
  const { compiler } = source;
  const { is } = compiler;
  const [own] = lineageOf(compiler, type);
  const [declaration] =
    own && !/\.d\.[cm]?ts$/.test(compiler.fileOf(own) ?? "") ? compiler.declarationsOf(own) : [];
  if (!is(declaration, "ClassExpression"))
    return is(declaration?.parent, "Block") ? (constantThatMakes(source, type) ?? own) : own;
  const { parent } = declaration;
  return is(parent, "VariableDeclaration") ? compiler.entityAt(parent.name) : constantThatMakes(source, type);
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
