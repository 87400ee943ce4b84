import { checkingFile, typesNamed, type NamedType, type Site } from "@casewise/analyzer";
import { inSteps, type Job } from "@casewise/compiler";
import { writtenFile } from "@casewise/host";
import {
  attempt,
  compilerErrors,
  Failure,
  Selection,
  shownPath,
  Workspace,
  type Project,
} from "@casewise/project";
import type { UsesArguments } from "../arguments.ts";
import { inTurn, overlapped, paysToOverlap } from "../overlap.ts";
import { byPlace, placeOf, type Place, type SkippedMatch } from "../report.ts";
import type { Progress } from "../terminal.ts";
import { describeUnread } from "../unread.ts";

export interface PlacedSite {
  readonly place: Place;
  readonly site: Site;
}

/** What the files of a run hold. The type may be in any project, so sites are picked only once all are read. */
export interface Survey {
  readonly sites: PlacedSite[];
  /** The types of the wanted name, once for each file that declares or imports one. */
  readonly types: (NamedType & { readonly line: number | undefined })[];
  /** The words that look like the names of types, for "Did you mean". */
  readonly names: Set<string>;
  readonly skipped: SkippedMatch[];
  readonly files: string[];
  /** The files with a syntax error, which can hide a site. */
  readonly broken: Set<string>;
  readonly unread: string[];
}

const DECLARED_NAME = /\b(?:type|enum|interface|class)\s+([\p{ID_Continue}$]+)|([\w$]+) = sumType\(/gu;

/** @throws Failure */
export function survey(options: UsesArguments, name: string, progress: Progress): Survey {
  const found: Survey = {
    sites: [],
    types: [],
    names: new Set(),
    skipped: [],
    files: [],
    broken: new Set(),
    unread: [],
  };
  const workspace = new Workspace(options);
  try {
    workspace.guarded(() => {
      const selection = new Selection(workspace, options);
      const order = paysToOverlap(selection.projects, false) ? overlapped : inTurn;
      const begin = (project: Project): [Project, string[]] =>
        attempt(`load ${project.name}`, () => {
          progress.show(`Loading ${project.name}`);
          const fileNames = selection.take(project);
          project.program().expectErrors?.("syntax", fileNames);
          return [project, fileNames];
        });
      for (const [project, fileNames] of order(selection.projects, begin)) {
        const jobs = fileNames.map((fileName) => surveying(project, fileName, name, found, progress));
        attempt(`read ${project.name}`, () => project.program().compiler.run(jobs));
        for (const { location } of compilerErrors(project, "syntax", fileNames))
          found.broken.add(location ? shownPath(location.fileName) : project.name);
        project.close();
      }
      found.unread.push(...describeUnread(selection.finish().unread));
    });
  } finally {
    progress.clear();
    workspace.close();
  }
  found.sites.sort((a, b) => byPlace(a.place, b.place));
  found.skipped.sort(byPlace);
  return found;
}

function* surveying(
  project: Project,
  fileName: string,
  name: string,
  found: Survey,
  progress: Progress,
): Job<void> {
  const { compiler, sourceFile } = project.program();
  const [source] = yield* inSteps([fileName], sourceFile);
  if (!source) throw new Failure(`Cannot read ${shownPath(fileName)}, which ${project.name} includes.`);
  const { settings, ruleOptions } = project.config;
  const { sites, skipped } = yield* checkingFile(compiler, source, {
    rules: new Set(),
    settings,
    ruleOptions,
    wantsSites: true,
  });
  const types = yield* typesNamed(compiler, source, name);

  const file = writtenFile(source);
  for (const site of sites) found.sites.push({ site, place: placeOf(file, site) });
  for (const skip of skipped) found.skipped.push({ ...placeOf(file, skip), reason: skip.reason });
  for (const type of types) {
    const { declaredAt } = type;
    found.types.push({
      ...type,
      line: declaredAt.fileName === file.fileName ? placeOf(file, declaredAt).line : undefined,
    });
  }
  // The names are of use only if the type is never found.
  if (found.types.length === 0)
    for (const [, type, sumType] of file.text.matchAll(DECLARED_NAME)) found.names.add(type ?? sumType ?? "");
  found.files.push(shownPath(file.fileName));
  progress.show(`Reading ${project.name}: ${found.files.length} files so far`);
}
