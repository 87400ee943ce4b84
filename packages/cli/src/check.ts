import { dirname } from "node:path";
import { checkConfigured, type RatedFinding, type SourceFile } from "@casewise/analyzer";
import type { CheckArguments } from "./arguments.ts";
import { chooseToolchain } from "./compilers/choose.ts";
import type { CompilerError, LoadedProject, Toolchain } from "./compilers/toolchain.ts";
import { attempt, Failure } from "./failure.ts";
import { shownPath } from "./paths.ts";
import { describeError, findTsconfig, readProjects, type Project } from "./projects.ts";
import { byPlace, placeOf, sourceLineAt, type Report, type ReportedFinding } from "./report.ts";
import { Selection } from "./selection.ts";
import type { Progress } from "./terminal.ts";

/** The part of a report that one file or one step gives. */
type Result = Omit<Report, "typescript">;

/** Checks every file that was asked for, or throws: there is no partial report. */
export async function check(options: CheckArguments, progress: Progress): Promise<Report> {
  const root = findTsconfig(options.project, options.paths);
  const toolchain = await chooseToolchain(dirname(root));
  try {
    const selection = new Selection(readProjects(toolchain, root, options.overrides), options.paths);
    const results = selection.projects.flatMap((project) =>
      checkProject(toolchain, project, selection, options, progress),
    );
    selection.expectAllChecked(root);
    return { typescript: toolchain.version, ...merge(results) };
  } finally {
    toolchain.close();
  }
}

function checkProject(
  toolchain: Toolchain,
  project: Project,
  selection: Selection,
  { typecheck, paths }: CheckArguments,
  progress: Progress,
): Result[] {
  const name = shownPath(project.tsconfig.path);
  progress.show(`Loading ${name}`);
  const loaded = attempt(`load ${name}`, () => project.tsconfig.load());
  const fileNames = attempt(`load ${name}`, () => selection.take(project, loaded));
  const results = fileNames.map((fileName, index) => {
    progress.show(`Checking ${name}: file ${index + 1} of ${fileNames.length}`);
    return attempt(`check ${shownPath(fileName)} with TypeScript ${toolchain.version}`, () =>
      checkFile(project, loaded, fileName),
    );
  });

  // An option such as `baseUrl` may be why the types did not resolve. `--typecheck` reports it anyway.
  const isUnresolved = results.some(({ skipped }) => skipped.some(({ reason }) => reason === "unresolved"));
  const removed = isUnresolved && !typecheck ? attempt(`read ${name}`, loaded.removedOptions) : [];
  if (removed.length > 0) {
    throw new Failure([
      `Some types did not resolve, and TypeScript ${toolchain.version} ignores options of ${name}:`,
      ...removed.map(describeError),
    ]);
  }

  if (typecheck) progress.show(`Type-checking ${name}`);
  const errors = attempt(`get the compiler's errors for ${name}`, () => {
    // A syntax error can hide a match from the analysis, so it is a finding with or without `--typecheck`.
    const found = typecheck
      ? loaded.allErrors(paths.length > 0 ? fileNames : undefined)
      : loaded.syntaxErrors(fileNames);
    loaded.close();
    return found;
  });
  const findings = errors.map((error) => fromCompilerError(error, name));
  return [...results, { findings, skipped: [], files: 0, matches: 0 }];
}

function checkFile({ tsconfig, config }: Project, loaded: LoadedProject, fileName: string): Result {
  const file = loaded.sourceFile(fileName);
  if (!file)
    throw new Failure(`Cannot read ${shownPath(fileName)}, which ${shownPath(tsconfig.path)} includes.`);
  const { findings, skipped, matches } = checkConfigured(loaded.compiler, file, config);
  return {
    findings: findings.map((finding) => fromAnalyzer(finding, file, loaded)),
    skipped: skipped.map((skip) => ({ ...placeOf(file, skip), reason: skip.reason })),
    files: 1,
    matches,
  };
}

function fromAnalyzer(finding: RatedFinding, file: SourceFile, loaded: LoadedProject): ReportedFinding {
  const { rule, severity, message } = finding;
  const related = finding.related.flatMap((note) => {
    const other = loaded.sourceFile(note.fileName);
    return other ? [{ ...placeOf(other, note), message: note.message }] : [];
  });
  const sourceLine = sourceLineAt(file, finding.start);
  return { ...placeOf(file, finding), rule, severity, message, related, sourceLine };
}

/** An error of the whole project has no place, and is put at the top of its tsconfig. */
function fromCompilerError(error: CompilerError, tsconfig: string): ReportedFinding {
  const { place, code, message, sourceLine } = error;
  const top = { file: tsconfig, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { ...(place ?? top), rule: `TS${code}`, severity: "error", message, related: [], sourceLine };
}

function merge(results: readonly Result[]): Result {
  // Projects that share a declaration file each report its type errors.
  const distinct = new Map(
    results
      .flatMap(({ findings }) => findings)
      .map((each) => [JSON.stringify([each.file, each.line, each.column, each.rule, each.message]), each]),
  );
  return {
    findings: [...distinct.values()].sort(byPlace),
    skipped: results.flatMap(({ skipped }) => skipped).sort(byPlace),
    files: results.reduce((sum, { files }) => sum + files, 0),
    matches: results.reduce((sum, { matches }) => sum + matches, 0),
  };
}
