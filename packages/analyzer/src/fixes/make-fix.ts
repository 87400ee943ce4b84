import type { Edit, Fix, FixKind } from "../model/finding.ts";
import type { Writer } from "./writer.ts";

/** The fix in a list of its own, or an empty list if it could not be written. */
export function offer(
  kind: FixKind,
  title: string,
  edits: readonly Edit[] | undefined,
  writer?: Writer,
): Fix[] {
  if (!edits || edits.length === 0 || writer?.succeeded === false) return [];
  const imports = writer?.imports().map((edit) => ({ ...edit, isImport: true })) ?? [];
  return [{ kind, title, edits: [...imports, ...edits].sort((a, b) => a.start - b.start) }];
}
