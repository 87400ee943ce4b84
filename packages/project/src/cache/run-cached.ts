import { createRequire } from "node:module";
import type { Layer } from "../files/file-system.ts";
import { withSlashes } from "../paths.ts";
import type { Project } from "../project.ts";
import type { Cache } from "./cache.ts";
import { recall, type ProjectMemory } from "./project-memory.ts";
import { recordingLayer } from "./recording-layer.ts";

/**
 * Runs as little of the work as the cache allows, and adds to the cache what that finds.
 * @param work It must read through a workspace that has `layers`, and no others: the cache knows only the disk.
 */
export function runCached<Result>(
  cache: Cache<Result>,
  work: (memoryOf: (project: Project) => ProjectMemory, layers: readonly Layer[]) => Result,
): Result {
  const { current, reads } = cache;
  if (current !== undefined) return current;
  const projects = cache.projects();
  // Node loads code past the layers: our own, Yarn's table of packages, and later the project's compilers.
  const recordLoadedCode = (): void => {
    for (const path of Object.keys(createRequire(import.meta.url).cache))
      reads.record("content", withSlashes(path));
  };
  recordLoadedCode();
  const result = work((project) => recall(project, projects, reads), [recordingLayer(reads)]);
  recordLoadedCode();
  return result;
}
