import type { Compiler } from "../compiler/compiler.ts";
import type { SourceFile } from "../compiler/nodes.ts";
import type { Finding, Span } from "../finding.ts";
import { spanOf } from "../syntax/expressions.ts";
import { lineOf } from "../syntax/lines.ts";
import { walk } from "../syntax/walk.ts";

interface Directive extends Span {
  readonly kind: string;
  /** None means every rule. */
  readonly rules: readonly string[];
}

/** Drops the findings that an `eslint-disable` comment covers, as ESLint would. */
export function withoutDisabled(
  compiler: Compiler,
  file: SourceFile,
  findings: readonly Finding[],
): readonly Finding[] {
  if (findings.length === 0 || !file.text.includes("eslint-disable")) return findings;
  const directives = directivesIn(compiler, file);
  return findings.filter(({ rule, start }) => {
    const line = lineOf(file, start);
    let isInBlock = false;
    for (const directive of directives) {
      const { kind, rules } = directive;
      if (rules.length > 0 && !rules.includes(`casewise/${rule}`)) continue;
      if (kind === "disable-line" && lineOf(file, directive.start) === line) return false;
      if (kind === "disable-next-line" && lineOf(file, directive.end) + 1 === line) return false;
      if ((kind === "disable" || kind === "enable") && directive.start <= start)
        isInBlock = kind === "disable";
    }
    return !isInBlock;
  });
}

function directivesIn(compiler: Compiler, file: SourceFile): Directive[] {
  return commentsIn(compiler, file).flatMap((span): Directive[] => {
    const comment = file.text.slice(span.start, span.end);
    const isBlock = comment.startsWith("/*");
    const [body = ""] = comment.slice(2, isBlock ? -2 : undefined).split(/\s-{2,}\s/);
    const [, kind, list = ""] =
      /^\s*eslint-(disable(?:-next-line|-line)?|enable)(?:\s+([^]*))?$/.exec(body) ?? [];
    if (kind === undefined || (!isBlock && !kind.endsWith("line"))) return [];
    const rules = list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"));
    return [{ ...span, kind, rules: rules.filter(Boolean) }];
  });
}

const TEXT_KINDS = [
  "StringLiteral",
  "NoSubstitutionTemplateLiteral",
  "TemplateHead",
  "TemplateMiddle",
  "TemplateTail",
  "RegularExpressionLiteral",
] as const;

/** The comments are whatever looks like one outside the tokens that hold free text. */
function commentsIn({ is }: Compiler, file: SourceFile): Span[] {
  const texts: Span[] = [{ start: file.text.length, end: file.text.length }];
  walk(file, (node) => {
    if (is(node, "JsxText")) texts.push({ start: node.pos, end: node.end });
    else if (TEXT_KINDS.some((kind) => is(node, kind))) texts.push(spanOf(node));
  });
  const comments: Span[] = [];
  let from = 0;
  for (const { start, end } of texts.sort((a, b) => a.start - b.start)) {
    for (const found of file.text.slice(from, start).matchAll(/\/\/.*|\/\*[^]*?\*\//g)) {
      comments.push({ start: from + found.index, end: from + found.index + found[0].length });
    }
    from = end;
  }
  return comments;
}
