import type { Edit, Span } from "@casewise/analyzer";
import type { Template, TemplateBranch } from "@casewise/analyzer/origin";
import { contains, indentBefore, masksIn } from "../markup.ts";
import { insertion } from "../rewrite.ts";
import { parses } from "../scripts.ts";

type Location = Readonly<Record<"start" | "end", { readonly offset: number }>>;

/** What we read of a node of Vue's AST. */
interface MarkupNode {
  readonly type: number;
  readonly loc: Location;
  readonly nameLoc?: Location;
  readonly isStatic?: boolean;
  readonly content?: string | MarkupNode;
  readonly children?: readonly (MarkupNode | string | symbol)[];
  readonly branches?: readonly MarkupNode[];
  readonly props?: readonly MarkupNode[];
  readonly condition?: MarkupNode;
  readonly source?: MarkupNode | string;
  readonly valueAlias?: MarkupNode;
  readonly value?: MarkupNode;
  readonly arg?: MarkupNode;
  readonly exp?: MarkupNode;
}

const [EXPRESSION, INTERPOLATION, ATTRIBUTE] = [4, 5, 6];

function nodesIn(node: MarkupNode): MarkupNode[] {
  const { props, condition, source, valueAlias, arg, exp, content, branches, children } = node;
  const inner = [props, condition, source, valueAlias, arg, exp, content, branches, children].flat();
  return [node, ...inner.flatMap((each) => (typeof each === "object" ? nodesIn(each) : []))];
}

const codeOf = ({ content }: MarkupNode): string => (typeof content === "string" ? content : "");

/** The `<template>` block of a component. Spans are in the component's text. */
export class Markup implements Template {
  readonly #nodes: readonly MarkupNode[];
  readonly #text: string;
  readonly #offset: number;

  constructor(root: MarkupNode | undefined, text: string, offset: number) {
    this.#nodes = root ? nodesIn(root) : [];
    this.#text = text;
    this.#offset = offset;
  }

  /** Masks what is valid here but would not be in the generated code: quotes in names, and `{{ }}`. */
  masks(): Edit[] {
    return this.#nodes.flatMap(({ type, loc, nameLoc, value, content, isStatic }) => {
      if (type === INTERPOLATION)
        return codeOf(content as MarkupNode).trim() === "" ? { ...this.#span(loc), text: " " } : [];
      if (type === EXPRESSION) return isStatic ? masksIn(this.#text, this.#span(loc)) : [];
      if (type !== ATTRIBUTE) return [];
      const quoted = value && this.#span(value.loc);
      return [
        nameLoc && this.#span(nameLoc),
        quoted && { start: quoted.start + 1, end: quoted.end - 1 },
      ].flatMap((span) => (span ? masksIn(this.#text, span) : []));
    });
  }

  /** Vue's parser does not look into expressions. A handler may hold statements, and a slot has parameters. */
  hasBrokenExpression(): boolean {
    return this.#expressions()
      .map(codeOf)
      .some((code) => ![`(${code}\n)`, code, `(${code}\n) => {}`].some((each) => parses(each, "ts")));
  }

  spell(edit: Edit): string | undefined {
    const holder = this.#expressions().find(({ loc }) => contains(this.#span(loc), edit));
    if (!holder) return undefined;
    const text = this.#text;
    if (this.#nodes.some(({ content }) => content === holder))
      return inInterpolation(text.charAt(edit.start - 1) + edit.text + text.charAt(edit.end)) && edit.text;
    const before = text.slice(0, this.#span(holder.loc).start);
    const quote = /=\s*(["'])[^"'=]*$/.exec(before)?.[1];
    return quote && inAttribute(edit.text, quote);
  }

  get branches(): TemplateBranch[] {
    return this.#nodes.flatMap(({ branches = [] }) =>
      branches.flatMap(({ loc, condition }, index) =>
        condition
          ? this.#branch(this.#span(loc), this.#span(condition.loc), index === 0, branches[index + 1])
          : [],
      ),
    );
  }

  #branch(element: Span, condition: Span, isFirst: boolean, next: MarkupNode | undefined): TemplateBranch {
    const text = this.#text;
    return {
      condition,
      addAfter(branches, { eol }) {
        const indent = indentBefore(text, element.start);
        const added = branches.map((each) => {
          const [test, content] = [inAttribute(each.condition, '"'), inInterpolation(each.content)];
          const gap = indent === undefined ? "" : eol + indent;
          return test && content && `${gap}<template v-else-if="${test}">{{ ${content} }}</template>`;
        });
        const comments = /^(?:[ \t]*<!--.*?-->)*/.exec(text.slice(element.end))?.[0] ?? "";
        return added.every(Boolean) ? [insertion(element.end + comments.length, added.join(""))] : undefined;
      },
      remove: () => {
        if (!isFirst)
          return [{ start: text.slice(0, element.start).trimEnd().length, end: element.end, text: "" }];
        if (!next?.condition) return undefined;
        const directive = text.lastIndexOf("v-else-if", this.#span(next.condition.loc).start);
        return [
          { start: element.start, end: text.length - text.slice(element.end).trimStart().length, text: "" },
          { start: directive, end: directive + "v-else-if".length, text: "v-if" },
        ];
      },
    };
  }

  #expressions(): MarkupNode[] {
    return this.#nodes.filter(({ type, isStatic }) => type === EXPRESSION && !isStatic);
  }

  #span({ start, end }: Location): Span {
    return { start: this.#offset + start.offset, end: this.#offset + end.offset };
  }
}

const ENTITY = /&[\w#]/;

function inInterpolation(code: string): string | undefined {
  return code.includes("}}") || ENTITY.test(code) ? undefined : code;
}

/** Code for an attribute: its strings take the other quote, where that cannot change what they hold. */
function inAttribute(code: string, quote: string): string | undefined {
  const other = quote === '"' ? "'" : '"';
  if (ENTITY.test(code)) return undefined;
  if (!code.includes(quote)) return code;
  return code.includes(other) || /[\\`]/.test(code) ? undefined : code.replaceAll(quote, other);
}
