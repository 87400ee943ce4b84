import {
  attempt,
  checkedSites,
  checkProjectFiles,
  compilerErrors,
  describeError,
  Failure,
  noMemory,
  ruleOf,
  Selection,
  shownPath,
  Workspace,
  type CheckedFile,
  type CompilerError,
  type Project,
  type ProjectMemory,
  type WorkspaceOptions,
} from "@casewise/project";
import type { CheckArguments } from "./arguments.ts";
import { counted } from "./formats/summary.ts";
import { inTurn, overlapped, paysToOverlap } from "./overlap.ts";
import type { Report, ReportedFinding, Result } from "./report.ts";
import { EMPTY_RESULT, merge, resultOf } from "./results.ts";
import type { Bases } from "./since/bases.ts";
import type { ToCompare } from "./since/to-compare.ts";
import type { Progress } from "./terminal.ts";
import { describeUnread, notTypeChecked } from "./unread.ts";

/**
 * Checks every file that was asked for, or throws. Only a broken config beside good ones gives a partial report.
 * @param bases For a project that has one, the report holds what `withNewVariants` needs.
 * @param kept A workspace whose programs are to stay loaded, for a caller that goes on with them.
 * @param memoryOf Gives what a cache knows of a project.
 */
export function check(
  options: CheckArguments & Pick<WorkspaceOptions, "layers">,
  progress: Progress,
  bases: Bases,
  kept?: Workspace,
  memoryOf: (project: Project) => ProjectMemory = noMemory,
): Report {
  const workspace = kept ?? new Workspace(options);
  try {
    return workspace.guarded(() => {
      const selection = new Selection(workspace, options, !writesFiles(options));
      // A cache may spare a project its program, so nothing is started for it in advance.
      const order =
        memoryOf === noMemory && paysToOverlap(selection.projects, options.typecheck) ? overlapped : inTurn;
      const baseOf = new Map(selection.projects.map((project) => [project, bases.nameFor(project)]));
      const withSites = new Set(
        [...baseOf].flatMap(([project, base]) => (base && bases.needsSites(base) ? project : [])),
      );
      const results: Result[][] = [];
      const unbuilt = new Set<string>();
      const toCompare: ToCompare[] = [];
      const begin = (project: Project): Job => beginJob(project, memoryOf, selection, options, progress);
      for (const job of order(selection.projects, begin)) {
        const base = baseOf.get(job.project);
        const found = finishJob(
          job,
          selection,
          { ...options, wantsSites: withSites.has(job.project) },
          progress,
        );
        results.push(found);
        if (found.some(hasUnresolved))
          for (const folder of job.project.unbuiltPackages) unbuilt.add(shownPath(folder));
        if (base) toCompare.push({ base, files: found.flatMap(({ sites }) => sites ?? []) });
        if (!kept) job.project.close();
      }
      const { unread, ignored } = selection.finish();
      const toolchains = selection.projects
        .map(({ toolchain }) => toolchain)
        .sort((a, b) => Number(a.origin === "bundled") - Number(b.origin === "bundled"));
      const { broken } = selection;
      const result = merge(results.flat());
      return {
        ...result,
        notes: options.typecheck ? notTypeChecked(result.files, selection.projects) : [],
        typescript: [...new Set(toolchains.map(({ version }) => version))].join(", "),
        bundled: toolchains.some(({ origin }) => origin === "bundled"),
        ignored,
        ...(toCompare.length > 0 && { toCompare }),
        unread: [
          ...describeBroken(broken.configs),
          ...describeUnread(unread.filter(({ path }) => !broken.covers(path))),
        ],
        ...(broken.configs.length > 0 && { failure: broken.lines }),
        ...(unbuilt.size > 0 && { unbuilt: [...unbuilt].sort() }),
      };
    });
  } finally {
    progress.clear();
    if (!kept) workspace.close();
  }
}

/** A suppressions file that is written from a partial report would lose entries. */
const writesFiles = (options: CheckArguments): boolean =>
  options.fix ||
  options.addMissingArms ||
  options.acceptGaps ||
  options.suppressAll ||
  options.pruneSuppressions;

