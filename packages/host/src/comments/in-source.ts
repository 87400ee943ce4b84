import { originOf, spanOf, type Span } from "@casewise/analyzer";
import { lazy, walk, type Compiler, type SourceFile } from "@casewise/compiler";
import { writtenFile } from "../text-file.ts";
import type { Comment, Commented, Layout, Region } from "./commented.ts";
import { commentedComponent } from "./in-component.ts";

const LITERAL_KINDS = [
  "StringLiteral",
  "NoSubstitutionTemplateLiteral",
  "TemplateHead",
  "TemplateMiddle",
  "TemplateTail",
  "RegularExpressionLiteral",
] as const;

/** For the translation of a component, this is the component. */
export function commentedSource(compiler: Compiler, file: SourceFile): Commented {
  const origin = originOf(file);
  if (!origin) return { file, layout: lazy(() => layoutOf(compiler, file)) };
  if (origin.fileName !== file.fileName) return commentedComponent(origin.fileName, origin.text);
  // A plain module, which the compiler sees with additions.
  const written = <Part extends Span>(parts: readonly Part[]): Part[] =>
    parts.flatMap((part) => {
      const span = origin.map.toOriginal(part);
      return span ? [{ ...part, ...span }] : [];
    });
  const layout = lazy(() => {
    const { comments, regions } = layoutOf(compiler, file);
    return { comments: written(comments), regions: written(regions) };
  });
  return { file: writtenFile(file), layout };
}

/** The comments are whatever looks like one outside the tokens that hold free text. */
function layoutOf({ is }: Compiler, file: SourceFile): Layout {
  const regions: Region[] = [];
  walk(file, (node) => {
    if (is(node, "JsxText")) regions.push({ kind: "jsx", start: node.pos, end: node.end });
    else if (LITERAL_KINDS.some((kind) => is(node, kind))) regions.push({ kind: "literal", ...spanOf(node) });
  });
  regions.sort((a, b) => a.start - b.start);

  const comments: Comment[] = [];
  let from = 0;
  for (const { start, end } of [...regions, { start: file.text.length, end: file.text.length }]) {
    for (const { 0: text, index } of file.text.slice(from, start).matchAll(/\/\/.*|\/\*[^]*?\*\//g)) {
      const kind = text.startsWith("//") ? "line" : "block";
      comments.push({ kind, start: from + index, end: from + index + text.length });
    }
    from = end;
  }
  return { comments, regions };
}
