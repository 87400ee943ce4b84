import type { Node, SourceFile } from "@casewise/compiler";
import type { Edit } from "../model/finding.ts";
import { originOf, writtenSpan } from "./origin.ts";
import type { TemplateBranch } from "./template.ts";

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