const hasUnresolved = ({ skipped }: Result): boolean => skipped.some(({ reason }) => reason === "unresolved");

function describeBroken(configs: readonly string[]): string[] {
  const count = counted(configs.length, "project with a broken config", "projects with broken configs");
  return configs.length > 0 ? [`${count} (${configs.map(shownPath).join(", ")})`] : [];
}

/** A project that is loaded, and whose compiler knows what will be asked. */
interface Job {
  readonly project: Project;
  readonly memory: ProjectMemory;
  readonly fileNames: readonly string[];
  readonly errors: "syntax" | "all";
  readonly errorsIn: readonly string[] | undefined;
}

function beginJob(
  project: Project,
  memoryOf: (project: Project) => ProjectMemory,
  selection: Selection,
  { typecheck, paths }: CheckArguments,
  progress: Progress,
): Job {
  progress.show(`Loading ${project.name}`);
  return attempt(`load ${project.name}`, () => {
    const memory = memoryOf(project);
    const fileNames = selection.take(project, memory);
    // A syntax error can hide a match from the analysis, so it is a finding with or without `--typecheck`.
    // Without a config, there is nothing to hold the types to.
    const errors = typecheck && !project.isInferred && !project.isDeno ? "all" : "syntax";
    const errorsIn = errors === "all" && paths.length === 0 ? undefined : fileNames;
    if (memoryOf === noMemory) project.program().expectErrors?.(errors, errorsIn);
    return { project, memory, fileNames, errors, errorsIn };
  });
}

function finishJob(
  { project, memory, fileNames, errors: kind, errorsIn }: Job,
  selection: Selection,
  { typecheck, format, wantsSites }: CheckArguments & { readonly wantsSites: boolean },
  progress: Progress,
): Result[] {
  const { name, toolchain } = project;
  const results = memory.ofFiles(fileNames, (unknown) => {
    const found = new Map<string, Result>();
    const showProgress = (): void =>
      progress.show(`Checking ${name}: file ${found.size + 1} of ${unknown.length}`);
    showProgress();
    const keep = (fileName: string, checked: CheckedFile): void => {
      showProgress();
      const { file, sourceOf } = checked;
      const result = resultOf(file, checked, { sourceOf, withFixes: format === "sarif" });
      found.set(fileName, wantsSites ? { ...result, sites: checkedSites(fileName, checked) } : result);
    };
    checkProjectFiles(project, unknown, keep, wantsSites);
    return found;
  });

  // An option such as `baseUrl` may be why the types did not resolve. `--typecheck` reports it anyway.
  const isUnresolved = results.some(hasUnresolved);
  const removed =
    isUnresolved && !typecheck
      ? memory.ofProgram("options", [], () => attempt(`read ${name}`, project.program().removedOptions))
      : [];
  if (removed.length > 0) {
    throw new Failure([
      `Some types did not resolve, and TypeScript ${toolchain.version} ignores options of ${name}:`,
      ...removed.map(describeError),
    ]);
  }

  if (typecheck) progress.show(`Type-checking ${name}`);
  const errors = memory.ofProgram(kind, errorsIn, () => compilerErrors(project, kind, errorsIn));
  const findings = errors
    .filter(({ location }) => !location || selection.answersFor(project, location.fileName))
    .map((error) => fromCompilerError(error, name));
  return [...results, { ...EMPTY_RESULT, findings }];
}

/** An error of the whole project has no place, and is put at the top of its tsconfig. */
function fromCompilerError(error: CompilerError, tsconfig: string): ReportedFinding {
  const { location, message } = error;
  const { line = 1, column = 1, endLine = 1, endColumn = 1, sourceLine } = location ?? {};
  const place = {
    file: location ? shownPath(location.fileName) : tsconfig,
    line,
    column,
    endLine,
    endColumn,
  };
  return { ...place, rule: ruleOf(error), severity: "error", message, related: [], sourceLine };
}
