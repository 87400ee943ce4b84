import type { Finding } from "@casewise/analyzer";
import type { Allowance } from "./format.ts";
import { compareGaps, type Gap } from "./gaps.ts";

type Counted = Pick<Finding, "missing">;

/** Undefined for the errors of a rule that has only a count. */
export function gapsOf(errors: readonly Counted[]): Gap[] | undefined {
  return errors.some(({ missing }) => missing !== undefined)
    ? errors.map(({ missing }) => missing ?? null)
    : undefined;
}

/** The entry that hides these errors of one rule in one file. */
export function allowanceFor(errors: readonly Counted[], before: Allowance | undefined): Allowance {
  const missing = gapsOf(errors);
  return { ...before, count: errors.length, ...(missing && { missing }) };
}

/** The entry without what has been fixed. It hides nothing that it did not hide before. */
export function prunedAllowance(errors: readonly Counted[], before: Allowance): Allowance {
  if (errors.length > before.count) return before;
  const gaps = gapsOf(errors);
  const missing = gaps && compareGaps(gaps, before.missing ?? []).map(({ known }) => known);
  return { ...before, count: errors.length, ...(missing && { missing }) };
}
