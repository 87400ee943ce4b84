import { append } from "@casewise/compiler";
import { spaceOfSlot, type Member, type Piece, type Slot, type Space, type Witness } from "@casewise/engine";
import { realMembers } from "../semantics/types/members.ts";

/** Merging compares every witness with every other once for each of their fields. */
const MOST_MERGED = 200;

/** Beyond this many, a fix is shorter with the alternatives that single witnesses lose. */
const MOST_SINGLE = 32;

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

/** A field or an element that a witness holds to some whole members. */
interface Leaf {
  readonly space: Space;
  readonly pieces: readonly Piece[];
  /** The whole witness, with any value there. */
  readonly freed: Witness;
  readonly place: string;
}

/** Leaves a field free where the witnesses name every one of its values and agree on all else. */
export function merged(witnesses: readonly Witness[]): readonly Witness[] {
  if (witnesses.length < 2 || witnesses.reduce((sum, each) => sum + countOf(each), 0) > MOST_MERGED)
    return withFreedFields(witnesses);
  // Two witnesses may agree on only some of the values that each holds.
  const single = witnesses.flatMap(singlesOf);
  const fewer = withFreedFields(single);
  return fewer.length < single.length && fewer.length <= MOST_SINGLE ? fewer : withFreedFields(witnesses);
}

function countOf({ pieces, inner }: Witness): number {
  return [...inner.values()].reduce((count, each) => count * countOf(each), Math.max(1, pieces.length));
}

/** The same values, as witnesses with at most one piece in each place. */
function singlesOf(witness: Witness): Witness[] {
  if (witness.pieces.length > 1) return witness.pieces.map((piece) => ({ ...witness, pieces: [piece] }));
  return [...witness.inner].reduce(
    (partial, [slot, each]) =>
      partial.flatMap(({ pieces, inner }) =>
        singlesOf(each).map((single) => ({ pieces, inner: new Map(inner).set(slot, single) })),
      ),
    [witness],
  );
}

function namesWholeMembers({ pieces, inner }: Witness): boolean {
  const isWhole = (piece: Piece): boolean =>
    piece.kind === "other"
      ? piece.whole
      : piece.member.kind === "unit" ||
        (traitsOf(piece).every((trait) => trait === undefined) && piece.member.kind !== "open");
  return (
    pieces.length > 0 &&
    pieces.every(isWhole) &&
    [...inner.values()].every((each) => each.pieces.length === 0)
  );
}

function withFreedFields(witnesses: readonly Witness[]): readonly Witness[] {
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
      const leaves = namesWholeMembers(each)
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
