import { FRAMEWORKS } from "@casewise/components";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** A top-level element, as vue-eslint-parser and svelte-eslint-parser shape it. */
interface Element {
  readonly type: string;
  readonly name?: unknown;
  readonly startTag: { readonly range: TSESTree.Range };
}

interface ComponentServices {
  readonly isSvelte?: boolean;
  readonly getDocumentFragment?: () => { readonly children: readonly Element[] } | null;
}

/**
 * Matches components without making ESLint pick them up: it lints no file for the sake of patterns that are negated
 * or end in `/*`. So the presets reach components just where another config has given them a parser.
 */
export const COMPONENT_FILES = [`!**/!(${FRAMEWORKS.map((name) => `*.${name}`).join("|")})`, "**/*"];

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
