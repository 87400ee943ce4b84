import type { Compiler, Node, SourceFile } from "@casewise/compiler";
import type { Span } from "../../model/finding.ts";

/** The nodes whose code holds an offset, from the file inwards. The comments above a node are not part of it. */
export function nodesAt(file: SourceFile, offset: number): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | undefined = file; node;) {
    nodes.push(node);
    const next: Node | undefined = node.forEachChild((child) => (child.end > offset ? child : undefined));
    node = next && next.pos <= offset && next.getStart() <= offset ? next : undefined;
  }
  return nodes;
}

const TEXTS = [
  "StringLiteral",
  "NoSubstitutionTemplateLiteral",
  "TemplateHead",
  "TemplateMiddle",
  "TemplateTail",
  "RegularExpressionLiteral",
  "JsxText",
] as const;

/** The comment that holds an offset. Undefined in a string that only looks like one. */
export function commentAt(compiler: Compiler, file: SourceFile, offset: number): Span | undefined {
  const holder = nodesAt(file, offset).at(-1) ?? file;
  if (TEXTS.some((kind) => compiler.is(holder, kind))) return undefined;
  // Between two children there are only keywords, punctuation and comments.
  const comments = /\/\/.*|\/\*[^]*?\*\//g;
  comments.lastIndex = holder.pos;
  holder.forEachChild((child) => void (child.end <= offset && (comments.lastIndex = child.end)));
  for (let found; (found = comments.exec(file.text)) && found.index <= offset;)
    if (comments.lastIndex > offset) return { start: found.index, end: comments.lastIndex };
  return undefined;
}
