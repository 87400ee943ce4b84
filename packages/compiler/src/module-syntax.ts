import type TypeScript from "typescript";
import type { Compiler } from "./compiler.ts";
import type { Node, SourceFile } from "./nodes.ts";

/** Public in the native compiler. Every classic one, of which there will be no more, has them undeclared. */
interface ModuleFields {
  readonly imports: readonly Node[];
  readonly moduleAugmentations: readonly Node[];
  readonly externalModuleIndicator: unknown;
}

const moduleFieldsOf = (file: SourceFile): ModuleFields => file as SourceFile & ModuleFields;

/** Every way in which the text names another module: imports, re-exports, import types, `require` and JSDoc. */
function specifiersOf(file: SourceFile): readonly Node[] {
  return moduleFieldsOf(file).imports.filter(({ pos }) => pos >= 0);
}

/** Undeclared, in 5.4 to 6. */
interface ClassicResolutions {
  getResolvedModuleFromModuleSpecifier(
    specifier: Node,
  ): TypeScript.ResolvedModuleWithFailedLookupLocations | undefined;
}

export function resolvedFileOf(program: TypeScript.Program, specifier: Node): string | undefined {
  const resolution = (
    program as TypeScript.Program & ClassicResolutions
  ).getResolvedModuleFromModuleSpecifier(specifier);
  return resolution?.resolvedModule?.resolvedFileName;
}

/**
 * The files that each of these imports. A module's symbol knows the source behind a referenced project's output, so
 * it comes first. But not every specifier has one, such as that of `require("./a").b`: module resolution then tells.
 */
export function importsOf(compiler: Compiler, files: readonly SourceFile[]): Map<SourceFile, string[]> {
  const specifiers = files.flatMap(specifiersOf);
  compiler.prefetchSymbols(specifiers);
  const targets = new Map<Node, string | readonly string[] | undefined>();
  for (const specifier of specifiers) {
    const symbol = compiler.symbolAt(specifier);
    targets.set(specifier, symbol && compiler.fileOf(symbol));
  }
  const rest = specifiers.filter((specifier) => targets.get(specifier) === undefined);
  const resolved = compiler.resolvedFiles(rest);
  const inProgram = new Set(compiler.fileNames());
  for (const [index, specifier] of rest.entries()) {
    const name = resolved[index];
    if (name === undefined) continue;
    if (inProgram.has(name)) targets.set(specifier, name);
    // Some other file stands in for these declarations, and it may be any.
    else if (/\.d\.[cm]?ts$/.test(name)) targets.set(specifier, compiler.fileNames());
  }
  return new Map(files.map((file) => [file, specifiersOf(file).flatMap((each) => targets.get(each) ?? [])]));
}

/** Whether a file can change the types of one that does not import it. */
export function isGlobal({ is }: Compiler, file: SourceFile): boolean {
  const { fileName, text, statements } = file;
  if (fileName.endsWith(".json")) return false;
  const { externalModuleIndicator, moduleAugmentations } = moduleFieldsOf(file);
  if (!externalModuleIndicator || moduleAugmentations.length > 0) return true;
  // JSX imports its runtime unseen.
  if (/\bexport\s+as\s+namespace\b/.test(text) || /\/jsx-(dev-)?runtime\b/.test(fileName)) return true;
  // In JavaScript, an assignment such as `App.state = {}` declares `App`.
  return (
    /\.[cm]?jsx?$/.test(fileName) &&
    statements.some((each) => is(each, "ExpressionStatement") && is(each.expression, "BinaryExpression"))
  );
}
