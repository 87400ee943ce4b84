import type { DeadPart } from "./goal.ts";
import { childrenOf, mapChildren, or, type MarkedPattern, type Pattern } from "./pattern.ts";
import { isUnknownNumber, sameValue, typeOfValue, type Value } from "./value.ts";

export function namesUnknownNumber(pattern: Pattern): boolean {
  return pattern.kind === "literal"
    ? isUnknownNumber(pattern.value)
    : childrenOf(pattern).some(namesUnknownNumber);
}

/**
 * The parts that stay dead if unknown numbers may equal each other, or a literal. Every arm then bears on every such
 * number, which takes quadratic time. So a first search takes them to differ, and only its dead parts lead here.
 */
export function deadIfNumbersCoincide(
  arms: readonly Pattern[],
  deadIfDistinct: readonly DeadPart[],
  findDead: (arms: readonly Pattern[]) => readonly DeadPart[],
): DeadPart[] {
  const tests = new Map<Value, Pattern>();
  const originals = new Map<Pattern, MarkedPattern>();
  const loosened = (pattern: Pattern): Pattern => {
    if (pattern.kind === "literal" && typeOfValue(pattern.value) === "number") {
      const test = tests.get(pattern.value) ?? coincidesWith(pattern.value, `coincides ${tests.size}`);
      tests.set(pattern.value, test);
      return or([pattern, test]);
    }
    const changed = mapChildren(pattern, loosened);
    if (pattern.kind === "marked") originals.set(changed, pattern);
    return changed;
  };
  const takers = new Map(deadIfDistinct.map((part) => [part.alternative ?? part.arm, part.coveredBy]));
  return findDead(arms.map(loosened)).map(({ arm, alternative: changed, coveredBy }) => {
    const alternative = changed && originals.get(changed);
    // An arm that names the same number explains more than one that might coincide with it.
    const plain = takers.get(alternative ?? arm);
    return { arm, alternative, coveredBy: plain?.length ? plain : coveredBy };
  });
}

function coincidesWith(value: Value, id: string): Pattern {
  const mayEqual = (other: Value): boolean =>
    typeOfValue(other) === "number" && !sameValue(other, value) && [value, other].some(isUnknownNumber);
  return {
    kind: "test",
    id,
    answer: (member) => (member.kind === "unit" && mayEqual(member.value) ? "maybe" : "never"),
  };
}
