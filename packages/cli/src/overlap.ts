import { availableParallelism } from "node:os";
import type { Project } from "@casewise/project";

/** Each program that is loading takes memory. */
const MOST_LOADING = 4;

/**
 * Whether the compiler has enough to do on the side: a type check, or other projects of some size. For one project
 * it could only encode trees, and a connection that works ahead costs about as much as that saves.
 */
export function paysToOverlap(projects: readonly Project[], typecheck: boolean): boolean {
  const sizes = projects.map(({ listed }) => listed.size).sort((a, b) => b - a);
  const [largest = 0, ...others] = sizes;
  return typecheck || 2 * others.reduce((sum, size) => sum + size, 0) >= largest;
}

/** Gives a job for each project. While one is done, the compiler works on the next and loads those after it. */
export function* overlapped<Job>(
  projects: readonly Project[],
  begin: (project: Project) => Job,
): Generator<Job> {
  const width = Math.min(availableParallelism(), MOST_LOADING);
  let next: Job | undefined;
  for (const [index, project] of projects.entries()) {
    for (const each of projects.slice(index, index + width + 1)) each.prepare();
    const job = next ?? begin(project);
    const following = projects[index + 1];
    next = following?.toolchain.worksAhead ? begin(following) : undefined;
    yield job;
  }
}

export function* inTurn<Job>(projects: readonly Project[], begin: (project: Project) => Job): Generator<Job> {
  for (const project of projects) yield begin(project);
}
