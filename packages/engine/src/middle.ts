// The elements between the ends of a long array are searched as a linked list, one element at a time.
// An element that tells no rows apart leads back to where the search has been, and that ends it.
import { literal, type Pattern } from "./pattern.ts";
import type { ArrayPiece } from "./piece.ts";
import type { Member, Space } from "./space.ts";
import type { Token } from "./value.ts";

/** The slot of an array for its middle, and of each link for the links after it. */
export const MIDDLE: Token = { typeOf: "symbol", name: "middle" };
/** The slot of a link for its element. */
export const ELEMENT: Token = { typeOf: "symbol", name: "element" };

const END: Member = { kind: "unit", value: null };

const repetitions = new WeakMap<Pattern, Pattern>();
const repeatedPatterns = new WeakMap<Pattern, Pattern>();

/** Takes a middle whose elements all match. It holds itself. */
export function repetitionOf(element: Pattern): Pattern {
  let repetition = repetitions.get(element);
  if (!repetition) {
    const fields = new Map([[ELEMENT, element]]);
    repetition = { kind: "or", parts: [literal(null), { kind: "object", fields }] };
    fields.set(MIDDLE, repetition);
    repetitions.set(element, repetition);
    repeatedPatterns.set(repetition, element);
  }
  return repetition;
}

/** The pattern for each element, if this is a repetition, and otherwise the pattern itself. */
export function withoutRepetition(pattern: Pattern): Pattern {
  return repeatedPatterns.get(pattern) ?? pattern;
}

/** What is left of a middle after some of its elements. */
export class Middle implements Space {
  readonly #piece: LongPiece;
  readonly #passed: number;
  /** For each state that the search has been in, the fewest elements that led there. */
  readonly #visits: Map<string, number>;

  constructor(piece: LongPiece, passed = 0, visits = new Map<string, number>()) {
    this.#piece = piece;
    this.#passed = passed;
    this.#visits = visits;
  }

  /** How many more elements there must be. */
  get #owed(): number {
    const { minLength, leading, trailing } = this.#piece.longer;
    return Math.max(0, minLength - leading - trailing - this.#passed);
  }

  members(): readonly Member[] {
    const { member, longer } = this.#piece;
    const link: Member = {
      kind: "object",
      typeOf: "object",
      relationTo: () => "none",
      field: (key) =>
        key === MIDDLE
          ? new Middle(this.#piece, this.#passed + 1, this.#visits)
          : member.element(longer.leading, longer.minLength),
    };
    if (this.#owed > 0) return [link];
    // One element is enough to fail a rest pattern, so one for each shows every outcome.
    return this.#passed < longer.testedRests ? [END, link] : [END];
  }

  /** Notes that the search is here in some state, and says whether that can show anything new. */
  visit(state: string): boolean {
    const key = `${this.#owed} ${state}`;
    if ((this.#visits.get(key) ?? Infinity) <= this.#passed) return false;
    this.#visits.set(key, this.#passed);
    return true;
  }
}

export type LongPiece = ArrayPiece & Required<Pick<ArrayPiece, "longer">>;
