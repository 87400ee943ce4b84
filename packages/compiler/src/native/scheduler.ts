import { throwInto, type Job, type Step } from "../jobs.ts";
import type { PendingRequest, RequestQueue } from "./request-queue.ts";

/** Thrown through a step that has to wait. One instance serves all, since a stack trace would cost more than the wait. */
const RETRY_LATER = new Error("A step that waited for the compiler was never retried.");

/** A retry repeats all that a step has done. Past these limits the step blocks instead, so the waste is bounded. */
const MAX_RETRIES = 40;
const MAX_LOOKUPS = 400;

/** An open job holds on to its matches. */
const MAX_OPEN_JOBS = 512;

interface Run {
  readonly job: Job<unknown>;
  readonly finish: (result: unknown) => void;
  results: unknown[];
  /** Its steps that have not ended, and the requests that those queued. */
  open: number;
}

interface Task {
  readonly run: Run;
  readonly step: Step;
  readonly index: number;
  retries: number;
  /** The tasks that wait for this one to end. */
  readonly followers: Task[];
}

/** Runs jobs side by side on one thread: while one step waits for the compiler, the others queue their requests. */
export class Scheduler {
  /** How many results the current step has looked up, which stands for the work that it has done. */
  lookups = 0;
  readonly #queue: RequestQueue;
  /** The last goes first, so that work which has begun ends before more begins. */
  #ready: (Task | Run)[] = [];
  #task: Task | undefined;
  /** The requests that the current step has queued or has waited for. */
  #awaited: PendingRequest[] = [];
  #openTasks = 0;
  /** The first task to wait for each request. It waits for nothing else, so no two tasks wait for each other. */
  #leaders = new WeakMap<PendingRequest, Task>();

  constructor(queue: RequestQueue) {
    this.#queue = queue;
  }

  /** Notes a request whose result the current step is going to need. */
  expect(request: PendingRequest): void {
    if (this.#task) this.#awaited.push(request);
  }

  /** Blocks until the request is done, or throws so that the current step is retried when it is. */
  wait(request: PendingRequest): void {
    if (request.state !== "done") {
      const task = this.#task;
      const hasOtherWork = this.#openTasks > 1 || this.#ready.length > 0;
      if (task && hasOtherWork && task.retries < MAX_RETRIES && this.lookups < MAX_LOOKUPS) {
        this.#awaited.push(request);
        throw RETRY_LATER;
      }
      this.#queue.waitFor(request);
    }
    if (request.failure) throw request.failure.error;
  }

  run<Result>(jobs: readonly Job<Result>[]): Result[] {
    const results: Result[] = [];
    const open = new Set<Job<Result>>();
    const ready: (Task | Run)[] = (this.#ready = []);
    // The tasks of a run that failed or was cancelled never end.
    this.#leaders = new WeakMap();
    let begun = 0;
    const beginMore = (): void => {
      for (; begun < jobs.length && open.size < MAX_OPEN_JOBS; begun++) {
        const [index, job] = [begun, jobs[begun] as Job<Result>];
        const finish = (result: unknown): void => {
          results[index] = result as Result;
          open.delete(job);
        };
        open.add(job);
        ready.push({ job, finish, results: [], open: 0 });
      }
      ready.reverse();
    };

    try {
      while (open.size > 0 || begun < jobs.length) {
        const next = ready.pop();
        if (next && "step" in next) this.#attempt(next);
        else if (next) this.#resume(next);
        else if (begun < jobs.length && open.size <= MAX_OPEN_JOBS / 2) beginMore();
        else if (!this.#queue.advance()) throw RETRY_LATER;
      }
    } finally {
      this.#openTasks = 0;
    }
    return results;
  }

  #resume(run: Run): void {
    const next = run.job.next(run.results);
    if (next.done) return run.finish(next.value);
    const steps = next.value;
    [run.results, run.open] = [[], steps.length];
    this.#openTasks += steps.length;
    for (let index = steps.length - 1; index >= 0; index--)
      this.#ready.push({ run, step: steps[index] as Step, index, retries: 0, followers: [] });
  }

  #attempt(task: Task): void {
    const { run } = task;
    const ready = this.#ready;
    const awaited: PendingRequest[] = (this.#awaited = []);
    [this.#task, this.lookups] = [task, 0];
    try {
      run.results[task.index] = task.step();
      this.#openTasks--;
      for (const follower of task.followers) ready.push(follower);
      whenDone(awaited, () => --run.open === 0 && ready.push(run));
    } catch (error) {
      this.#task = undefined;
      if (error !== RETRY_LATER) throwInto(run.job, error);
      task.retries++;
      this.#scheduleRetry(task, awaited);
    }
    this.#task = undefined;
    this.#queue.sendWhenFull();
  }

  /**
   * Tasks that wait for the same request mostly share the next ones too, as all calls of one function do. So only the first
   * is retried after each response, and the others once it has ended.
   */
  #scheduleRetry(task: Task, awaited: readonly PendingRequest[]): void {
    const ready = this.#ready;
    const request = awaited.at(-1) as PendingRequest;
    const leader = this.#leaders.get(request);
    if (leader) return void leader.followers.push(task);
    this.#leaders.set(request, task);
    whenDone(awaited, () => ready.push(task));
  }
}

function whenDone(requests: readonly PendingRequest[], then: () => unknown): void {
  let open = 1;
  const onDone = (): void => void (--open === 0 && then());
  for (const request of requests) {
    if (request.state === "done") continue;
    open++;
    request.listeners.push(onDone);
  }
  onDone();
}
