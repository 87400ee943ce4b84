// Svelte gives some plain modules a meaning that their text does not show the compiler.
import type { Edit, Span } from "@casewise/analyzer";
import { internalHelpers } from "svelte2tsx";
import ts from "typescript";
import { copy, insertion, rewrite } from "../rewrite.ts";
import { parses, walk } from "../scripts.ts";
import type { Amendment, Module } from "../translation.ts";

/** SvelteKit's defaults. */
const KIT_FILES = {
  serverHooksPath: "src/hooks.server",
  clientHooksPath: "src/hooks.client",
  universalHooksPath: "src/hooks",
  paramsPath: "src/params",
};

export function amend({ fileName, text, hasKit }: Module): Amendment | undefined {
  const language = fileName.endsWith(".ts") ? "ts" : "js";
  if (!parses(text, language)) return undefined;
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const types = hasKit ? kitTypesFor(file) : [];
  const derived = derivedIn(file)
    .map(({ value }): Span => ({ start: value.getStart(), end: value.end }))
    .filter((span, _, all) => !all.some(({ start, end }) => start < span.start && span.end <= end));
  if (types.length + derived.length === 0) return undefined;

  // `$derived(x)` becomes `$derived((() => (x), x))`. The first `x` is analysed, and the second keeps types and
  // type errors as they were.
  const amended = (edits: readonly Edit[]): ReturnType<typeof rewrite> =>
    rewrite({ code: text, pieces: [copy(0, 0, text.length)] }, [...types, ...edits]);
  const around = (span: Span, before: string, after: string): Edit[] => [
    insertion(span.start, before),
    insertion(span.end, after),
  ];
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  const amendment = {
    ...amended(derived.flatMap((span) => around(span, "(() => (", `), ${textOf(span)})`))),
    errorPieces: amended(derived.flatMap((span) => around(span, `(() => (${textOf(span)}), `, ")"))).pieces,
  };
  return parses(amendment.code, language) ? amendment : undefined;
}

function kitTypesFor(file: ts.SourceFile): Edit[] {
  const added = internalHelpers.upsertKitFile(ts, file.fileName, KIT_FILES, () => file)?.addedCode ?? [];
  const edits = added.map(({ originalPos, inserted }) => insertion(originalPos, inserted));
  // The parameter of `event => …` needs parentheses to take a type.
  walk(file, (node) => {
    const [parameter] = ts.isArrowFunction(node) ? node.parameters : [];
    if (!parameter || node.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken)) return;
    const at = edits.findIndex(({ start, text }) => start === parameter.end && text.startsWith(":"));
    if (at >= 0) edits.splice(at + 1, 0, insertion(parameter.end, ")"), insertion(parameter.getStart(), "("));
  });
  return edits;
}

/** Each `$derived(value)` whose value can be put in a function. */
export function derivedIn(file: ts.SourceFile): { callee: ts.Node; value: ts.Expression }[] {
  const found: { callee: ts.Node; value: ts.Expression }[] = [];
  walk(file, (node) => {
    if (!ts.isCallExpression(node) || node.expression.getText(file) !== "$derived") return;
    const [value] = node.arguments;
    if (value && !/\bawait\b/.test(value.getText(file))) found.push({ callee: node.expression, value });
  });
  return found;
}
