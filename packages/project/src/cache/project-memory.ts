import type { Project } from "../project.ts";
import { digestOfData } from "./digest.ts";
import type { DiskReads } from "./disk-reads.ts";
import { graphOf, type Graph } from "./graph.ts";

/** A project's program as far as a run needs it. What is remembered is answered without loading it. */
export interface ProjectMemory {
  /** The program's files. Those of dependencies may be left out. */
  fileNames(): readonly string[];
  ownFileNames(): readonly string[];
  /** The results of checking files, as plain data. `check` gets those that are not remembered. */
  ofFiles<Result>(fileNames: readonly string[], check: CheckFiles<Result>): Result[];
  /** Plain data that any file of the program can change. Only the last answer is kept for each topic. */
  ofProgram<Result>(topic: string, question: unknown, answer: () => Result): Result;
}

type CheckFiles<Result> = (fileNames: readonly string[]) => ReadonlyMap<string, Result>;

export interface ProjectRecord {
  /** A digest of the compiler and our options. */
  readonly setup: string;
  /** A digest of what the program starts from. */
  readonly roots: string;
  readonly graph: Graph;
  readonly results: Record<string, unknown>;
  readonly topics: Record<string, { readonly question: string; readonly answer: unknown }>;
}

export function noMemory(project: Project): ProjectMemory {
  return {
    fileNames: () => project.program().compiler.fileNames(),
    ownFileNames: () => project.program().ownFileNames(),
    ofFiles<Result>(fileNames: readonly string[], check: CheckFiles<Result>) {
      const checked = check(fileNames);
      return fileNames.map((name) => checked.get(name) as Result);
    },
    ofProgram: (_topic, _question, answer) => answer(),
  };
}

/** Brings the record of a project up to date, and goes on adding to it. */
export function recall(
  project: Project,
  records: Record<string, ProjectRecord>,
  reads: DiskReads,
): ProjectMemory {
  const { path } = project.tsconfig;
  const { graph, results, topics } = (records[path] = updated(project, records[path], reads));
  const fileNames = Object.keys(graph.modules);
  return {
    fileNames: () => fileNames,
    ownFileNames: () => fileNames.filter((name) => graph.modules[name]?.isOwn),
    ofFiles<Result>(asked: readonly string[], check: CheckFiles<Result>) {
      const checked = check(asked.filter((name) => !(name in results)));
      for (const [name, result] of checked) if (name in graph.modules) results[name] = result;
      return asked.map((name) => (checked.get(name) ?? results[name]) as Result);
    },
    ofProgram<Result>(topic: string, asked: unknown, answer: () => Result) {
      const question = digestOfData(asked);
      if (topics[topic]?.question !== question) topics[topic] = { question, answer: answer() };
      return topics[topic].answer as Result;
    },
  };
}

function updated(project: Project, stored: ProjectRecord | undefined, reads: DiskReads): ProjectRecord {
  const { config, toolchain, tsconfig, listed } = project;
  const setup = digestOfData(toolchain.version, toolchain.origin, config, [...config.severities]);
  const typeRoots = tsconfig.options.typeRoots?.map((folder) => reads.record("entries", folder));
  const roots = digestOfData([...listed], project.otherFiles, typeRoots);
  const before = stored?.setup === setup ? stored : undefined;

  const isUntouched =
    before?.roots === roots &&
    Object.values(before.graph.modules).every(
      ({ source, digest }) => reads.record("content", source) === digest,
    );
  if (isUntouched) return before;

  const { graph, outdated } = graphOf(project, before?.graph, reads);
  const results = Object.entries(before?.results ?? {}).filter(
    ([name]) => name in graph.modules && !outdated.has(name),
  );
  return { setup, roots, graph, results: Object.fromEntries(results), topics: {} };
}
