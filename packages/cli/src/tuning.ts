import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/** Young objects get their full room at once, and are collected without helper threads. */
const QUIET_COLLECTOR = ["--semi-space-growth-factor=16", "--no-parallel-scavenge"];

/** By the major version of V8, since it prints an error for a flag that it does not know. Only code that runs long is optimised. */
const QUIET_ENGINE: Partial<Record<number, readonly string[]>> = {
  11: ["--interrupt-budget=1000000", ...QUIET_COLLECTOR],
  12: ["--invocation-count-for-turbofan=25000", ...QUIET_COLLECTOR],
  13: ["--invocation-count-for-turbofan=25000", ...QUIET_COLLECTOR],
};

/** On two cores, the engine's helper threads take their time from the compiler. */
export function tuneEngine(): void {
  // Bun names a version of V8 without being one, and throws.
  if (availableParallelism() > 2 || "bun" in process.versions) return;
  for (const flag of QUIET_ENGINE[Number.parseInt(process.versions.v8)] ?? []) setFlagsFromString(flag);
}
