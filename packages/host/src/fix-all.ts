import { isDeepStrictEqual } from "node:util";
import { RULES, type Edit, type Finding, type Fix, type Span } from "@casewise/analyzer";
import { Draft } from "./draft.ts";

/** Picks the fix to apply for a finding, if any. */
export type FixChoice<Each extends Finding = Finding> = (finding: Each) => Fix | undefined;

/** Gives the findings of the file as if it held this text, or undefined if that cannot be done. */
export type Recheck<Each extends Finding = Finding> = (text: string) => readonly Each[] | undefined;

/** The fixes that keep behaviour as it is. They are the ones that `eslint --fix` applies. */
export const safeFix: FixChoice = (finding) => {
  const { fix } = RULES[finding.rule];
  return fix === "autofix" ? finding.fixes()[0] : undefined;
};

export const missingArms: FixChoice = (finding) =>
  finding.rule === "exhaustive" ? finding.fixes().find(({ kind }) => kind === "add-missing-arms") : undefined;

export const acceptedGaps: FixChoice = (finding) =>
  finding.rule === "exhaustive" ? finding.fixes().find(({ kind }) => kind === "accept-gaps") : undefined;

export interface FixedFile {
  /** Against the original text, in order of position. No two touch. */
  readonly edits: Edit[];
  /** How many findings they fix. */
  readonly fixed: number;
}

interface Candidate {
  /** The rule, and where the finding starts in the original. The forks of a stored chain share it. */
  readonly key: string;
  readonly start: number;
  readonly imports: readonly Edit[];
  readonly others: readonly Edit[];
}

/**
 * Applies a fix for each finding. Each is written as if it were the only one, so two can clash, by nesting or by
 * importing names. The loser is written again, against the text with the winner in it.
 */
export function fixAll<Each extends Finding>(
  text: string,
  findings: readonly Each[],
  choose: (finding: Each, originalStart: number | undefined) => Fix | undefined,
  recheck: Recheck<Each>,
): FixedFile {
  const draft = new Draft(text);
  const keyOf = ({ rule, start }: Finding): string => `${rule} ${draft.originOf(start)}`;
  const candidatesOf = (some: readonly Each[]): Candidate[] =>
    some.flatMap((finding) => {
      const edits = choose(finding, draft.originOf(finding.start))?.edits;
      if (!edits) return [];
      const imports = edits.filter(({ isImport }) => isImport);
      const others = edits.filter(({ isImport }) => !isImport);
      return { key: keyOf(finding), start: finding.start, imports, others };
    });

  let pending = candidatesOf(findings);
  const most = pending.length;
  let fixed = 0;
  // The bound ends the loop even if a fix fails to clear its finding.
  while (pending.length > 0 && fixed < most) {
    const chosen = compatible(pending);
    if (chosen.length === 0) break;
    const imports = chosen.find((each) => each.imports.length > 0)?.imports ?? [];
    draft.apply([...imports, ...chosen.flatMap(({ others }) => others)]);
    fixed += chosen.length;
    const owed = new Set(pending.filter((each) => !chosen.includes(each)).map(({ key }) => key));
    const again = owed.size > 0 ? recheck(draft.text) : [];
    pending = candidatesOf(again?.filter((finding) => owed.has(keyOf(finding))) ?? []);
  }
  return { edits: draft.edits(), fixed };
}

export function addAllArms(text: string, findings: readonly Finding[], recheck: Recheck): Edit[] {
  return fixAll(text, findings, missingArms, recheck).edits;
}

const touch = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

/** Fixes go together if they edit different places, and change the imports in the same way or not at all. */
function compatible(candidates: readonly Candidate[]): Candidate[] {
  const chosen: Candidate[] = [];
  let imports: readonly Edit[] = [];
  for (const fix of candidates) {
    // Text that is moved loses its origin, so what is inside it is fixed first.
    const buries = (other: Candidate): boolean =>
      other.key !== fix.key && fix.others.some(({ start, end }) => start < other.start && other.start < end);
    const clashesWith = (other: Candidate): boolean =>
      other.key === fix.key || other.others.some((a) => fix.others.some((b) => touch(a, b)));
    const importsAgree =
      imports.length === 0 || fix.imports.length === 0 || isDeepStrictEqual(fix.imports, imports);
    if (!importsAgree || chosen.some(clashesWith) || candidates.some(buries)) continue;
    chosen.push(fix);
    if (fix.imports.length > 0) imports = fix.imports;
  }
  return chosen;
}
