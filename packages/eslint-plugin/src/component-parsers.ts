// vue-eslint-parser and svelte-eslint-parser hand the compiler a text of their own making, and move only the nodes
// of ESLint's tree back into the component. Those nodes tell which of that text came from where.
import type { SourceFile, Span } from "@casewise/analyzer";
import { PositionMap, type Origin, type Piece } from "@casewise/analyzer/origin";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A top-level element, as both parsers shape it. */
interface Element {
  readonly type: string;
  readonly name?: unknown;
  readonly startTag: { readonly range: TSESTree.Range };
  readonly endTag: { readonly range: TSESTree.Range } | null;
  readonly body?: readonly TSESTree.Node[];
}

interface ComponentServices {
  readonly isSvelte?: boolean;
  readonly getDocumentFragment?: () => { readonly children: readonly Element[] } | null;
}

/**
 * Matches components without making ESLint pick them up: it lints no file for the sake of patterns that are negated
 * or end in `/*`. So the presets reach components just where another config has given them a parser.
 */
export const COMPONENT_FILES = ["!**/!(*.vue|*.svelte)", "**/*"];

export const isComponent = (fileName: string): boolean => /\.(vue|svelte)$/.test(fileName);

/** Undefined unless one of the two parsers has read a component. */
function scriptElementsOf({ ast, parserServices }: SourceCode): Element[] | undefined {
  const services = parserServices as ComponentServices | undefined;
  if (services?.isSvelte)
    return (ast.body as unknown as Element[]).filter(({ type }) => type === "SvelteScriptElement");
  return services?.getDocumentFragment?.()?.children.filter(({ name }) => name === "script");
}

export const isWholeComponent = (sourceCode: SourceCode): boolean =>
  scriptElementsOf(sourceCode) !== undefined;

export function hasTypeScript(sourceCode: SourceCode): boolean {
  return (scriptElementsOf(sourceCode) ?? []).some(({ startTag }) =>
    /\slang\s*=\s*["']?(tsx?|typescript)\b/.test(sourceCode.text.slice(...startTag.range)),
  );
}

function statementsOf(sourceCode: SourceCode): readonly TSESTree.Node[] {
  const { isSvelte } = (sourceCode.parserServices ?? {}) as ComponentServices;
  return isSvelte
    ? (scriptElementsOf(sourceCode) ?? []).flatMap(({ body }) => body ?? [])
    : sourceCode.ast.body;
}

/** The compiler's file. Svelte's parser puts a root of its own on the tree, which the compiler never saw. */
export function compiledFile(sourceCode: SourceCode, fileName: string): SourceFile | undefined {
  const { esTreeNodeToTSNodeMap: counterparts, program } = sourceCode.parserServices ?? {};
  return counterparts && (counterparts.get(sourceCode.ast) ?? program?.getSourceFile(fileName));
}

/** Undefined if the compiler was given the very text that ESLint has. */
export function originOfParsed(sourceCode: SourceCode, file: SourceFile): Origin | undefined {
  const { text } = sourceCode;
  if (file.text === text) return undefined;
  const scripts = scriptElementsOf(sourceCode)?.map(({ startTag, endTag }) => ({
    start: startTag.range[1],
    end: endTag?.range[0] ?? startTag.range[1],
  })) ?? [{ start: 0, end: text.length }];
  const copies = statementsOf(sourceCode)
    .flatMap((statement) => copiesIn(sourceCode, file, statement))
    .sort((a, b) => a.generated.start - b.generated.start);
  const map = new PositionMap(widen(copies, file.text, text, scripts));
  return { fileName: file.fileName, text, map, scripts };
}

/** The largest nodes that have one text in both trees. */
function copiesIn(sourceCode: SourceCode, file: SourceFile, node: TSESTree.Node): Piece[] {
  const counterpart = sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(node);
  if (counterpart?.getSourceFile() === file && counterpart.getText() === sourceCode.getText(node)) {
    const [start, end] = node.range;
    return [{ generated: { start: counterpart.getStart(), end: counterpart.end }, original: { start, end } }];
  }
  const fields = node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null>;
  return (sourceCode.visitorKeys[node.type] ?? [])
    .flatMap((key) => fields[key])
    .flatMap((child) => (child ? copiesIn(sourceCode, file, child) : []));
}

/** Takes in the keywords, comments and white space around each copy, for as long as both texts agree. */
function widen(
  copies: readonly Piece[],
  generated: string,
  original: string,
  scripts: readonly Span[],
): Piece[] {
  let taken = 0;
  return copies.flatMap((copy, index): Piece[] => {
    const script = scripts.find(({ start, end }) => start <= copy.original.start && copy.original.end <= end);
    if (!script || copy.generated.start < taken) return [];
    const shift = copy.original.start - copy.generated.start;
    const agrees = (offset: number): boolean => generated[offset] === original[offset + shift];
    const next = copies[index + 1];
    const first = Math.max(taken, script.start - shift);
    const last = Math.min(next?.generated.start ?? generated.length, script.end - shift);
    let { start, end } = copy.generated;
    while (start > first && agrees(start - 1)) start--;
    while (end < last && agrees(end)) end++;
    taken = end;
    return [{ generated: { start, end }, original: { start: start + shift, end: end + shift } }];
  });
}
