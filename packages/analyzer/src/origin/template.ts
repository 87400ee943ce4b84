import type { Edit, Span } from "../model/finding.ts";

/** Edits to a component's markup, in its framework's syntax. All spans are in the author's text. */
export interface Template {
  readonly branches: readonly TemplateBranch[];
  /** The text of an edit as it must be written where it goes. Undefined outside an expression, or if it would end one. */
  spell(edit: Edit): string | undefined;
}

interface NewBranch {
  readonly condition: string;
  /** An expression. */
  readonly content: string;
}

interface Layout {
  readonly eol: string;
  readonly indentUnit: string;
}

/** A `v-if`, an `{#if}`, or an `else if` of either. */
export interface TemplateBranch {
  readonly condition: Span;
  addAfter(branches: readonly NewBranch[], layout: Layout): Edit[] | undefined;
  remove(): Edit[] | undefined;
}
