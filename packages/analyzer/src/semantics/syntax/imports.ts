import { memoizePer, type Compiler, type Nodes, type SourceFile } from "@casewise/compiler";
import type ts from "typescript";
import { outlineOf } from "./outline.ts";

export interface ImportBinding {
  readonly local: Nodes["Identifier"];
  /** The exported name, `default`, or `*` for a namespace. */
  readonly imported: string;
  readonly module: string;
  readonly declaration: Nodes["ImportDeclaration"];
  readonly specifier?: ts.ImportSpecifier;
  readonly isTypeOnly: boolean;
}

export function importDeclarations(compiler: Compiler, file: SourceFile): Nodes["ImportDeclaration"][] {
  return outlineOf(compiler, file)
    .ofKind("ImportDeclaration")
    .filter(({ parent }) => parent === file);
}

/** Told from the text: the compilers keep this fact in different fields. */
export function isTypeOnlyImport({ importClause }: Nodes["ImportDeclaration"]): boolean {
  return importClause !== undefined && /^type\s*[{*]|^type\s+[^\s,]/.test(importClause.getText());
}

/** The names that a file imports, by local name. */
export const importsOf = memoizePer(
  (compiler: Compiler, file: SourceFile): ReadonlyMap<string, ImportBinding> => {
    const { is } = compiler;
    const bindings = new Map<string, ImportBinding>();
    for (const declaration of importDeclarations(compiler, file)) {
      const { importClause, moduleSpecifier } = declaration;
      if (!importClause || !is(moduleSpecifier, "StringLiteral")) continue;
      const allTypes = isTypeOnlyImport(declaration);
      const add = (local: Nodes["Identifier"], imported: string, specifier?: ts.ImportSpecifier): void => {
        const isTypeOnly = allTypes || specifier?.isTypeOnly === true;
        bindings.set(local.text, {
          local,
          imported,
          module: moduleSpecifier.text,
          declaration,
          specifier,
          isTypeOnly,
        });
      };
      const { name, namedBindings } = importClause;
      if (name) add(name, "default");
      if (is(namedBindings, "NamespaceImport")) add(namedBindings.name, "*");
      else
        for (const each of namedBindings?.elements ?? [])
          add(each.name, (each.propertyName ?? each.name).text, each);
    }
    return bindings;
  },
);
