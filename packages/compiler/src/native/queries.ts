import type { APIRequestGenerator } from "@typescript/native/sync";
import type { PendingRequest, RequestQueue } from "./request-queue.ts";
import type { Scheduler } from "./scheduler.ts";

/** Groups of keys that tend to be looked up one after another. A key is in the group that named it last. */
export class PrefetchGroups<Key> {
  readonly #groups = new Map<Key, readonly Key[]>();

  add(group: readonly Key[]): void {
    if (group.length > 1) for (const key of group) this.#groups.set(key, group);
  }

  of(key: Key): readonly Key[] | undefined {
    return this.#groups.get(key);
  }
}

/** A cached lookup in the compiler. */
export interface Query<Key, Result> {
  readonly get: (key: Key) => Result;
  /** Queues the requests for these keys, and does not wait. */
  readonly prefetch: (keys: readonly Key[]) => void;
}

/** Queues requests for some keys, and tells `track` which request will bring the result of each. */
type Enqueue<Key, Result> = (
  keys: readonly Key[],
  cache: Map<Key, Result>,
  track: (keys: readonly Key[], request: PendingRequest | undefined) => void,
) => void;

/** Makes the queries of one program. None sends the same request twice. */
export class QueryFactory {
  readonly #queue: RequestQueue;
  readonly #scheduler: Scheduler;

  constructor(queue: RequestQueue, scheduler: Scheduler) {
    this.#queue = queue;
    this.#scheduler = scheduler;
  }

  perKey<Key, Result>(
    call: (key: Key) => APIRequestGenerator<Result>,
    groups?: PrefetchGroups<Key>,
  ): Query<Key, Result> {
    return this.#query(groups, (keys, cache, track) => {
      for (const key of keys)
        track(
          [key],
          this.#queue.enqueue(call(key), (result) => cache.set(key, result)),
        );
    });
  }

  /** For a call that takes a list. */
  perList<Key, Result>(
    call: (keys: readonly Key[]) => APIRequestGenerator<readonly Result[]>,
    groups?: PrefetchGroups<Key>,
    weightOfEach = 0,
  ): Query<Key, Result> {
    return this.#query(groups, (keys, cache, track) => {
      const settle = (results: readonly Result[]): void =>
        keys.forEach((key, index) => cache.set(key, results[index] as Result));
      track(keys, this.#queue.enqueue(call(keys), settle, 1 + weightOfEach * keys.length));
    });
  }

  /** For a call that returns an AST. */
  perAst<Key, Result>(
    call: ((key: Key) => Result) & { gen(key: Key): APIRequestGenerator<Result> },
  ): Query<Key, Result> {
    return this.#query(undefined, (keys, cache, track) => {
      for (const key of keys)
        track(
          [key],
          this.#queue.enqueueFetch(
            () => call.gen(key),
            () => cache.set(key, call(key)),
          ),
        );
    });
  }

  /** Many searches stop at the first key of a group, so it is the second cache miss in the group that fetches the rest. */
  #query<Key, Result>(
    groups: PrefetchGroups<Key> | undefined,
    enqueue: Enqueue<Key, Result>,
  ): Query<Key, Result> {
    const scheduler = this.#scheduler;
    const cache = new Map<Key, Result>();
    const requested = new Map<Key, PendingRequest>();
    const missedOnce = new Set<readonly Key[]>();
    const track = (keys: readonly Key[], request: PendingRequest | undefined): void => {
      if (!request) return;
      for (const key of keys) requested.set(key, request);
      scheduler.expect(request);
    };
    const prefetch = (keys: readonly Key[]): void => {
      const missing = keys.filter((key) => !cache.has(key) && !requested.has(key));
      if (missing.length > 0) enqueue(missing.length > 1 ? [...new Set(missing)] : missing, cache, track);
    };
    const miss = (key: Key): Result => {
      if (!requested.has(key)) {
        const group = groups?.of(key);
        prefetch(group && missedOnce.has(group) ? group : [key]);
        if (group) missedOnce.add(group);
      }
      const request = requested.get(key);
      if (request) scheduler.wait(request);
      return cache.get(key) as Result;
    };
    return {
      prefetch,
      get(key) {
        scheduler.lookups++;
        const result = cache.get(key);
        return result !== undefined || cache.has(key) ? (result as Result) : miss(key);
      },
    };
  }
}
