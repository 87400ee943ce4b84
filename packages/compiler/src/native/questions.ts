import type { APIRequestGenerator } from "@typescript/native/sync";
import type { Errand, Errands } from "./errands.ts";
import type { Scheduler } from "./scheduler.ts";

/** Groups of keys that tend to be asked about one after another. A key is in the group that named it last. */
export class Siblings<Key> {
  readonly #groups = new Map<Key, readonly Key[]>();

  add(group: readonly Key[]): void {
    if (group.length > 1) for (const key of group) this.#groups.set(key, group);
  }

  of(key: Key): readonly Key[] | undefined {
    return this.#groups.get(key);
  }
}

export interface Question<Key, Answer> {
  readonly get: (key: Key) => Answer;
  /** Begins the calls for these keys, and does not wait. */
  readonly prefetch: (keys: readonly Key[]) => void;
}

/** Begins to find the answers for some keys, and tells `track` which call will bring each. */
type Begin<Key, Answer> = (
  keys: readonly Key[],
  known: Map<Key, Answer>,
  track: (keys: readonly Key[], errand: Errand | undefined) => void,
) => void;

/** Makes the questions of one program, none of which is put to the compiler twice. */
export class Questions {
  readonly #errands: Errands;
  readonly #scheduler: Scheduler;

  constructor(errands: Errands, scheduler: Scheduler) {
    this.#errands = errands;
    this.#scheduler = scheduler;
  }

  ofOne<Key, Answer>(
    ask: (key: Key) => APIRequestGenerator<Answer>,
    siblings?: Siblings<Key>,
  ): Question<Key, Answer> {
    return this.#question(siblings, (keys, known, track) => {
      for (const key of keys)
        track(
          [key],
          this.#errands.begin(ask(key), (answer) => known.set(key, answer)),
        );
    });
  }

  /** For a call that takes a list. */
  ofMany<Key, Answer>(
    ask: (keys: readonly Key[]) => APIRequestGenerator<readonly Answer[]>,
    siblings?: Siblings<Key>,
    weightOfEach = 0,
  ): Question<Key, Answer> {
    return this.#question(siblings, (keys, known, track) => {
      const settle = (answers: readonly Answer[]): void =>
        keys.forEach((key, index) => known.set(key, answers[index] as Answer));
      track(keys, this.#errands.begin(ask(keys), settle, 1 + weightOfEach * keys.length));
    });
  }

  /** For a call that gives a tree. */
  ofTree<Key, Answer>(
    call: ((key: Key) => Answer) & { gen(key: Key): APIRequestGenerator<Answer> },
  ): Question<Key, Answer> {
    return this.#question(undefined, (keys, known, track) => {
      for (const key of keys)
        track(
          [key],
          this.#errands.beginFetch(
            () => call.gen(key),
            () => known.set(key, call(key)),
          ),
        );
    });
  }

  /** Many searches stop at the first of some siblings, so it is the second miss among them that fetches the rest. */
  #question<Key, Answer>(
    siblings: Siblings<Key> | undefined,
    begin: Begin<Key, Answer>,
  ): Question<Key, Answer> {
    const scheduler = this.#scheduler;
    const known = new Map<Key, Answer>();
    const asked = new Map<Key, Errand>();
    const missedOnce = new Set<readonly Key[]>();
    const track = (keys: readonly Key[], errand: Errand | undefined): void => {
      if (!errand) return;
      for (const key of keys) asked.set(key, errand);
      scheduler.expect(errand);
    };
    const prefetch = (keys: readonly Key[]): void => {
      const missing = keys.filter((key) => !known.has(key) && !asked.has(key));
      if (missing.length > 0) begin(missing.length > 1 ? [...new Set(missing)] : missing, known, track);
    };
    const miss = (key: Key): Answer => {
      if (!asked.has(key)) {
        const group = siblings?.of(key);
        prefetch(group && missedOnce.has(group) ? group : [key]);
        if (group) missedOnce.add(group);
      }
      const errand = asked.get(key);
      if (errand) scheduler.wait(errand);
      return known.get(key) as Answer;
    };
    return {
      prefetch,
      get(key) {
        scheduler.lookups++;
        const answer = known.get(key);
        return answer !== undefined || known.has(key) ? (answer as Answer) : miss(key);
      },
    };
  }
}
