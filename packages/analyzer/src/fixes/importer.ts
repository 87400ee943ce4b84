import { posix } from "node:path";
import { append, type Compiler, type Node, type Nodes, type TsSymbol } from "@casewise/compiler";
import type { Edit } from "../model/finding.ts";
import type { Source } from "../model/source.ts";
import { componentName } from "../origin/names.ts";
import {
  importDeclarations,
  importsOf,
  isTypeOnlyImport,
  type ImportBinding,
} from "../semantics/syntax/imports.ts";
import { skipTrailingComments } from "../semantics/syntax/lines.ts";
import { isIdentifierName, quoted } from "../wording/escape.ts";
import { insertItems } from "./lists.ts";
import { styleOf } from "./style.ts";

/** The name under which a module exports the symbol: the usual one, if it has several. */
export function exportedName(
  compiler: Compiler,
  module: TsSymbol,
  symbol: TsSymbol,
  usualName: string,
): string | undefined {
  const names = [...compiler.exportsOf(module)].flatMap(([name, exported]) =>
    exported === symbol ? name : [],
  );
  return names.includes(usualName) ? usualName : names.sort()[0];
}

/** As `exportedName`, but not through `export type`. */
function valueName(
  compiler: Compiler,
  module: TsSymbol | undefined,
  symbol: TsSymbol,
  usualName: string,
): string | undefined {
  const name = module && exportedName(compiler, module, symbol, usualName);
  if (!module || name === undefined) return undefined;
  return compiler.propertyOf(compiler.typeOfSymbol(module), name) && name;
}

/** An ambient `const enum` has no object, and the project's own declaration file may have no module behind it. */
function mayNotExist(compiler: Compiler, symbol: TsSymbol): boolean {
  const [declaration] = compiler.declarationsOf(symbol);
  if (!compiler.is(declaration, "EnumDeclaration")) return false;
  const { fileName } = declaration.getSourceFile();
  const has = (keyword: string): boolean =>
    declaration.modifiers?.some((each) => each.getText() === keyword) === true;
  if (!/\.d\.[cm]?ts$/.test(fileName)) return has("declare");
  return has("const") || !fileName.includes("/node_modules/");
}

/** Gathers the imports that one fix needs. */
export class Importer {
  readonly #source: Source;
  readonly #location: Node;
  /** Import specifiers to add, by module. */
  readonly #added = new Map<string, string[]>();
  /** Imports of a type only that must become imports of the value. */
  readonly #promoted = new Set<ImportBinding>();
  readonly #taken = new Set<string>();

  constructor(source: Source, location: Node) {
    this.#source = source;
    this.#location = location;
  }

