import ts from "typescript";

/** For each imported name, whether its import leaves open that it is a ref. */
export type Imports = ReadonlyMap<string, { readonly mayBeRef: boolean }>;

/** The code on either side of a name in a template. */
export interface Use {
  readonly before: string;
  readonly after: string;
}

export function importsOf(scripts: readonly { readonly ast: ts.SourceFile }[]): Imports {
  const imports = new Map<string, { mayBeRef: boolean }>();
  const declarations = scripts.flatMap(({ ast }) => ast.statements.filter(ts.isImportDeclaration));
  for (const { importClause, moduleSpecifier } of declarations) {
    const { name, namedBindings: bindings } = importClause ?? {};
    const mayBeRef = (moduleSpecifier as ts.StringLiteral).text !== "ts-pattern";
    if (name) imports.set(name.text, { mayBeRef });
    if (bindings && ts.isNamespaceImport(bindings)) imports.set(bindings.name.text, { mayBeRef: false });
    else for (const each of bindings?.elements ?? []) imports.set(each.name.text, { mayBeRef });
  }
  return imports;
}

/**
 * Whether a template uses a name as a function, class, enum or namespace. Those are no refs, and are left as
 * imported, since the analysis knows a library by its imports.
 */
export function isUsedAsNoRef(name: string, uses: readonly Use[]): boolean {
  if (uses.some(({ before, after }) => after.startsWith("(") || /\b(new|instanceof)\s+$/.test(before)))
    return true;
  return (
    /^\p{Lu}(\p{Ll}|$)/u.test(name) &&
    (uses.some(({ after }) => /^\s*\.\p{Lu}/u.test(after)) ||
      uses.every(({ after }) => /^\s*\.[\w$]+[(<]/.test(after)))
  );
}
