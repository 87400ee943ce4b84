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

export interface Answers<Key, Answer> {
  readonly get: (key: Key) => Answer;
  readonly prefetch: (keys: readonly Key[]) => void;
}

/** Remembers the answers to a question that can be asked for many keys at once. */
export function answers<Key, Answer>(ask: (keys: readonly Key[]) => readonly Answer[]): Answers<Key, Answer> {
  const known = new Map<Key, Answer>();
  const prefetch = (keys: readonly Key[]): void => {
    const missing = [...new Set(keys)].filter((key) => !known.has(key));
    if (missing.length === 0) return;
    const found = ask(missing);
    missing.forEach((key, index) => known.set(key, found[index] as Answer));
  };
  return {
    prefetch,
    get(key) {
      if (!known.has(key)) prefetch([key]);
      return known.get(key) as Answer;
    },
  };
}
