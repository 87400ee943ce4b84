import type { Compiler } from "@casewise/compiler";
import {
  checkCoverage,
  childrenOf,
  spaceOf,
  type Member,
  type Pattern,
  type Slot,
  type Space,
} from "@casewise/engine";
import { membersAt } from "../../coverage/distinguish.ts";
import type { Arm, KeySpelling, Part, Spelling } from "../../model/match.ts";
import type { KnownClass } from "../../semantics/types/classes.ts";
import { realMembers } from "../../semantics/types/members.ts";
import { keysOf } from "../../semantics/types/tags.ts";
import { didYouMean } from "../../wording/spelling.ts";

export interface Typo {
  readonly spelling: Spelling;
  readonly guess: string;
  /** Whether a key of the same object, or a case of the same switch, already has that name. */
  readonly isTaken: boolean;
}

export interface KeyTypo extends Typo {
  readonly spelling: KeySpelling;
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

  typoIn({ spellings = [] }: Part): Typo | undefined {
    if (++this.#guesses > MOST_GUESSES) return undefined;
    for (const spelling of spellings) {
      const { word, path } = spelling;
      const members = membersAlong(this.#space, path);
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

/** A key that no value of the subject declares there, where one that is a typo away would fit. */
export function typoInKeys(
  compiler: Compiler,
  space: Space,
  { keys = [], pattern }: Arm,
): KeyTypo | undefined {
  // A subclass can have further keys.
  if (testsAClass(pattern)) return undefined;
  for (const spelling of keys) {
    const { word, path, fields } = spelling;
    const members = membersAlong(space, path).filter(({ kind }) => kind === "object" || kind === "array");
    const isUndeclared = (member: Member): boolean =>
      member.kind === "object" && membersAt(member, word).every(({ kind }) => kind === "absent");
    if (!members.every(isUndeclared)) continue;
    const declared = members.flatMap((member) => keysOf(compiler, member)).filter((key) => !fields.has(key));
    // Short keys, such as `id` and `ip`, are all a typo away from each other.
    const guess = didYouMean(word, declared, word.length < 4 ? 0 : word.length < 8 ? 1 : 2);
    const field = fields.get(word);
    if (guess === undefined || !field) continue;
    const { dead } = checkCoverage(spaceOf(members.flatMap((member) => membersAt(member, guess))), [field]);
    if (dead.every(({ alternative }) => alternative)) return { spelling, guess, isTaken: false };
  }
  return undefined;
}

function testsAClass(pattern: Pattern): boolean {
  return (
    (pattern.kind === "instance" && !(pattern.of as KnownClass).variant) ||
    childrenOf(pattern).some(testsAClass)
  );
}

function membersAlong(space: Space, path: readonly Slot[]): Member[] {
  return path.reduce<Member[]>(
    (outer, slot) => outer.flatMap((each) => membersAt(each, slot)),
    realMembers(space),
  );
}
