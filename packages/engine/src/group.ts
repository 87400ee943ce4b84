import type { Budget } from "./budget.ts";
import { ColumnTests } from "./column-tests.ts";
import { Middle, MIDDLE } from "./middle.ts";
import { PatternIndex, WORTH_INDEXING } from "./pattern-index.ts";
import type { MarkedPattern, Pattern } from "./pattern.ts";
import type { Piece } from "./piece.ts";
import type { Space } from "./space.ts";
import type { Branch, Slot, Specializer } from "./specialize.ts";
import { split } from "./split.ts";
import type { Key } from "./value.ts";

/** A branch of the pattern at one position of the column. */
export interface Taker {
  readonly position: number;
  readonly branch: Branch & { readonly marks: MarkedPattern[] };
}

/** Pieces that the same patterns take in the same way, so that one search serves them all. */
export interface Group {
  readonly pieces: Piece[];
  readonly takers: readonly Taker[];
  /** The fields or elements that the takers test. A group that has any holds one piece. */
  readonly slots: readonly Slot[];
}

/** Splits a column and groups its pieces. The group that no pattern takes, if there is one, comes first. */
export function groupsOf(
  space: Space,
  patterns: readonly Pattern[],
  specializer: Specializer,
  budget: Budget,
): Group[] {
  const pieces = split(space, new ColumnTests(patterns), budget);
  const index =
    Math.min(pieces.length, patterns.length) >= WORTH_INDEXING ? new PatternIndex(patterns) : undefined;
  const everyPosition = patterns.map((_, position) => position);
  const bySignature = new Map<string, Group>();
  const groups: Group[] = [];

  for (const piece of pieces) {
    const takers = (index?.candidates(piece) ?? everyPosition).flatMap((position) =>
      specializer
        .branches(patterns[position] as Pattern, piece)
        .map((branch): Taker => ({ position, branch: { ...branch, marks: [...branch.marks] } })),
    );
    const slots = slotsOf(takers, index?.tagKey);
    if (slots.length > 0) {
      groups.push({ pieces: [piece], takers, slots });
      continue;
    }
    const signature = takers
      .map(({ position, branch }) => `${position}${branch.certainty}${branch.assumptions.join()}`)
      .join();
    const twin = bySignature.get(signature);
    if (twin) {
      twin.pieces.push(piece);
      takers.forEach(({ branch }, at) => twin.takers[at]?.branch.marks.push(...branch.marks));
      continue;
    }
    const group = { pieces: [piece], takers, slots };
    bySignature.set(signature, group);
    if (takers.length === 0) groups.unshift(group);
    else groups.push(group);
  }
  return groups;
}

/** In order of first mention, but the tag first, as it rules out the most rows, and an array's middle last. */
function slotsOf(takers: readonly Taker[], tagKey: Key | undefined): Slot[] {
  const slots = new Set<Slot>();
  for (const { branch } of takers) for (const [slot] of branch.inner) slots.add(slot);
  if (slots.delete(MIDDLE)) slots.add(MIDDLE);
  return tagKey !== undefined && slots.delete(tagKey) ? [tagKey, ...slots] : [...slots];
}

export function spaceOfSlot(piece: Piece, slot: Slot): Space {
  if (piece.kind === "array" && piece.longer && slot === MIDDLE)
    return new Middle({ ...piece, longer: piece.longer });
  if (piece.kind === "array" && typeof slot === "number")
    return piece.member.element(slot, piece.length ?? 0);
  if ((piece.kind === "object" || piece.kind === "array") && typeof slot !== "number") {
    return piece.member.field(slot);
  }
  throw new Error(`A piece of kind ${piece.kind} has no such field or element.`);
}
