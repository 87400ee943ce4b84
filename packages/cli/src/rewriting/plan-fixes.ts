import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { RULES, type Edit, type Fix, type RuleMeta } from "@casewise/analyzer";
import { acceptedGaps, missingArms, safeFix, type RatedFinding } from "@casewise/host";
import {
  attempt,
  realPath,
  Selection,
  shownPath,
  Workspace,
  type CompilerError,
  type Project,
} from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import type { ReportedFinding } from "../report.ts";
import type { Progress } from "../terminal.ts";
import { FileDraft, isGivenUp, type FormsOf } from "./file-draft.ts";
import { verify } from "./verify.ts";

export interface FilePlan {
  readonly path: string;
  /** The text that the edits were written for. */
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly fixed: number;
  /** The findings that have no fix which compiles, by their line once the edits are made. */
  readonly refused: readonly { readonly line: number; readonly error: CompilerError }[];
}

/** Whether the flags ask for the fix of a finding. It may still turn out to have none. */
export function isToFix(
  finding: Pick<ReportedFinding, "rule" | "severity">,
  options: CheckArguments,
): boolean {
  const { rule, severity } = finding;
  if (options.quiet && severity !== "error") return false;
  if (rule === "exhaustive") return options.addMissingArms || options.acceptGaps;
  return options.fix && (RULES as Partial<Record<string, RuleMeta>>)[rule]?.fix === "autofix";
}

/**
 * Works out the edits for these findings, in memory, and keeps those that add no compile error. That needs files checked
 * with edits applied, so the programs are loaded anew, in a form that can follow edits.
 */
export function planFixes(
  findings: readonly ReportedFinding[],
  options: CheckArguments,
  progress: Progress,
): FilePlan[] {
  const workspace = new Workspace({ ...options, live: true, typeChecksComponents: true });
  try {
    const selection = new Selection(workspace, options);
    const drafts = draftsFor(findings, workspace, selection, options, progress);
    if (drafts.length > 0) verifyAll(selection.projects, drafts, progress);
    return drafts.map(planOf);
  } finally {
    workspace.close();
  }
}

function draftsFor(
  findings: readonly ReportedFinding[],
  workspace: Workspace,
  selection: Selection,
  options: CheckArguments,
  progress: Progress,
): FileDraft[] {
  const rulesByFile = new Map<string, Set<string>>();
  for (const { file, rule } of findings) {
    const path = realPath(resolve(file));
    rulesByFile.set(path, (rulesByFile.get(path) ?? new Set<string>()).add(rule));
  }

  const drafts: FileDraft[] = [];
  const listed = new Set(selection.projects.flatMap((project) => [...project.listed.keys()]));
  for (const project of selection.projects) {
    // Which project imports a file that none lists shows only once they are loaded.
    if (![...rulesByFile.keys()].some((path) => project.listed.has(path) || !listed.has(path))) continue;
    const paths = new Map([...project.listed].map(([path, name]) => [name, path]));
    for (const name of attempt(`load ${project.name}`, () => selection.take(project))) {
      const path = paths.get(name) ?? realPath(name);
      const rules = rulesByFile.get(path);
      if (!rules) continue;
      rulesByFile.delete(path);
      progress.show(`Fixing ${shownPath(path)}`);
      const wanted: FormsOf = (finding) =>
        rules.has(finding.rule) && isToFix(finding, options) ? formsOf(finding, options) : [];
      const draft = attempt(
        `fix ${shownPath(path)}`,
        () => new FileDraft(workspace, project, name, path, wanted),
      );
      // Fixes that clash need the program, which is at hand now.
      if (draft.fixes().edits.length > 0) drafts.push(draft);
      draft.hide();
    }
    if (selection.projects.length > 1) project.close();
  }
  return drafts;
}

function formsOf(finding: RatedFinding, { acceptGaps }: CheckArguments): Fix[] {
  const best = (acceptGaps ? acceptedGaps : missingArms)(finding) ?? safeFix(finding);
  if (best?.kind !== "add-missing-arms") return best ? [best] : [];
  const other = finding.fixes("keep-narrowing").find(({ kind }) => kind === best.kind);
  return other && !isDeepStrictEqual(other, best) ? [best, other] : [best];
}

/** A file can be part of several projects, so a change for the sake of one has the others checked again. */
function verifyAll(projects: readonly Project[], drafts: readonly FileDraft[], progress: Progress): void {
  const pending = new Set(projects);
  for (const project of pending) {
    pending.delete(project);
    progress.show(`Checking the fixes in ${project.name}`);
    if (attempt(`check the fixes in ${project.name}`, () => verify(project, drafts)))
      for (const other of projects) if (other !== project) pending.add(other);
    if (projects.length > 1) project.close();
  }
}

function planOf(draft: FileDraft): FilePlan {
  const { edits, fixed } = draft.fixes();
  const refused = draft.repairs
    .filter(isGivenUp)
    .flatMap(({ start, errors: [error] }) => (error ? { line: draft.lineOf(start), error } : []));
  return { path: draft.path, text: draft.text, edits, fixed, refused };
}
