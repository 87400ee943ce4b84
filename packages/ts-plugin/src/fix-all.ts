import { isDeepStrictEqual } from "node:util";
import type { Edit, Span } from "@casewise/analyzer";
import type TypeScript from "typescript";
import { Draft } from "./draft.ts";
import type { CheckedFile, ProjectChecker } from "./project-checker.ts";

interface MatchFix {
  /** Where the finding starts. The forks of a stored chain share it. */
  readonly subject: number;
  readonly imports: readonly Edit[];
  readonly arms: readonly Edit[];
}

/**
 * Adds the missing arms of every match in a file. Each fix is written as if it were the only one, so two can
 * clash, most often by importing the same name. The loser is written again, against the text with the winner in it.
 */
export function addAllArms(ts: typeof TypeScript, checker: ProjectChecker, fileName: string): Edit[] {
  const checked = checker.check(fileName);
  if (!checked) return [];
  const draft = new Draft(checked.file.text);
  let pending = fixesIn(ts, checker, checked);
  // The bound ends the loop even if a fix fails to clear its finding.
  for (let rounds = pending.length; rounds > 0; rounds--) {
    const { edits, postponed } = chooseCompatible(pending);
    const subjects = new Set(postponed.map(({ subject }) => draft.originOf(subject)));
    draft.apply(edits);
    if (postponed.length === 0) break;
    const rewritten = withText(checker.project, checked.file, draft.text, () => {
      const rechecked = checker.check(fileName);
      return rechecked && fixesIn(ts, checker, rechecked);
    });
    pending = rewritten?.filter(({ subject }) => subjects.has(draft.originOf(subject))) ?? [];
  }
  return draft.edits();
}

function fixesIn(ts: typeof TypeScript, checker: ProjectChecker, checked: CheckedFile): MatchFix[] {
  const { file, findings } = checked;
  const lastImport = file.statements.findLast(ts.isImportDeclaration);
  const importsEnd = lastImport ? file.getLineEndOfPosition(lastImport.end) : -1;
  return findings
    .filter(({ rule }) => rule === "exhaustive")
    .flatMap((finding) => {
      const fix = checker.fixesOf(checked, finding).find(({ kind }) => kind === "add-missing-arms");
      if (!fix) return [];
      const imports = fix.edits.filter(({ start }) => start <= importsEnd);
      return { subject: finding.start, imports, arms: fix.edits.filter(({ start }) => start > importsEnd) };
    });
}

const touch = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

/** Fixes go together if they edit different matches, and change the imports in the same way or not at all. */
function chooseCompatible(fixes: readonly MatchFix[]): { edits: Edit[]; postponed: MatchFix[] } {
  const imports = fixes.find((fix) => fix.imports.length > 0)?.imports ?? [];
  const chosen: MatchFix[] = [];
  const postponed: MatchFix[] = [];
  for (const fix of fixes) {
    const clashesWith = (other: MatchFix): boolean =>
      other.subject === fix.subject || other.arms.some((a) => fix.arms.some((b) => touch(a, b)));
    const importsAgree = fix.imports.length === 0 || isDeepStrictEqual(fix.imports, imports);
    (importsAgree && !chosen.some(clashesWith) ? chosen : postponed).push(fix);
  }
  const needsImports = chosen.some((fix) => fix.imports.length > 0);
  return { edits: [...(needsImports ? imports : []), ...chosen.flatMap(({ arms }) => arms)], postponed };
}

/** Runs `read` while the server's copy of a file holds another text. The editor and the disk see nothing of it. */
function withText<Result>(
  project: TypeScript.server.Project,
  { fileName, text: original }: TypeScript.SourceFile,
  text: string,
  read: () => Result,
): Result | undefined {
  const script = project.getScriptInfo(fileName);
  const snapshot = script?.getSnapshot();
  // They differ when another plugin generates the source, as for a Vue component.
  if (!script || snapshot?.getText(0, snapshot.getLength()) !== original) return undefined;
  script.editContent(0, original.length, text);
  try {
    project.updateGraph();
    return read();
  } finally {
    script.editContent(0, text.length, original);
    project.updateGraph();
  }
}
