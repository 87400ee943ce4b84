import { ELEMENT, MIDDLE } from "./middle.ts";
import type { Doubt } from "./pattern.ts";
import type { Piece } from "./piece.ts";
import type { Slot } from "./specialize.ts";

/** A set of values that no arm covers. */
export interface Witness {
  /** The value is in any one of these. None means any value at all. */
  readonly pieces: readonly Piece[];
  /** What its fields or elements hold. Only a witness of one piece has any. */
  readonly inner: ReadonlyMap<Slot, Witness>;
}

export interface MissingCase {
  readonly witness: Witness;
  /** The arms that might take these values, by position, and why each does not count. */
  readonly doubts: ReadonlyMap<number, Doubt>;
}

/** The branch taken in one column. */
export interface Choice {
  readonly pieces: readonly Piece[];
  readonly slots: readonly Slot[];
}

export const ANY_VALUE: Choice = { pieces: [], slots: [] };

/** Builds the tree from the choices, which list each value before its fields. Columns never reached are free. */
export function witnessOf(choices: readonly Choice[]): Witness {
  let next = 0;
  const build = (): Witness => {
    const { pieces, slots } = choices[next++] ?? ANY_VALUE;
    return withMiddleSpeltOut({ pieces, inner: new Map(slots.map((slot) => [slot, build()])) });
  };
  return build();
}

/** Gives the elements of an array's middle their indices. The array is then an example, of that one length. */
function withMiddleSpeltOut(witness: Witness): Witness {
  const [piece] = witness.pieces;
  if (piece?.kind !== "array" || !piece.longer || !witness.inner.has(MIDDLE)) return witness;
  const { minLength, leading, trailing } = piece.longer;
  const inner = new Map<Slot, Witness>();
  for (let link = witness.inner.get(MIDDLE); link; link = link.inner.get(MIDDLE)) {
    const element = link.inner.get(ELEMENT);
    if (element) inner.set(leading + inner.size, element);
  }
  const length = Math.max(minLength, leading + inner.size + trailing);
  for (const [slot, each] of witness.inner) {
    if (slot !== MIDDLE)
      inner.set(typeof slot === "number" && slot >= leading ? slot + length - minLength : slot, each);
  }
  return { pieces: [{ ...piece, length }], inner };
}
