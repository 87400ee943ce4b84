// The comments by which an author says that a site names every variant.
import { memoizePer, type Compiler, type Node, type SourceFile } from "@casewise/compiler";
import type { Span } from "../../model/finding.ts";
import { originOf, writtenSpan, type Origin } from "../../origin/origin.ts";
import { lineEnd, skipTrivia } from "./lines.ts";
import { commentAt, nodesAt } from "./positions.ts";

export const MARKER = "casewise-exhaustive";

export interface Marker {
  /** In the author's text: a comment in a template has no place in its translation. */
  readonly written: Span;
  readonly typeName: string | undefined;
  /** An offset at which the names in scope are those of the marker, if the compiler sees it. */
  readonly offset: number | undefined;
  /** Whether a span starts in the statement, declaration or element below the marker. */
  holds(span: Span): boolean;
}

const DIRECTIVE = new RegExp(
  String.raw`(?<=(?:\/\/|\/\*|<!--|^[ \t]*\*)[ \t*]*|(?:\/\*|<!--)\s*)${MARKER}(?![\w-]):?(.*?)(?=--|\*\/|\/\/|$)`,
  "gm",
);

export const markersIn = memoizePer((compiler: Compiler, file: SourceFile): readonly Marker[] => {
  const origin = originOf(file);
  const { text } = origin ?? file;
  if (!text.includes(MARKER)) return [];
  return [...text.matchAll(DIRECTIVE)].flatMap(({ 0: found, 1: rest = "", index: start }): Marker[] => {
    const written = { start, end: start + found.trimEnd().length };
    const isInScript = origin?.scripts.some((script) => script.start <= start && start < script.end) ?? true;
    const reach =
      origin && !isInScript ? reachInTemplate(file, origin, start) : reachInCode(compiler, file, start);
    return reach ? [{ written, typeName: rest.trim() || undefined, ...reach }] : [];
  });
});

type Reach = Pick<Marker, "offset" | "holds">;

/** Whether the word at `offset` starts a comment, or a line of one. A comment may also quote a marker. */
function opensComment(text: string, comment: Span, offset: number): boolean {
  return /^(\/\/+|\/\*+)\s*$|[\r\n][ \t*]*$/.test(text.slice(comment.start, offset));
}

function reachInCode(compiler: Compiler, file: SourceFile, writtenAt: number): Reach | undefined {
  const { text } = file;
  const origin = originOf(file);
  const offset = origin ? origin.map.toGenerated(writtenAt) : writtenAt;
  if (offset === undefined) return { offset, holds: () => false };
  const comment = commentAt(compiler, file, offset);
  if (!comment || !opensComment(text, comment, offset)) return undefined;

  let start = skipTrivia(text, comment.end);
  const isJsxComment = (node: Node | undefined): node is Node =>
    compiler.is(node, "JsxExpression") && !node.expression;
  for (let at = nodesAt(file, offset).at(-1); isJsxComment(at); at = nodesAt(file, start).at(-1))
    start = skipTrivia(text, at.end);
  const below = nodesAt(file, start).find((node) => node !== file && node.getStart() === start);
  // No node starts at `else`, or at the dot of a method.
  const end = below?.end ?? (/^[)\]}]/.test(text.charAt(start)) ? start : lineEnd(text, start));
  return { offset, holds: (span) => start <= span.start && span.start < end };
}

/** Further comments, then an opening tag if there is one, and the rest of its line. */
const MARKUP_BELOW =
  /[^]*?-->(?:\s|<!--[^]*?-->)*(?:<[\w:.-]+(?:"[^"]*"|'[^']*'|\{[^}]*\}|[^>"'{])*>|\{[^}]*)?.*/y;

function reachInTemplate(file: SourceFile, { text }: Origin, start: number): Reach | undefined {
  const opening = text.lastIndexOf("<!--", start);
  if (opening < 0 || text.slice(opening + "<!--".length, start).trim() !== "") return undefined;
  MARKUP_BELOW.lastIndex = start;
  const end = start + (MARKUP_BELOW.exec(text)?.[0].length ?? 0);
  return {
    offset: undefined,
    holds(span) {
      const at = writtenSpan(file, span)?.start;
      return at !== undefined && start <= at && at < end;
    },
  };
}
