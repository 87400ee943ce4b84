import { createRequire } from "node:module";
import { withSlashes } from "../paths.ts";
import type { Project } from "../project.ts";
import type { Cache } from "./cache.ts";
import { recall, type ProjectMemory } from "./project-memory.ts";
import { traced } from "./tracing.ts";

/** Runs as little of the work as the cache allows, and adds to the cache what that finds. */
export function runCached<Result>(
  cache: Cache<Result>,
  work: (memoryOf: (project: Project) => ProjectMemory) => Result,
): Result {
  const { current, observations } = cache;
  if (current !== undefined) return current;
  const projects = cache.projects();
  // Our own code, and what Node has loaded ahead of it, such as Yarn's table of packages.
  for (const path of Object.keys(createRequire(import.meta.url).cache))
    observations.observe("content", withSlashes(path));
  return traced(
    (aspect, path) => observations.observe(aspect, path),
    () => work((project) => recall(project, projects, observations)),
  );
}
