import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { isInstalled, withSlashes } from "../paths.ts";
import type { Project } from "../project.ts";
import { digestOf } from "./digest.ts";
import { Observations, type Answers, type Change, type Vouchers } from "./observations.ts";
import { recall, type ProjectMemory, type ProjectRecord } from "./project-memory.ts";
import { traced } from "./tracing.ts";

interface Stored {
  readonly key: string;
  readonly answers: Answers;
  readonly vouchers: Vouchers;
  /** By the path of the config. A project that a run does not touch keeps its record. */
  readonly projects: Record<string, ProjectRecord>;
  readonly lastRun: { readonly key: string; readonly result: unknown };
}

export interface CachedRun<Result> {
  /** What the cache held, in any state. */
  readonly stored: string | undefined;
  /** What all results depend on, besides the disk and the options of their project. */
  readonly key: string;
  /** What else the result of the whole run depends on. */
  readonly runKey: string;
  readonly isCacheFile: (path: string) => boolean;
  /** Its result must be plain data. */
  readonly work: (memoryOf: (project: Project) => ProjectMemory) => Result | Promise<Result>;
}

export interface CacheOutcome<Result> {
  readonly result: Result;
  /** What the cache should hold from now on, if that has changed. */
  readonly toStore: string | undefined;
  /** Whether the result depends on what a file holds. */
  readonly hasRead: (path: string) => boolean;
}

/**
 * Runs work, or as little of it as what has changed on the disk calls for:
 *
 * - With no change, the last result stands, and no compiler starts.
 * - If source was edited or came into being, each project works out which of its results that outdates.
 * - Any other change may alter what an import or an option means, so nothing is kept.
 */
export async function runCached<Result>(run: CachedRun<Result>): Promise<CacheOutcome<Result>> {
  const key = digestOf(`${import.meta.url} ${process.version} ${run.key}`);
  const found = parse(run.stored);
  const stored = found?.key === key ? found : undefined;
  const observations = new Observations(stored?.vouchers ?? {}, run.isCacheFile);
  const changes = stored ? observations.changesSince(stored.answers) : [];
  const isCurrent = stored?.lastRun.key === run.runKey && changes.length === 0;

  const projects = stored && (isCurrent || changes.every(touchesOnlySource(stored))) ? stored.projects : {};
  if (projects !== stored?.projects) observations.forget();
  // Our own code, and what Node has loaded ahead of it, such as Yarn's table of packages.
  for (const path of [fileURLToPath(import.meta.url), ...Object.keys(createRequire(import.meta.url).cache)])
    observations.observe("content", withSlashes(path));

  const result = isCurrent
    ? (stored.lastRun.result as Result)
    : await traced(
        (aspect, path) => observations.observe(aspect, path),
        () => run.work((project) => recall(project, projects, observations)),
      );
  const { answers, vouchers, hasNewVouchers } = observations;
  const isWorthStoring = (!isCurrent || hasNewVouchers) && !observations.isDisturbed;
  return {
    result,
    toStore: isWorthStoring
      ? print({ key, answers, vouchers, projects, lastRun: { key: run.runKey, result } })
      : undefined,
    hasRead: (path) => path in answers.content,
  };
}

function touchesOnlySource({ projects }: Stored): (change: Change) => boolean {
  const sources = new Set(
    Object.values(projects).flatMap(({ graph }) => Object.values(graph.modules).map(({ source }) => source)),
  );
  // JSON may be a module and a manifest at once.
  return ({ aspect, path }) =>
    !isInstalled(path) &&
    (aspect === "entries" || (aspect === "content" && sources.has(path) && !path.endsWith(".json")));
}

/** The digest on the first line shows any damage, also that which leaves valid JSON. */
function print(stored: Stored): string {
  const json = JSON.stringify(stored);
  return `${digestOf(json)}\n${json}`;
}

function parse(text = ""): Stored | undefined {
  const end = text.indexOf("\n");
  const json = text.slice(end + 1);
  return end > 0 && text.slice(0, end) === digestOf(json) ? (JSON.parse(json) as Stored) : undefined;
}
