import type { Member, Slot, Space } from "@casewise/engine";
import type { Arm, Part, Spelling } from "../match.ts";
import { realMembers } from "../types/members.ts";
import { didYouMean } from "../wording/spelling.ts";

export interface Slip {
  readonly spelling: Spelling;
  readonly guess: string;
  /** Whether a key of the same object, or a case of the same switch, already has that name. */
  readonly isTaken: boolean;
}

/** Comparing each dead arm with each variant takes quadratic time, so only the first few get a guess. */
const MOST_GUESSES = 50;

/** Finds the word that keeps a pattern from fitting any value. */
export class Speller {
  readonly #space: Space;
  readonly #arms: readonly Arm[];
  #guesses = 0;

  constructor(space: Space, arms: readonly Arm[]) {
    this.#space = space;
    this.#arms = arms;
  }

  slipIn({ spellings = [] }: Part): Slip | undefined {
    if (++this.#guesses > MOST_GUESSES) return undefined;
    for (const spelling of spellings) {
      const { word, path } = spelling;
      const members = path.reduce<Member[]>(
        (outer, slot) => outer.flatMap((each) => membersAt(each, slot)),
        realMembers(this.#space),
      );
      const words = members.flatMap((member) =>
        member.kind === "unit" && typeof member.value === "string" ? member.value : [],
      );
      if (
        words.includes(word) ||
        members.some((member) => member.kind === "open" && member.typeOf === "string")
      )
        continue;
      const used = new Set(
        this.#arms
          .flatMap((arm) => arm.spellings ?? [])
          .flatMap((other) => (String(other.path) === String(path) ? other.word : [])),
      );
      const guess =
        didYouMean(
          word,
          words.filter((each) => !used.has(each)),
        ) ?? didYouMean(word, words, 1);
      if (guess !== undefined) return { spelling, guess, isTaken: path.length === 0 && used.has(guess) };
    }
    return undefined;
  }
}

function membersAt(member: Member, slot: Slot): Member[] {
  if (typeof slot !== "number") return member.kind === "object" ? realMembers(member.field(slot)) : [];
  return member.kind === "array"
    ? realMembers(member.element(slot, Math.max(member.minLength, slot + 1)))
    : [];
}
