// Left alone, V8 and the native compiler's Go let garbage grow to the size of the program or more.
// A server that runs all day gives up a little speed to keep less.
import { setFlagsFromString } from "node:v8";
import type { WorkerOptions } from "node:worker_threads";

/** A native compiler inherits the environment of the thread that starts it. */
export const LEAN_THREAD: WorkerOptions = {
  resourceLimits: { maxYoungGenerationSizeMb: 12 },
  env: { GOGC: "50", ...process.env },
};

let isLean = false;

/** For after the first check: this would slow a classic compiler's load, when the heap has to grow, by a third. */
export function keepHeapLean(): void {
  if (!isLean) setFlagsFromString("--heap-growing-percent=30");
  isLean = true;
}
