/**
 * A step that needs a result from the compiler may throw, and is retried when the batch of requests returns. So it has
 * no side effects except through `memo`, and rethrows every error that is not its own.
 */
export type Step = () => unknown;

/** Yields steps that can run in any order, and is given their results. Its own code is never retried. */
export type Job<Result> = Generator<readonly Step[], Result, unknown[]>;

/** `items.map(step)`, with each call a step of a job. */
export function* inSteps<Item, Result>(items: readonly Item[], step: (item: Item) => Result): Job<Result[]> {
  return items.length === 0 ? [] : ((yield items.map((item) => () => step(item))) as Result[]);
}

export interface Runner {
  /** Runs jobs to their ends, in whatever way keeps the compiler busiest. It must not be called from a job. */
  run<Result>(jobs: readonly Job<Result>[]): Result[];
}

export function runAlone<Result>(runner: Runner, job: Job<Result>): Result {
  return runner.run([job])[0] as Result;
}

/** For a compiler in this process, whose calls return at once. */
export function runInOrder<Result>(job: Job<Result>): Result {
  for (let next = job.next([]); ;) {
    if (next.done) return next.value;
    let results: unknown[];
    try {
      results = next.value.map((step) => step());
    } catch (error) {
      throwInto(job, error);
    }
    next = job.next(results);
  }
}

/** Ends a job whose step has failed. It may throw an error of its own in the place of that one. */
export function throwInto(job: Job<unknown>, error: unknown): never {
  job.throw(error);
  throw error;
}
