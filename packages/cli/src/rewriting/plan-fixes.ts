import { resolve } from "node:path";
import { RULES, type Edit, type RuleMeta } from "@casewise/analyzer";
import {
  acceptedGaps,
  fixAll,
  missingArms,
  safeFix,
  writtenFile,
  type FixChoice,
  type RatedFinding,
} from "@casewise/host";
import {
  attempt,
  checkProjectFile,
  configured,
  realPath,
  Selection,
  shownPath,
  Workspace,
  type Project,
} from "@casewise/project";
import type { CheckArguments } from "../arguments.ts";
import type { ReportedFinding } from "../report.ts";
import type { Progress } from "../terminal.ts";

export interface FilePlan {
  readonly path: string;
  /** The text that the edits were written for. */
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly fixed: number;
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
 * Works out the edits for these findings, in memory. A fix may need the file checked again with others applied,
 * so the programs are loaded anew, in a form that can follow edits.
 */
export function planFixes(
  findings: readonly ReportedFinding[],
  options: CheckArguments,
  progress: Progress,
): FilePlan[] {
  const rulesByFile = new Map<string, Set<string>>();
  for (const { file, rule } of findings) {
    const path = realPath(resolve(file));
    rulesByFile.set(path, (rulesByFile.get(path) ?? new Set<string>()).add(rule));
  }

  const workspace = new Workspace({ ...options, live: true });
  const plans: FilePlan[] = [];
  try {
    const selection = new Selection(workspace, options);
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
        const complete = options.acceptGaps ? acceptedGaps : missingArms;
        const choose: FixChoice<RatedFinding> = (finding) =>
          rules.has(finding.rule) && isToFix(finding, options)
            ? (complete(finding) ?? safeFix(finding))
            : undefined;
        plans.push(attempt(`fix ${shownPath(path)}`, () => planFile(workspace, project, name, path, choose)));
      }
      project.close();
    }
  } finally {
    workspace.close();
  }
  return plans.filter(({ edits }) => edits.length > 0);
}

function planFile(
  workspace: Workspace,
  project: Project,
  name: string,
  path: string,
  choose: FixChoice<RatedFinding>,
): FilePlan {
  const { file, findings } = checkProjectFile(project, name, configured());
  const { text } = writtenFile(file);
  const fixes = fixAll(text, findings, choose, (draft) => {
    workspace.setText(path, draft);
    return checkProjectFile(project, name, configured()).findings;
  });
  workspace.clearText(path);
  return { path, text, ...fixes };
}
