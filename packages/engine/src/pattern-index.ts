import { testsOf } from "./column-tests.ts";
import type { Pattern } from "./pattern.ts";
import type { Piece } from "./piece.ts";
import { isUnknownNumber, type Key, type Value } from "./value.ts";

/** Below this many patterns or pieces, trying each pair is as quick as an index. */
export const WORTH_INDEXING = 3;

/**
 * Finds the patterns that could match a piece by their literal, or the literal in their tag field.
 * It keeps a match of n arms on n variants at n steps, not n².
 */
export class PatternIndex {
  /** The field that the patterns compare with the most distinct literals. */
  readonly tagKey: Key | undefined;
  readonly #all: readonly number[];
  readonly #byValue: Lookup;
  readonly #byTag: Lookup;

  constructor(patterns: readonly Pattern[]) {
    const tagKey = mostTellingKey(patterns);
    this.tagKey = tagKey;
    this.#all = patterns.map((_, position) => position);
    this.#byValue = new Lookup(patterns.map((pattern) => literalsOf(pattern, undefined)));
    this.#byTag = new Lookup(
      tagKey === undefined ? [] : patterns.map((pattern) => literalsOf(pattern, tagKey)),
    );
  }

  /** The positions, in order, of the patterns that are not ruled out. */
  candidates(piece: Piece): readonly number[] {
    if (piece.kind === "value") return this.#byValue.find([piece.value]);
    if (piece.kind !== "object" || this.tagKey === undefined) return this.#byValue.find([]);
    const tags: Value[] = [];
    for (const member of piece.member.field(this.tagKey).members()) {
      if (member.kind === "unit") tags.push(member.value);
      else if (member.kind !== "absent") return this.#all;
    }
    // The search has to open such a tag to learn that it may equal a literal.
    return this.#byTag.namesNumbers && tags.some(isUnknownNumber) ? this.#all : this.#byTag.find(tags);
  }
}

class Lookup {
  readonly namesNumbers: boolean;
  readonly #positions = new Map<Value, number[]>();
  readonly #unrestricted: number[] = [];

  constructor(literals: readonly (readonly Value[] | undefined)[]) {
    this.namesNumbers = literals.some((values) => values?.some((value) => typeof value === "number"));
    literals.forEach((values, position) => {
      if (!values) this.#unrestricted.push(position);
      for (const value of values ?? []) {
        const positions = this.#positions.get(value);
        if (positions) positions.push(position);
        else this.#positions.set(value, [position]);
      }
    });
  }

  find(values: readonly Value[]): readonly number[] {
    const found = values.flatMap((value) => this.#positions.get(value) ?? []);
    if (found.length === 0) return this.#unrestricted;
    return [...new Set([...found, ...this.#unrestricted])].sort((a, b) => a - b);
  }
}

/** The only values that the pattern can take, or can take in the field `key`; undefined if it is not so limited. */
function literalsOf(pattern: Pattern, key: Key | undefined): readonly Value[] | undefined {
  switch (pattern.kind) {
    case "literal":
      return key === undefined ? [pattern.value] : [];
    case "object": {
      const field = key === undefined ? undefined : pattern.fields.get(key);
      return field && literalsOf(field, undefined);
    }
    case "marked":
      return literalsOf(pattern.pattern, key);
    case "and":
      return pattern.parts.map((part) => literalsOf(part, key)).find((values) => values !== undefined);
    case "or": {
      const parts = pattern.parts.map((part) => literalsOf(part, key));
      return parts.every((values) => values !== undefined) ? parts.flat() : undefined;
    }
    default:
      return undefined;
  }
}

function mostTellingKey(patterns: readonly Pattern[]): Key | undefined {
  const valuesByKey = new Map<Key, Set<Value>>();
  let best: { key: Key; distinct: number } | undefined;
  for (const test of patterns.flatMap(testsOf)) {
    if (test.kind !== "object") continue;
    for (const [key, field] of test.fields) {
      const values = valuesByKey.get(key) ?? new Set();
      valuesByKey.set(key, values);
      for (const value of literalsOf(field, undefined) ?? []) values.add(value);
      if (values.size > (best?.distinct ?? 0)) best = { key, distinct: values.size };
    }
  }
  return best?.key;
}
