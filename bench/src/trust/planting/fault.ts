// The planter reads code with the compiler alone. It shares nothing with the readers that it puts to the test.
import type { Edit, Span } from "@casewise/analyzer";
import type * as ast from "@typescript/native/ast";
import type { Checker } from "@typescript/native/sync";

export interface Fault {
  readonly kind: "deleted" | "repeated";
  readonly dialect: string;
  readonly edit: Edit;
  /** Where a finding must start to count, before the edit. Text that is added at its end belongs to it. */
  readonly zone: Span;
  /** If set, the edit is a fault only where it makes the compiler report an error here. */
  readonly rejectedAt?: Span;
}

/** The faults that can be planted in the match that `node` is. Any other node has none. */
export type Planter = (node: ast.Node, checker: Checker) => Fault[];

export const spanOf = (node: ast.Node): Span => ({ start: node.getStart(), end: node.end });

/** A gap is reported at the subject, which is in the `head` of the match. */
export function deleted(dialect: string, arm: Span, head: Span, rejectedAt?: Span): Fault {
  return { kind: "deleted", dialect, edit: { ...arm, text: "" }, zone: head, rejectedAt };
}

/** Of two equal arms, either may be the one that is reported. */
export function repeated(dialect: string, arm: Span, text: string): Fault {
  return { kind: "repeated", dialect, edit: { start: arm.end, end: arm.end, text }, zone: arm };
}

/** An item of a list, with the comma behind it. */
export function withComma(item: ast.Node): Span {
  const comma = /^\s*,/.exec(item.getSourceFile().text.slice(item.end, item.end + 80));
  return { start: item.getStart(), end: item.end + (comma?.[0].length ?? 0) };
}
