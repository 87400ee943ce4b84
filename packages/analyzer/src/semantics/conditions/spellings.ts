// What conditions test, going by syntax. Only a term that is tested twice can make one test depend on another.
import { memoizePer, type Compiler } from "@casewise/compiler";
import { looksConstant } from "../syntax/looks-constant.ts";
import { leavesOf, type Condition } from "./condition.ts";
import type { Test } from "./test.ts";

/** How many constants deep a saved condition is followed. The compiler goes as far. */
export const MOST_SAVED = 5;

/** Whether the outcome of a test may follow from the value alone. A call could answer differently each time. */
export function mayBeKnown(compiler: Compiler, { form, against }: Test): boolean {
  if (form === "list") return against !== undefined;
  return form !== "call" && (!against || looksConstant(compiler, against));
}

function spellingsAt(compiler: Compiler, condition: Condition, depth: number): string[] {
  return leavesOf(condition).flatMap(({ tests, saved }) => [
    ...new Set(tests.filter((test) => mayBeKnown(compiler, test)).map(({ term }) => term.spelling)),
    ...(saved && depth < MOST_SAVED ? new Set(spellingsAt(compiler, saved.condition, depth + 1)) : []),
  ]);
}

/** Once for each test of it. */
export const spellingsIn = memoizePer((compiler: Compiler, condition: Condition): readonly string[] =>
  spellingsAt(compiler, condition, 0),
);

export function testedTwice(compiler: Compiler, conditions: readonly Condition[]): Set<string> {
  const [seen, twice] = [new Set<string>(), new Set<string>()];
  for (const condition of conditions)
    for (const spelling of spellingsIn(compiler, condition))
      (seen.has(spelling) ? twice : seen).add(spelling);
  return twice;
}
