import { checkingFile, type FileVersion, type Settings } from "@casewise/analyzer";
import { append, inSteps, type Job } from "@casewise/compiler";
import { writtenFile } from "@casewise/host";
import { posix } from "node:path";
import { attempt, Failure, isCompilerDeath } from "../failure.ts";
import { projectImporting, projectListing } from "../locate.ts";
import type { Project } from "../project.ts";
import type { Workspace } from "../workspace.ts";

export interface SiteRequest {
  readonly path: string;
  /** The config that checks the file in the work tree. It is preferred, since `-p` may have named it. */
  readonly tsconfig: string | undefined;
  /** Those of the work tree serve both sides, so that a change of options makes no site come or go. */
  readonly settings: Settings;
  /** Whether the run was not asked to check it, so that a project which does not load is no error. */
  readonly isOptional: boolean;
}

export interface ReadOptions {
  /** Whether programs stay loaded for the next call. */
  readonly keepsPrograms: boolean;
  readonly checkpoint?: (() => void) | undefined;
}

/**
 * The sites of files, by their paths, with no rule run. A file that does not exist is left out.
 * @throws Failure
 */
export function readSites(
  workspace: Workspace,
  requests: readonly SiteRequest[],
  { keepsPrograms, checkpoint }: ReadOptions,
): Map<string, FileVersion> {
  const found = new Map<string, FileVersion>();
  const tolerating = (asked: readonly SiteRequest[], work: () => void): void => {
    try {
      work();
    } catch (error) {
      checkpoint?.();
      if (!(error instanceof Failure) || isCompilerDeath(error) || asked.some((each) => !each.isOptional))
        throw error;
    }
  };
  return workspace.guarded(() => {
    const byProject = new Map<Project, SiteRequest[]>();
    const strays: SiteRequest[] = [];
    for (const request of requests.filter(({ path }) => workspace.files.kindOf(path) === "file")) {
      tolerating([request], () => {
        const project = projectFor(workspace, request);
        if (project) append(byProject, project, request);
        else strays.push(request);
      });
    }
    const paths = strays.map(({ path }) => path);
    if (paths[0]) byProject.set(workspace.projects.inferred(posix.dirname(paths[0]), paths), strays);
    for (const [project, asked] of byProject) {
      tolerating(asked, () =>
        attempt(`read ${project.name}`, () => readInto(found, project, asked, checkpoint)),
      );
      if (!keepsPrograms) project.close();
    }
    return found;
  });
}

function projectFor({ files, projects }: Workspace, { path, tsconfig }: SiteRequest): Project | undefined {
  const named =
    tsconfig !== undefined && files.kindOf(tsconfig) === "file" ? projects.at(tsconfig) : undefined;
  if (named && (named.listed.has(path) || named.program().sourceFile(path))) return named;
  return projectListing(projects, path) ?? projectImporting(projects, path);
}

function readInto(
  found: Map<string, FileVersion>,
  project: Project,
  requests: readonly SiteRequest[],
  checkpoint: (() => void) | undefined,
): void {
  const { compiler, sourceFile } = project.program();
  function* reading({ path, settings }: SiteRequest): Job<void> {
    const [file] = yield* inSteps([project.listed.get(path) ?? path], sourceFile);
    if (!file) return;
    const options = { rules: new Set([]), ruleOptions: {}, settings, wantsSites: true, checkpoint };
    const { sites, skipped } = yield* checkingFile(compiler, file, options);
    const unresolved = skipped.filter(({ reason }) => reason === "unresolved");
    found.set(path, { fileName: path, text: writtenFile(file).text, sites, unresolved });
  }
  compiler.run(requests.map(reading));
}
