import type { Node, SourceFile } from "@casewise/compiler";
import type { Edit, Span } from "../model/finding.ts";
import { originOf, writtenSpan } from "./origin.ts";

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

/** The branch that an `if` with this condition was generated from. Its edits need no mapping back. */
export function templateBranchOf(
  file: SourceFile,
  statement: Node,
  condition: Node,
): TemplateBranch | undefined {
  const start = condition.getStart();
  const template = originOf(file)?.template;
  const at = template && writtenSpan(file, { start, end: start + 1 })?.start;
  // An `if` that the author wrote in a function stands for no branch, even inside the condition of one.
  if (at === undefined || writtenSpan(file, { start: statement.getStart(), end: start })) return undefined;
  const branch = template?.().branches.find(
    (each) => each.condition.start - 1 <= at && at < each.condition.end,
  );
  return (
    branch && {
      condition: branch.condition,
      addAfter: (branches, layout) => branch.addAfter(branches, layout)?.map(asWritten),
      remove: () => branch.remove()?.map(asWritten),
    }
  );
}

const asWritten = (edit: Edit): Edit & { readonly isWritten: true } => ({ ...edit, isWritten: true });

/** Whether an edit is already in terms of the author's text. */
export const isWritten = (edit: Edit): boolean => "isWritten" in edit;