  /** Imports the symbol and gives its local name; undefined if no module that we can name exports it. */
  importOf(symbol: TsSymbol, usualName: string): string | undefined {
    const { compiler, file } = this.#source;
    if (mayNotExist(compiler, symbol)) return undefined;
    for (const binding of importsOf(compiler, file).values()) {
      const { local, isTypeOnly, specifier, declaration } = binding;
      if (!isTypeOnly || !specifier || compiler.valueInScope(local.text, this.#location) !== symbol) continue;
      if (
        valueName(compiler, compiler.symbolAt(declaration.moduleSpecifier), symbol, usualName) === undefined
      )
        return undefined;
      this.#promoted.add(binding);
      return local.text;
    }
    const exporter = this.#exporterOf(symbol, usualName);
    return (
      exporter &&
      this.add(exporter.module, exporter.name, exporter.name === "default" ? usualName : exporter.name)
    );
  }

  /** Imports `name` under a local name like `base` that is still free. */
  add(module: string, name: string, base: string): string | undefined {
    const { compiler, file } = this.#source;
    const bindings = importsOf(compiler, file);
    // Adding an import to a file that has none could turn a script or a CommonJS file into something else.
    if (importDeclarations(compiler, file).length === 0 || !isIdentifierName(name) || base === "default")
      return undefined;
    let local = base;
    const isTaken = (candidate: string): boolean =>
      this.#taken.has(candidate) ||
      bindings.has(candidate) ||
      compiler.valueInScope(candidate, this.#location) !== undefined ||
      file.statements.some(
        (statement) => (statement as { name?: Nodes["Identifier"] }).name?.text === candidate,
      );
    for (let suffix = 2; isTaken(local); suffix++) local = `${base}${suffix}`;
    this.#taken.add(local);
    const specifier = local === name ? local : `${name} as ${local}`;
    append(this.#added, module, specifier);
    return local;
  }

  #exporterOf(symbol: TsSymbol, usualName: string): { module: string; name: string } | undefined {
    const { compiler, file } = this.#source;
    const nameIn = (module: TsSymbol | undefined): string | undefined =>
      valueName(compiler, module, symbol, usualName);
    for (const { moduleSpecifier } of importDeclarations(compiler, file)) {
      const name = nameIn(compiler.symbolAt(moduleSpecifier));
      if (name !== undefined) return { module: (moduleSpecifier as Nodes["StringLiteral"]).text, name };
    }
    const home = compiler.declarationsOf(symbol)[0]?.getSourceFile();
    if (!home || home === file || home.fileName.includes("/node_modules/")) return undefined;
    const name = nameIn(compiler.symbolAt(home));
    return name === undefined ? undefined : { module: this.#relativeModule(home.fileName), name };
  }

  #relativeModule(home: string): string {
    const { compiler, file } = this.#source;
    const fileName = componentName(home) ?? home;
    const path = posix.relative(posix.dirname(file.fileName), fileName).replace(/^(?!\.\.\/)/, "./");
    const example =
      [...importsOf(compiler, file).values()].find(({ module }) => module.startsWith("."))?.module ?? "";
    if (/\.[cm]?tsx?$/.test(example) && !/\.d\.[cm]?ts$/.test(path)) return path;
    const needsExtension = compiler.importsNeedExtensions || /\.[cm]?jsx?$/.test(example);
    return path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, (_, format: string) =>
      needsExtension || format ? `.${format}js` : "",
    );
  }

  edits(): Edit[] {
    const { compiler, file } = this.#source;
    const { eol, quote, semicolon } = styleOf(this.#source);
    const declarations = importDeclarations(compiler, file);
    const edits = [...new Set([...this.#promoted].map(({ declaration }) => declaration))].flatMap((each) =>
      this.#promote(each),
    );
    for (const [module, specifiers] of this.#added) {
      const list = declarations
        .filter(
          (each) =>
            (each.moduleSpecifier as Nodes["StringLiteral"]).text === module && !isTypeOnlyImport(each),
        )
        .map(({ importClause }) => importClause?.namedBindings)
        .find((bindings) => compiler.is(bindings, "NamedImports"));
      if (list?.elements.length) {
        edits.push(...insertItems(this.#source, list, list.elements, list.elements.length, () => specifiers));
        continue;
      }
      const start = skipTrailingComments(file.text, declarations.at(-1)?.end ?? 0);
      edits.push({
        start,
        end: start,
        text: `${eol}import { ${specifiers.join(", ")} } from ${quoted(module, quote)}${semicolon}`,
      });
    }
    return edits;
  }

  /** `import type { A, B }` becomes `import { type A, B }`, and `import { type B }` loses its `type`. */
  #promote(declaration: Nodes["ImportDeclaration"]): Edit[] {
    const { compiler, file } = this.#source;
    const dropKeyword = (node: Node): Edit => {
      const start = node.getStart();
      return { start, end: start + (/^type\s*/.exec(node.getText())?.[0].length ?? 0), text: "" };
    };
    const bindings = [...importsOf(compiler, file).values()].filter(
      (each) => each.declaration === declaration,
    );
    const specifiers = (promoted: boolean): Node[] =>
      bindings.flatMap((each) => (this.#promoted.has(each) === promoted && each.specifier) || []);
    if (!isTypeOnlyImport(declaration) || !declaration.importClause) return specifiers(true).map(dropKeyword);
    return [
      dropKeyword(declaration.importClause),
      ...specifiers(false).map((node) => ({ start: node.getStart(), end: node.getStart(), text: "type " })),
    ];
  }
}
