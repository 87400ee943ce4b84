import { throwInto, type Job, type Step } from "../jobs.ts";
import type { Errand, Errands } from "./errands.ts";

/** Thrown through a step that has to wait. One instance serves all, since a stack trace would cost more than the wait. */
const POSTPONED = new Error("A step was broken off, and nothing started it again.");

/** What a step has done is lost when it is broken off. Past these it keeps its turn and waits, so the loss is bounded. */
const MOST_RESTARTS = 40;
const MOST_LOOKUPS = 400;

/** An open job holds on to its matches. */
const MOST_OPEN_JOBS = 512;

interface Run {
  readonly job: Job<unknown>;
  readonly finish: (result: unknown) => void;
  results: unknown[];
  /** Its steps that have not ended, and the calls that those began. */
  open: number;
}

interface Task {
  readonly run: Run;
  readonly step: Step;
  readonly index: number;
  restarts: number;
  /** The tasks that wait for this one to end. */
  readonly followers: Task[];
}

/** Runs jobs side by side on one thread: while one step waits for the compiler, the others ask their questions. */
export class Scheduler {
  /** How many answers the current step has looked up, which stands for the work that it has done. */
  lookups = 0;
  readonly #errands: Errands;
  /** The last goes first, so that work which has begun ends before more begins. */
  #ready: (Task | Run)[] = [];
  #task: Task | undefined;
  /** The calls that the current step has begun or has met. */
  #awaited: Errand[] = [];
  #openTasks = 0;
  /** The first task to be broken off for each call. It waits for nothing else, so no two tasks wait for each other. */
  #leaders = new WeakMap<Errand, Task>();

  constructor(errands: Errands) {
    this.#errands = errands;
  }

  /** Notes a call whose answer the current step is going to need. */
  expect(errand: Errand): void {
    if (this.#task) this.#awaited.push(errand);
  }

  /** Returns once the call has its answer, unless it breaks the current step off. */
  wait(errand: Errand): void {
    if (errand.state !== "done") {
      const task = this.#task;
      const hasOtherWork = this.#openTasks > 1 || this.#ready.length > 0;
      if (task && hasOtherWork && task.restarts < MOST_RESTARTS && this.lookups < MOST_LOOKUPS) {
        this.#awaited.push(errand);
        throw POSTPONED;
      }
      this.#errands.finish(errand);
    }
    if (errand.failure) throw errand.failure.error;
  }

  run<Result>(jobs: readonly Job<Result>[]): Result[] {
    const results: Result[] = [];
    const open = new Set<Job<Result>>();
    const ready: (Task | Run)[] = (this.#ready = []);
    // The tasks of a run that failed or was cancelled never end.
    this.#leaders = new WeakMap();
    let begun = 0;
    const beginMore = (): void => {
      for (; begun < jobs.length && open.size < MOST_OPEN_JOBS; begun++) {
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
        else if (next) this.#goOn(next);
        else if (begun < jobs.length && open.size <= MOST_OPEN_JOBS / 2) beginMore();
        else if (!this.#errands.advance()) throw POSTPONED;
      }
    } finally {
      this.#openTasks = 0;
    }
    return results;
  }

  #goOn(run: Run): void {
    const next = run.job.next(run.results);
    if (next.done) return run.finish(next.value);
    const steps = next.value;
    [run.results, run.open] = [[], steps.length];
    this.#openTasks += steps.length;
    for (let index = steps.length - 1; index >= 0; index--)
      this.#ready.push({ run, step: steps[index] as Step, index, restarts: 0, followers: [] });
  }

  #attempt(task: Task): void {
    const { run } = task;
    const ready = this.#ready;
    const awaited: Errand[] = (this.#awaited = []);
    [this.#task, this.lookups] = [task, 0];
    try {
      run.results[task.index] = task.step();
      this.#openTasks--;
      for (const follower of task.followers) ready.push(follower);
      whenDone(awaited, () => --run.open === 0 && ready.push(run));
    } catch (error) {
      this.#task = undefined;
      if (error !== POSTPONED) throwInto(run.job, error);
      task.restarts++;
      this.#postpone(task, awaited);
    }
    this.#task = undefined;
    this.#errands.sendWhenFull();
  }

  /**
   * Tasks that meet at one question mostly share the next ones too, as all calls of one function do. So only the first
   * is started again for each answer, and the others once it has ended.
   */
  #postpone(task: Task, awaited: readonly Errand[]): void {
    const ready = this.#ready;
    const errand = awaited.at(-1) as Errand;
    const leader = this.#leaders.get(errand);
    if (leader) return void leader.followers.push(task);
    this.#leaders.set(errand, task);
    whenDone(awaited, () => ready.push(task));
  }
}

function whenDone(errands: readonly Errand[], then: () => unknown): void {
  let open = 1;
  const onDone = (): void => void (--open === 0 && then());
  for (const errand of errands) {
    if (errand.state === "done") continue;
    open++;
    errand.listeners.push(onDone);
  }
  onDone();
}
