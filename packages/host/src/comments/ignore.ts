import { didYouMean, RULE_NAMES, unknownRuleInComment, type Finding, type Related } from "@casewise/analyzer";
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
    const line = lineAt(file, finding.start);
    const above = ignores.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
    if (above.some(({ names }) => names.length === 0 || names.includes(finding.rule))) return [];
    const notes = above.flatMap((ignore) => noteOnUnknownName(file.fileName, ignore) ?? []);
    return notes.length > 0 ? { ...finding, related: [...finding.related, ...notes] } : finding;
  });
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
