import type { FileReport } from "@casewise/analyzer";
import { inSteps, type Compiler, type Job, type SourceFile } from "@casewise/compiler";
import { checkConfigured, checkingConfigured, type RatedReport } from "@casewise/host";
import type { CompilerError } from "./compilers/toolchain.ts";
import { attempt, Failure, failureOf } from "./failure.ts";
import { shownPath } from "./paths.ts";
import type { Project } from "./project.ts";

/** The analysis to run. Hosts differ in where their options come from. */
export type Analyse<Report extends FileReport> = (
  compiler: Compiler,
  file: SourceFile,
  project: Project,
) => Report;

/** With the options of the project's plugin entry. A host cancels by throwing from `checkpoint`. */
export const configured =
  (checkpoint?: () => void): Analyse<RatedReport> =>
  (compiler, file, project) =>
    checkConfigured(compiler, file, project.config, checkpoint);

/** Its offsets are those of the user's own text. Ask for fixes before the project next changes. */
export type CheckedFile<Report extends FileReport = RatedReport> = Report & {
  readonly project: Project;
  readonly file: SourceFile;
  /** Another file of the project, which a related place names. */
  readonly sourceOf: (fileName: string) => SourceFile | undefined;
};

/**
 * How a host checks a file of a project.
 * @throws Failure
 */
export function checkProjectFile<Report extends FileReport>(
  project: Project,
  fileName: string,
  analyse: Analyse<Report>,
): CheckedFile<Report> {
  const program = project.program();
  return attempt(stepOf(project, fileName), () => {
    const file = present(project, fileName, program.sourceFile(fileName));
    return { ...analyse(program.compiler, file, project), project, file, sourceOf: program.sourceFile };
  });
}

/**
 * The same for many files at once, which keeps a native compiler busy. `use` gets each as it is done, in no set order.
 * @throws Failure
 */
export function checkProjectFiles(
  project: Project,
  fileNames: readonly string[],
  use: (fileName: string, checked: CheckedFile) => void,
  wantsSites = false,
): void {
  if (fileNames.length === 0) return;
  const { compiler, sourceFile } = project.program();
  function* checking(fileName: string): Job<void> {
    try {
      const [found] = yield* inSteps([fileName], sourceFile);
      const file = present(project, fileName, found);
      const report = yield* checkingConfigured(compiler, file, { ...project.config, wantsSites });
      use(fileName, { ...report, project, file, sourceOf: sourceFile });
    } catch (cause) {
      throw failureOf(stepOf(project, fileName), cause);
    }
  }
  compiler.run(fileNames.map(checking));
}

function stepOf({ toolchain }: Project, fileName: string): string {
  return `check ${shownPath(fileName)} with TypeScript ${toolchain.version}`;
}

function present(project: Project, fileName: string, file: SourceFile | undefined): SourceFile {
  if (!file) throw new Failure(`Cannot read ${shownPath(fileName)}, which ${project.name} includes.`);
  return file;
}

/** The compiler's errors, in terms of the user's own text. Without `fileNames`, those of the whole project. */
export function compilerErrors(
  project: Project,
  kind: "syntax" | "all",
  fileNames: readonly string[] | undefined,
): CompilerError[] {
  const program = project.program();
  const errors = attempt(`get the compiler's errors for ${project.name}`, () =>
    kind === "all" ? program.allErrors(fileNames) : program.syntaxErrors(fileNames ?? program.ownFileNames()),
  );
  return errors.filter((error) => !project.isOurDoing(error));
}
