import { availableParallelism, totalmem } from "node:os";
import { setFlagsFromString } from "node:v8";

/**
 * By how many percent the native compiler's heap may grow before Go collects. Most of what a check allocates stays in
 * use, and nearly all that a load does, so the default of 100 mostly collects in vain.
 */
const HEAP_GROWTH = { check: 175, load: 400 };

const IS_GO_SET_UP = process.env.GOGC !== undefined || process.env.GOMEMLIMIT !== undefined;

/** Young objects get their full room at once, and are collected without helper threads. */
const QUIET_COLLECTOR = ["--semi-space-growth-factor=16", "--no-parallel-scavenge"];

/** By the major version of V8, since it prints an error for a flag that it does not know. Only code that runs long is optimised. */
const QUIET_ENGINE: Partial<Record<number, readonly string[]>> = {
  11: ["--interrupt-budget=1000000", ...QUIET_COLLECTOR],
  12: ["--invocation-count-for-turbofan=25000", ...QUIET_COLLECTOR],
  13: ["--invocation-count-for-turbofan=25000", ...QUIET_COLLECTOR],
};

/** Go is set up for servers that run for long. This is for the compilers that start from now on. */
export function tuneCompiler(mainWork: keyof typeof HEAP_GROWTH): void {
  // The compiler can write a profile of its heap, and so takes samples of its allocations even if nobody asks for one.
  process.env.GODEBUG ??= "memprofilerate=0";
  if (IS_GO_SET_UP) return;
  process.env.GOGC = String(HEAP_GROWTH[mainWork]);
  // A soft limit: near it, Go collects sooner, so that the larger heap is not why a run is out of memory.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  process.env.GOMEMLIMIT = String(Math.floor(memory * 0.6));
}

/** On two cores, the engine's helper threads take their time from the compiler. */
export function tuneEngine(): void {
  // Bun names a version of V8 without being one, and throws.
  if (availableParallelism() > 2 || "bun" in process.versions) return;
  for (const flag of QUIET_ENGINE[Number.parseInt(process.versions.v8)] ?? []) setFlagsFromString(flag);
}
