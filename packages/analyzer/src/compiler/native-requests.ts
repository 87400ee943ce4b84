import type { API, APIRequestGenerator } from "@typescript/native/sync";

/** Keeps a batch within the number of arguments that a call can take. */
const LARGEST_BATCH = 10_000;

/** Runs one request for each key side by side, so that each step of them all takes a single trip. */
export function inOneTrip<Key, Answer>(
  api: API,
  keys: readonly Key[],
  request: (key: Key) => APIRequestGenerator<Answer>,
): Answer[] {
  const batches: unknown[][] = [];
  for (let from = 0; from < keys.length; from += LARGEST_BATCH)
    batches.push(api.batch(...keys.slice(from, from + LARGEST_BATCH).map(request)));
  return ([] as unknown[]).concat(...batches) as Answer[];
}

/** Groups of keys that tend to be asked about one after another. A key is in the group that named it last. */
export class Siblings<Key> {
  readonly #groups = new Map<Key, readonly Key[]>();

  add(group: readonly Key[]): void {
    if (group.length > 2) for (const key of group) this.#groups.set(key, group);
  }

  of(key: Key): readonly Key[] | undefined {
    return this.#groups.get(key);
  }
}

export interface Answers<Key, Answer> {
  readonly get: (key: Key) => Answer;
  readonly prefetch: (keys: readonly Key[]) => void;
}

/**
 * Remembers the answers to a question that can be asked for many keys at once.
 * Many searches stop at the first of some siblings, so it is the second miss among them that fetches the rest.
 */
export function answers<Key, Answer>(
  ask: (keys: readonly Key[]) => readonly Answer[],
  siblings?: Siblings<Key>,
): Answers<Key, Answer> {
  const known = new Map<Key, Answer>();
  const missedOnce = new Set<readonly Key[]>();
  const prefetch = (keys: readonly Key[]): void => {
    const missing = [...new Set(keys)].filter((key) => !known.has(key));
    if (missing.length === 0) return;
    const found = ask(missing);
    missing.forEach((key, index) => known.set(key, found[index] as Answer));
  };
  return {
    prefetch,
    get(key) {
      if (!known.has(key)) {
        const group = siblings?.of(key);
        prefetch(group && missedOnce.has(group) ? group : [key]);
        if (group) missedOnce.add(group);
      }
      return known.get(key) as Answer;
    },
  };
}
