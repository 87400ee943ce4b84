import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

/** One line of the report. */
export interface Row {
  readonly work: string;
  readonly ours: number;
  /** The peer's figure, or our own at a tenth of the size. */
  readonly against: number;
  readonly peer: string;
  readonly unit: string;
  /** The most that `ours / against` may be. */
  readonly mostRatio?: number;
  /** The most that `ours` may be. */
  readonly most?: number;
}

export function median(figures: readonly number[]): number {
  return figures.toSorted((a, b) => a - b)[figures.length >> 1] ?? NaN;
}

export interface Command {
  readonly args: readonly string[];
  readonly cwd: string;
  /** Runs before each run, off the clock. */
  prepare?(): void;
  /** Throws unless the output shows that the whole job was done. */
  verify(stdout: string): void;
}

export interface Cost {
  readonly ms: number;
  readonly megabytes: number;
}

/** Runs a Node script. Watching its memory takes time of its own, so a run gives one figure or the other. */
export async function runNode(command: Command, watchMemory = false): Promise<Cost & { stdout: string }> {
  command.prepare?.();
  const start = performance.now();
  const child = spawn(process.execPath, command.args, {
    cwd: command.cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  let stdout = "";
  let megabytes = 0;
  child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  const watch = watchMemory
    ? setInterval(() => (megabytes = Math.max(megabytes, residentMegabytes(child.pid))), 25)
    : undefined;
  await once(child, "close");
  const ms = performance.now() - start;
  clearInterval(watch);
  command.verify(stdout);
  return { ms, megabytes, stdout };
}

/** Of a process and all that it has started: both the native compiler and oxlint's checker are child processes. */
export function residentMegabytes(root: number | undefined): number {
  const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytes = (pid: number | undefined): number =>
    processes.reduce(
      (sum, [own, parent, size = 0]) => sum + (own === pid ? size : parent === pid ? kilobytes(own) : 0),
      0,
    );
  return kilobytes(root) / 1024;
}

/** One run's peak depends on when garbage happens to be collected. */
const MEMORY_ROUNDS = 3;
/** `BENCH_ROUNDS` trades precision for time. */
const MOST_ROUNDS = Number(process.env.BENCH_ROUNDS) || Infinity;

/** The medians of the time and the peak memory of two commands, which take turns. */
export async function sideBySide(ours: Command, peer: Command, rounds: number): Promise<[Cost, Cost]> {
  const sides = [ours, peer].map((command) => ({ command, peaks: [] as number[], times: [] as number[] }));
  for (let round = 0; round < Math.min(MEMORY_ROUNDS, MOST_ROUNDS); round++) {
    for (const { command, peaks } of sides) peaks.push((await runNode(command, true)).megabytes);
  }
  for (let round = 0; round < Math.min(rounds, MOST_ROUNDS); round++) {
    for (const { command, times } of round % 2 === 0 ? sides : sides.toReversed())
      times.push((await runNode(command)).ms);
  }
  return sides.map(({ peaks, times }) => ({ megabytes: median(peaks), ms: median(times) })) as [Cost, Cost];
}

export function expectCount(what: string, found: number, expected: number): void {
  if (found !== expected) throw new Error(`Expected ${expected} ${what}, but got ${found}.`);
}
