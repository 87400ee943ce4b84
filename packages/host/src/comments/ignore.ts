import {
  didYouMean,
  RULE_NAMES,
  unknownRuleInComment,
  type FileReport,
  type Finding,
  type Related,
  type RuleName,
  type Span,
} from "@casewise/analyzer";
import { bodyOf, lineAt, standsAlone, type Comment, type Commented } from "./commented.ts";

export const IGNORE = "casewise-ignore";

const DIRECTIVE = new RegExp(`^[\\s*]*${IGNORE}(?::|(?=\\s|$))([^]*)`);

interface Ignore {
  readonly comment: Comment;
  /** None means every rule. */
  readonly names: readonly string[];
  readonly firstLine: number;
  readonly lastLine: number;
}

/** Drops the findings that `casewise-ignore` covers. Where it misses by a name that is no rule, a note says so. */
export function withoutIgnored<Each extends Finding>(
  source: Commented,
  findings: readonly Each[],
): readonly Each[] {
  const { file } = source;
  if (findings.length === 0 || !file.text.includes(IGNORE)) return findings;
  const ignores = ignoresIn(source);
  return findings.flatMap((finding) => {
    const above = ignores.filter((ignore) => isAbove(source, ignore, finding));
    if (above.some((ignore) => isFor(ignore, finding))) return [];
    const notes = above.flatMap((ignore) => noteOnUnknownName(file.fileName, ignore) ?? []);
    return notes.length > 0 ? { ...finding, related: [...finding.related, ...notes] } : finding;
  });
}

/** The comments that silence nothing. One for a rule that did not run, or above a skipped match, may be needed yet. */
export function idleIgnores(
  source: Commented,
  { findings, skipped }: FileReport,
  hasRun: (rule: RuleName) => boolean,
): Span[] {
  if (!source.file.text.includes(IGNORE)) return [];
  return ignoresIn(source).flatMap((ignore) => {
    const isNeeded =
      RULE_NAMES.some((rule) => ignore.names.includes(rule) && !hasRun(rule)) ||
      findings.some((finding) => isAbove(source, ignore, finding) && isFor(ignore, finding)) ||
      skipped.some((skip) => isAbove(source, ignore, skip));
    return isNeeded ? [] : ignore.comment;
  });
}

function isAbove({ file }: Commented, { firstLine, lastLine }: Ignore, { start }: Span): boolean {
  const line = lineAt(file, start);
  return firstLine <= line && line <= lastLine;
}

function isFor({ names }: Ignore, { rule }: Finding): boolean {
  return names.length === 0 || names.includes(rule);
}

function ignoresIn(source: Commented): Ignore[] {
  const { file } = source;
  const { comments } = source.layout();
  return comments.flatMap((comment, index) => {
    const [list] = DIRECTIVE.exec(bodyOf(file.text, comment))?.[1]?.split("--") ?? [];
    if (list === undefined) return [];
    const names = list.match(/[^\s,"'*]+/g)?.map((name) => name.replace(/^casewise\//, "")) ?? [];

    // Other tools also want the line right above the code, so their comments may come between.
    let firstLine = lineAt(file, comment.end) + 1;
    for (let next; (next = comments[++index]) && lineAt(file, next.start) <= firstLine;)
      if (standsAlone(source, next)) firstLine = lineAt(file, next.end) + 1;
    return { comment, names, firstLine, lastLine: lastLineOfTags(source, firstLine) };
  });
}

/** A comment cannot stand among attributes, so the line on which a tag opens reaches to the end of that tag. */
export function lastLineOfTags({ file, layout }: Commented, line: number): number {
  let last = line;
  for (const { kind, start, end } of layout().regions) {
    if (kind !== "tag" || lineAt(file, start) < line) continue;
    if (lineAt(file, start) > last) break;
    last = lineAt(file, Math.min(end, file.text.length));
  }
  return last;
}

function noteOnUnknownName(fileName: string, { comment, names }: Ignore): Related | undefined {
  const name = names.find((each) => !RULE_NAMES.some((rule) => rule === each));
  if (name === undefined) return undefined;
  const message = unknownRuleInComment(name, didYouMean(name, RULE_NAMES));
  return { fileName, start: comment.start, end: comment.end, message };
}
