import { spaceOfSlot, type Member, type Piece, type Slot, type Space, type Witness } from "@casewise/engine";
import { append } from "../collections.ts";
import { realMembers } from "../types/members.ts";

/** Merging compares every witness with every other once for each of their fields. */
const MOST_MERGED = 200;

const ANY_VALUE: Witness = { pieces: [], inner: new Map() };

/** What is left of a witness without some members, wherever they stand in it. */
export function without(witness: Witness, isUnwanted: (member: Member) => boolean): Witness | undefined {
  const pieces = witness.pieces.filter(({ member }) => !isUnwanted(member));
  if (pieces.length === 0) return witness.pieces.length === 0 ? witness : undefined;
  const inner = new Map<Slot, Witness>();
  for (const [slot, each] of witness.inner) {
    const kept = without(each, isUnwanted);
    if (!kept) return undefined;
    inner.set(slot, kept);
  }
  return { pieces, inner };
}

/** A field or an element that a witness holds to some listed values. */
interface Leaf {
  readonly space: Space;
  readonly pieces: readonly Piece[];
  /** The whole witness, with any value there. */
  readonly freed: Witness;
  readonly place: string;
}

/** Leaves a field free where the witnesses name every one of its values and agree on all else. */
export function merged(witnesses: readonly Witness[]): readonly Witness[] {
  if (witnesses.length < 2 || witnesses.length > MOST_MERGED) return witnesses;
  const numbers = new Map<unknown, number>();
  const numberOf = (item: unknown): number => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1;
  const keyOf = ({ pieces, inner }: Witness): string => {
    const own = pieces.map((piece) => [piece.kind, piece.member, ...traitsOf(piece)].map(numberOf).join("."));
    const fields = [...inner].flatMap(([slot, each]) =>
      each.pieces.length > 0 ? `${numberOf(slot)}:${keyOf(each)}` : [],
    );
    return `(${own.join()} ${fields.sort().join()})`;
  };
  const leavesOf = ({ pieces, inner }: Witness): Leaf[] =>
    [...inner].flatMap(([slot, each]): Leaf[] => {
      const isListed =
        each.pieces.length > 0 &&
        each.pieces.every(({ member }) => member.kind === "unit" || member.kind === "absent");
      const leaves = isListed
        ? [{ space: spaceOfSlot(pieces[0] as Piece, slot), pieces: each.pieces, freed: ANY_VALUE, place: "" }]
        : leavesOf(each);
      return leaves.map((leaf) => ({
        ...leaf,
        freed: { pieces, inner: new Map(inner).set(slot, leaf.freed) },
        place: `${numberOf(slot)}.${leaf.place}`,
      }));
    });

  let current = witnesses;
  for (;;) {
    const groups = new Map<string, (Leaf & { witness: Witness })[]>();
    for (const witness of current)
      for (const leaf of leavesOf(witness))
        append(groups, leaf.place + keyOf(leaf.freed), { ...leaf, witness });
    const replacements = new Map<Witness, Witness>();
    for (const group of groups.values()) {
      const [first] = group;
      const named = new Set(group.flatMap(({ pieces }) => pieces.map(({ member }) => member)));
      const isFree =
        first &&
        group.every(({ witness }) => !replacements.has(witness)) &&
        realMembers(first.space).every((member) => named.has(member));
      if (isFree) for (const { witness } of group) replacements.set(witness, first.freed);
    }
    if (replacements.size === 0) return current;
    current = [...new Set(current.map((witness) => replacements.get(witness) ?? witness))];
  }
}

/** What tells a piece from the others of its member. */
function traitsOf(piece: Piece): readonly unknown[] {
  switch (piece.kind) {
    case "value":
      return [piece.value];
    case "interval":
      return [piece.above, piece.below];
    case "object":
      return [piece.instanceOf];
    case "array":
      return [piece.length, piece.longer?.minLength];
    default:
      return [];
  }
}
