import { dirname } from "node:path";
import { checkConfigured } from "@casewise/analyzer";
import type { CheckArguments } from "./arguments.ts";
import { chooseToolchain } from "./compilers/choose.ts";
import type { CompilerError, LoadedProject, Toolchain } from "./compilers/toolchain.ts";
import { attempt, Failure } from "./failure.ts";
import { shownPath } from "./paths.ts";
import { describeError, findTsconfig, readProjects, type Project } from "./projects.ts";
import { type Report, type ReportedFinding, type Result } from "./report.ts";
import { EMPTY_RESULT, merge, resultOf } from "./results.ts";
import { Selection } from "./selection.ts";
import type { Progress } from "./terminal.ts";

/** Checks every file that was asked for, or throws: there is no partial report. */
export async function check(options: CheckArguments, progress: Progress): Promise<Report> {
  const root = findTsconfig(options.projects.at(-1), options.paths);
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
  { typecheck, paths, format }: CheckArguments,
  progress: Progress,
): Result[] {
  const name = shownPath(project.tsconfig.path);
  progress.show(`Loading ${name}`);
  const loaded = attempt(`load ${name}`, () => project.tsconfig.load());
  const fileNames = attempt(`load ${name}`, () => selection.take(project, loaded));
  const results = fileNames.map((fileName, index) => {
    progress.show(`Checking ${name}: file ${index + 1} of ${fileNames.length}`);
    return attempt(`check ${shownPath(fileName)} with TypeScript ${toolchain.version}`, () =>
      checkFile(project, loaded, fileName, format === "sarif"),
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
  return [...results, { ...EMPTY_RESULT, findings }];
}

function checkFile(
  { tsconfig, config }: Project,
  loaded: LoadedProject,
  fileName: string,
  withFixes: boolean,
): Result {
  const file = loaded.sourceFile(fileName);
  if (!file)
    throw new Failure(`Cannot read ${shownPath(fileName)}, which ${shownPath(tsconfig.path)} includes.`);
  const report = checkConfigured(loaded.compiler, file, config);
  return resultOf(file, report, { sourceOf: loaded.sourceFile, withFixes });
}

/** An error of the whole project has no place, and is put at the top of its tsconfig. */
function fromCompilerError(error: CompilerError, tsconfig: string): ReportedFinding {
  const { place, code, message, sourceLine } = error;
  const top = { file: tsconfig, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { ...(place ?? top), rule: `TS${code}`, severity: "error", message, related: [], sourceLine };
}
