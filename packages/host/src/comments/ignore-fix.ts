import { ignoreTitle, type Edit, type Finding, type Fix } from "@casewise/analyzer";
import { bodyOf, lineAt, standsAlone, type Commented, type Region } from "./commented.ts";
import { IGNORE } from "./ignore.ts";

/** Comments that must stay right above the code. */
const FOR_NEXT_LINE =
  /^[\s*]*(?:@(?:ts|vue)-(?:ignore|expect-error)|[a-z]+-ignore\b|[a-z]+-disable-next-line)/;

/** Puts `casewise-ignore` above a finding. Undefined where a comment would become text, as in a template literal. */
export function ignoreFix(source: Commented, finding: Finding): Omit<Fix, "kind"> | undefined {
  const edit = insertion(source, lineAt(source.file, finding.start), `${IGNORE} ${finding.rule}`);
  return edit && { title: ignoreTitle(finding.rule), edits: [edit] };
}

function insertion(source: Commented, line: number, directive: string): Edit | undefined {
  const { file } = source;
  const { comments, regions } = source.layout();
  const start = file.getLineStarts()[line] ?? 0;

  const above = comments.findLast((comment) => comment.start < start);
  if (above && above.end > start) return undefined;
  if (above && lineAt(file, above.end) === line - 1 && FOR_NEXT_LINE.test(bodyOf(file.text, above))) {
    if (standsAlone(source, above)) return insertion(source, lineAt(file, above.start), directive);
  }

  const region = regions.findLast((each) => holds(each, start));
  if (region?.kind === "tag") return insertion(source, lineAt(file, region.start), directive);
  if (region?.kind === "literal") return undefined;
  // JSX joins lines of text with a space, which a comment between them would take away.
  const hasText = (from: number, to: number): boolean => file.text.slice(from, to).trim() !== "";
  if (region?.kind === "jsx" && hasText(region.start, start) && hasText(start, region.end)) return undefined;

  const comment =
    region?.kind === "markup"
      ? `<!-- ${directive} -->`
      : region?.kind === "jsx"
        ? `{/* ${directive} */}`
        : `// ${directive}`;
  const [, mark = "", indent = ""] = /^(\ufeff?)([ \t]*)/.exec(file.text.slice(start)) ?? [];
  const eol = /\r\n|\n|\r/.exec(file.text)?.[0] ?? "\n";
  return { start: start + mark.length, end: start + mark.length, text: indent + comment + eol };
}

/** The ends of a tag or a literal are outside it, since they are its delimiters. */
function holds({ kind, start, end }: Region, offset: number): boolean {
  return kind === "tag" || kind === "literal"
    ? start < offset && offset < end
    : start <= offset && offset <= end;
}
