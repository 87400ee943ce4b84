import { printable, variantsOn, type Variant } from "@casewise/analyzer";
import { shownPath } from "@casewise/project";
import type { UsesArguments } from "../arguments.ts";
import { EXIT } from "../exit.ts";
import { jsonText } from "../formats/json.ts";
import { counted, notesOf, unreadNote } from "../formats/summary.ts";
import type { Report } from "../report.ts";
import { EMPTY_RESULT } from "../results.ts";
import { createProgress, NO_PROGRESS, print, wantsColor } from "../terminal.ts";
import { tuneEngine } from "../tuning.ts";
import { chooseType, isSameFile, parseWanted, type Chosen } from "./choose-type.ts";
import { gridOf, type Row } from "./grid.ts";
import { survey, type Survey } from "./survey.ts";

/** For output that goes to no terminal. */
const DEFAULT_WIDTH = 120;

/** One run of `casewise uses`. It gives the exit code. */
export async function runUses(options: UsesArguments): Promise<number> {
  tuneEngine();
  const wanted = parseWanted(options.type);
  const isJson = options.format === "json";
  const found = survey(options, wanted.name, isJson ? NO_PROGRESS : createProgress(process.stderr));
  const chosen = chooseType(found, wanted);
  const variants = inDeclaredOrder(chosen.type.variants);
  const labels = variants.map(({ label }) => label);
  const rows = rowsOf(found, chosen, variants);
  const notes = notesOn(found, options);

  if (isJson) {
    await print(jsonOf(labels, rows, found));
    for (const note of notes) process.stderr.write(`${note}\n`);
    return EXIT.clean;
  }
  const { declaredAt, line } = chosen.type;
  const title = printable(`${wanted.name} (${shownPath(declaredAt.fileName)}${line ? `:${line}` : ""})`);
  const width = Number(process.env.COLUMNS) || process.stdout.columns || DEFAULT_WIDTH;
  // Every member of an enum would repeat its name.
  const headings = chosen.type.isEnum ? labels.map((label) => label.replace(/^[^."]+\./, "")) : labels;
  const grid = rows.length > 0 ? gridOf(headings, rows, width, wantsColor(process.stdout)) : [];
  const files = counted(new Set(rows.map(({ file }) => file)).size, "file");
  const sites = rows.length > 0 ? `${counted(rows.length, "site")} in ${files}` : "no sites";
  await print([...grid, ...notes, `${title} has ${labels.length} variants and ${sites}.\n`].join("\n"));
  return EXIT.clean;
}

function inDeclaredOrder(variants: readonly Variant[]): Variant[] {
  const files = [...new Set(variants.map(({ declaredAt }) => declaredAt?.fileName))].sort();
  return variants.toSorted(
    ({ declaredAt: a }, { declaredAt: b }) =>
      files.indexOf(a?.fileName) - files.indexOf(b?.fileName) || (a?.start ?? 0) - (b?.start ?? 0),
  );
}

function rowsOf({ sites }: Survey, { copies, namesakes }: Chosen, variants: readonly Variant[]): Row[] {
  return sites.flatMap(({ site, place }) => {
    const own = copies.flatMap((copy) => variantsOn(site, copy, namesakes, isSameFile));
    if (own.length === 0) return [];
    const byKey = new Map(own.map(({ key, use }) => [key, use]));
    return { ...place, kind: site.kind, path: site.path, uses: variants.map(({ key }) => byKey.get(key)) };
  });
}

/** Whatever was not read may hold a site too. */
function notesOn({ skipped, broken, unread }: Survey, options: UsesArguments): string[] {
  const notes = [...broken]
    .sort()
    .map((file) => `${printable(file)} has a syntax error, which may hide sites.`);
  const report: Report = { ...EMPTY_RESULT, typescript: "", skipped, unread, notes };
  return [...notesOf(report, options), ...unreadNote(report)];
}

function jsonOf(labels: readonly string[], rows: readonly Row[], { skipped, unread }: Survey): string {
  return jsonText({
    variants: labels,
    sites: rows.map(({ file, line, column, kind, uses }) => ({
      file,
      line,
      column,
      kind,
      names: labels.filter((_, at) => uses[at] === "covers" || uses[at] === "guards"),
      leaves: labels.filter((_, at) => uses[at] === "leaves"),
    })),
    ...(skipped.length > 0 && {
      skipped: skipped.map(({ file, line, column, reason }) => ({ file, line, column, reason })),
    }),
    ...(unread.length > 0 && { unread }),
  });
}
