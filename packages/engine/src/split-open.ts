import type { ColumnTests } from "./column-tests.ts";
import type { Piece } from "./piece.ts";
import type { OpenMember } from "./space.ts";
import { isToken, typeOfValue, type Value } from "./value.ts";

type Numeric = number | bigint;

/** Cuts an open primitive into the values that the column names and those around them. */
export function splitOpen(member: OpenMember, tests: ColumnTests): Piece[] {
  const phantom = member.phantom ?? false;
  const named = new Set(
    tests
      .ofKind("literal")
      .map((test) => test.value)
      .filter((value) => typeOfValue(value) === member.typeOf && (member.admits?.(value) ?? true)),
  );
  const valuePiece = (value: Value): Piece => ({ kind: "value", member, value, phantom });
  const ranges = tests.ofKind("range").filter((range) => range.typeOf === member.typeOf);
  if (ranges.length === 0) {
    return [...[...named].map(valuePiece), { kind: "other", member, whole: named.size === 0, phantom }];
  }

  for (const { low, high } of ranges) {
    if (low) named.add(low.value);
    if (high) named.add(high.value);
  }
  const cuts = [...named].filter(isOrdered).sort((a, b) => (a < b ? -1 : 1));
  const pieces: Piece[] = [];
  for (let index = 0; index <= cuts.length; index++) {
    const [above, below] = [cuts[index - 1], cuts[index]];
    if (hasValuesBetween(above, below)) pieces.push({ kind: "interval", member, above, below, phantom });
    if (below !== undefined) pieces.push(valuePiece(below));
  }
  if (member.typeOf === "number") pieces.push(valuePiece(NaN), ...[...named].filter(isToken).map(valuePiece));
  return pieces;
}

function isOrdered(value: Value): value is Numeric {
  return typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));
}

function hasValuesBetween(above: Numeric | undefined, below: Numeric | undefined): boolean {
  if (typeof above === "bigint" && typeof below === "bigint") return below - above > 1n;
  return above !== Infinity && below !== -Infinity;
}
