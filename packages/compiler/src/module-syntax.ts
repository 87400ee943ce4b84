import type { Compiler } from "./compiler.ts";
import type { SourceFile } from "./nodes.ts";

type Node = Parameters<Compiler["symbolAt"]>[0];

/** Public in the native compiler. Every classic one, of which there will be no more, has them undeclared. */
interface ModuleFields {
  readonly imports: readonly Node[];
  readonly moduleAugmentations: readonly Node[];
  readonly externalModuleIndicator: unknown;
}

const moduleFieldsOf = (file: SourceFile): ModuleFields => file as SourceFile & ModuleFields;

/** Every way in which the text names another module: imports, re-exports, import types, `require` and JSDoc. */
export function specifiersOf(file: SourceFile): readonly Node[] {
  return moduleFieldsOf(file).imports.filter(({ pos }) => pos >= 0);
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
