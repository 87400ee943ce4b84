import type { Pattern } from "./pattern.ts";
import { goalsOnTrail, type Row } from "./row.ts";

const numbers = new WeakMap<object, number>();
let numbered = 0;

/** A number that stands for an object's identity. */
export function numberOf(item: object | undefined): number {
  if (!item) return 0;
  let number = numbers.get(item);
  if (number === undefined) numbers.set(item, (number = ++numbered));
  return number;
}

/** Specializing makes a new `and` or `not` for each column, so those are told by their operands. */
function patternKey(pattern: Pattern | undefined): string {
  if (pattern?.kind === "and") return pattern.parts.map(patternKey).join("&");
  return pattern?.kind === "not" ? `!${patternKey(pattern.pattern)}` : String(numberOf(pattern));
}

/** Equal for two rows of one column from which the search would learn the same. */
export function rowKey(row: Row): string {
  const { arm, cells, certainty, assumptions, relevant } = row;
  const alternatives = relevant
    ? goalsOnTrail(row).filter((goal) => goal !== arm.whole && !goal.reached)
    : [];
  return JSON.stringify([
    arm.position,
    patternKey(cells?.head),
    numberOf(cells?.tail),
    certainty,
    assumptions,
    relevant,
    [...new Set(alternatives.map(numberOf))].sort(),
  ]);
}
