import {
  memoize,
  memoizePer,
  type Compiler,
  type Expression,
  type Nodes,
  type Package,
  type SourceFile,
  type TsSymbol,
} from "@casewise/compiler";
import { destructuringOf, follow } from "./constants.ts";
import { lastName, rootOf, unwrap } from "./expressions.ts";
import { importsOf } from "./imports.ts";

const packageNames = memoize(
  (compiler: Compiler) => new Set(compiler.fileNames().map((fileName) => compiler.packageOf(fileName)?.name)),
);

/** Whether any file of the program comes from the package. If none does, its reader has nothing to do. */
export function usesPackage(compiler: Compiler, name: string): boolean {
  return packageNames(compiler).has(name);
}

/** Something that a package declares. */
export interface LibraryName {
  readonly package: Package;
  readonly fileName: string;
  /** The declaring file, without folder or extension. */
  readonly module: string;
  readonly name: string;
}

export const libraryNameOf = memoizePer((compiler: Compiler, symbol: TsSymbol): LibraryName | undefined => {
  const fileName = compiler.fileOf(symbol);
  if (fileName === undefined) return undefined;
  const found = compiler.packageOf(fileName);
  return (
    found && {
      package: found,
      fileName,
      module: /([^/.]*)[^/]*$/.exec(fileName)?.[1] ?? "",
      name: symbol.name,
    }
  );
});

/** What an expression names in a package, by declaration: through renames, namespaces, re-exports and constants. */
export function resolveIn(
  compiler: Compiler,
  packageName: string,
  node: Expression,
): LibraryName | undefined {
  const inPackage = (symbol: TsSymbol | undefined): LibraryName | undefined => {
    const name = symbol && libraryNameOf(compiler, symbol);
    return name?.package.name === packageName ? name : undefined;
  };
  const symbolOf = (expression: Expression): TsSymbol | undefined => {
    const name = lastName(compiler, expression);
    return name && (exportNamedBy(compiler, name) ?? compiler.symbolAt(name));
  };
  const direct = inPackage(symbolOf(node));
  if (direct) return direct;
  const symbol = symbolOf(follow(compiler, node));
  return inPackage(symbol) ?? inPackage(symbol && destructuredProperty(compiler, symbol));
}

/** What `P.name` is, if `P` is an imported module. Its exports tell that without working out any type. */
function exportNamedBy(compiler: Compiler, name: Nodes["Identifier"]): TsSymbol | undefined {
  const { parent } = name;
  if (
    !compiler.is(parent, "PropertyAccessExpression") ||
    parent.name !== name ||
    !compiler.is(parent.expression, "Identifier")
  )
    return undefined;
  const isImported = importsOf(compiler, name.getSourceFile()).has(parent.expression.text);
  const owner = isImported ? compiler.symbolAt(parent.expression) : undefined;
  return owner && compiler.exportsOf(owner).get(name.text);
}

/** The property that `const { name } = owner` takes. */
function destructuredProperty(compiler: Compiler, symbol: TsSymbol): TsSymbol | undefined {
  const origin = destructuringOf(compiler, symbol);
  if (!origin) return undefined;
  const { key } = origin;
  const owner = compiler.typeAt(origin.owner);
  const module = compiler.symbolOf(owner);
  return (module && compiler.exportsOf(module).get(key)) ?? compiler.propertyOf(owner, key);
}

/**
 * Whether a callee is worth resolving. Resolving `a.b` makes the compiler work out the type of `a`,
 * so that is done only for the names in question and for the members of a namespace import.
 */
export function mightName(
  compiler: Compiler,
  file: SourceFile,
  callee: Expression,
  names: readonly string[],
): boolean {
  const node = unwrap(compiler, callee);
  if (!compiler.is(node, "PropertyAccessExpression")) return compiler.is(node, "Identifier");
  if (names.includes(node.name.text)) return true;
  return (
    compiler.is(node.expression, "Identifier") &&
    importsOf(compiler, file).get(node.expression.text)?.imported === "*"
  );
}

/** Whether an expression names an imported module, or one that such a module exports. */
export function isModule(compiler: Compiler, node: Expression): boolean {
  const [root, name] = [rootOf(compiler, node), lastName(compiler, node)];
  const binding = compiler.is(root, "Identifier") && importsOf(compiler, node.getSourceFile()).get(root.text);
  if (!binding || !name) return false;
  if (name === root && binding.imported === "*") return true;
  // The compilers name a module by its quoted path.
  return compiler.symbolAt(name === root ? binding.local : name)?.name.startsWith('"') === true;
}

/** Whether the standard library declares it. */
export function isGlobal(compiler: Compiler, symbol: TsSymbol): boolean {
  return /(^|\/)lib\.[\w.]*d\.ts$/.test(compiler.fileOf(symbol) ?? "");
}

/** Whether the name in `value.name(…)` is a method of the standard library, or at least of no other type that we know. */
export function isBuiltInMethod(compiler: Compiler, name: Nodes["Identifier"]): boolean {
  const symbol = compiler.symbolAt(name);
  return !symbol || isGlobal(compiler, symbol);
}
