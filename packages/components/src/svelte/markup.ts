import type { Edit, Span } from "@casewise/analyzer";
import type { Template, TemplateBranch } from "@casewise/analyzer/origin";
import { contains, indentBefore, masksIn } from "../markup.ts";
import { insertion } from "../rewrite.ts";

/** A node of the AST that Svelte 4 and 5 have in common. */
export interface MarkupNode extends Span {
  readonly type: string;
  readonly children?: readonly MarkupNode[];
  readonly attributes?: readonly MarkupNode[];
  readonly value?: unknown;
  readonly expression?: Span | null;
  readonly elseif?: boolean;
  readonly else?: MarkupNode;
  readonly pending?: MarkupNode;
  readonly then?: MarkupNode;
  readonly catch?: MarkupNode;
}

const partsOf = ({ value }: MarkupNode): MarkupNode[] =>
  Array.isArray(value) ? (value as MarkupNode[]) : [];

function nodesIn(node: MarkupNode): MarkupNode[] {
  if (node.type === "Script" || node.type === "Style") return [];
  const inner = [
    node.attributes,
    partsOf(node),
    node.children,
    node.else,
    node.pending,
    node.then,
    node.catch,
  ];
  return [node, ...inner.flatMap((each) => each ?? []).flatMap(nodesIn)];
}

/** Masks the text in attributes that would not be valid in the generated code, where `03` becomes a number. */
export function masksOf(root: MarkupNode, text: string): Edit[] {
  return nodesIn(root)
    .flatMap(partsOf)
    .filter(({ type }) => type === "Text")
    .flatMap(({ start, end }) =>
      Number.isNaN(Number(text.slice(start, end)))
        ? masksIn(text, { start, end })
        : { start, end, text: "_" },
    );
}

/** The `<template>` elements that are for a preprocessor, each with its start tag. */
export function foreignTemplates(text: string): (Span & { readonly content: Span })[] {
  const blocks =
    /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1\s*>|(<template\s[^>]*?\blang\s*=\s*(?!["']?html\b)[^>]*>)[^]*?<\/template\s*>/g;
  return [...text.matchAll(blocks)].flatMap(({ 0: found, 2: startTag, index: start }) => {
    const end = start + found.length;
    return startTag ? { start, end, content: { start: start + startTag.length, end } } : [];
  });
}

export function templateOf(root: MarkupNode | undefined, text: string): Template {
  const nodes = root ? nodesIn(root) : [];
  return {
    branches: nodes.flatMap((node) =>
      node.type === "IfBlock" && node.expression ? branchOf(node, node.expression, text) : [],
    ),
    // Between braces, any quote will do.
    spell: (edit) =>
      nodes.some(({ expression }) => expression && contains(expression, edit)) ? edit.text : undefined,
  };
}

function branchOf(block: MarkupNode, condition: Span, text: string): TemplateBranch[] {
  const tags = /\{\s*(?:(:else\s+if\b)|:else|\/if)/g;
  tags.lastIndex = Math.max(condition.end, block.children?.at(-1)?.end ?? 0);
  const next = tags.exec(text);
  if (!next) return [];
  const start = text.lastIndexOf("{", condition.start - 1);
  return [
    {
      condition: { start: start + 1, end: condition.end },
      addAfter(branches, { eol, indentUnit }) {
        const indent = indentBefore(text, next.index);
        const [inner, outer] = indent === undefined ? ["", ""] : [eol + indent + indentUnit, eol + indent];
        const added = branches.map((each) => `{:else if ${each.condition}}${inner}{${each.content}}${outer}`);
        return [insertion(next.index, added.join(""))];
      },
      remove() {
        if (block.elseif) return [{ start, end: next.index, text: "" }];
        return next[1] ? [{ start, end: next.index + next[0].length, text: "{#if" }] : undefined;
      },
    },
  ];
}
