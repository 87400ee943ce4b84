import type { Compiler } from "@casewise/compiler";
import { checkCoverage, TooComplexError, UNTYPED } from "@casewise/engine";
import type { ColumnSource } from "../../../semantics/conditions/columns.ts";
import type { Condition } from "../../../semantics/conditions/condition.ts";
import { Lowering } from "../../../semantics/conditions/lowering.ts";

/** As if no value ever changed or was converted. That can only make more arms dead. */
const BY_SPELLING: ColumnSource = {
  size: 0,
  of: ({ spelling }) => spelling,
  declaredIn: () => UNTYPED,
  mayConvert: () => false,
};

/** Nearly every list passes this, and so needs neither the types of what it tests nor the effects between its tests. */
export function mayBeDeadBySpelling(
  compiler: Compiler,
  above: readonly Condition[],
  own: readonly Condition[],
): boolean {
  const lowering = new Lowering(compiler, "proof", [...above, ...own], undefined, BY_SPELLING);
  try {
    const { dead } = checkCoverage(
      lowering.spaceWith(() => UNTYPED),
      lowering.patterns,
    );
    return dead.some(({ arm }) => arm >= above.length);
  } catch (error) {
    if (error instanceof TooComplexError) return true;
    throw error;
  }
}
