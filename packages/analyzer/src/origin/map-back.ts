import type { Compiler, SourceFile } from "@casewise/compiler";
import type { Edit, FileReport, Finding, Fix, Span } from "../model/finding.ts";
import type { Place } from "../model/site.ts";
import { componentName, mayBeAmended } from "./names.ts";
import { isInScript, originOf, type Origin } from "./origin.ts";
import { isWritten } from "./template-branch.ts";

/** A report in terms of the file's origin, less whatever lies in generated code. */
export function mapBack(compiler: Compiler, file: SourceFile, report: FileReport): FileReport {
  const origin = originOf(file);
  const withNotes = report.findings.map((finding) => ({
    ...finding,
    related: finding.related.flatMap((note) => mapNote(compiler, file, note) ?? []),
  }));
  const placed = (place: Place | undefined): Place | undefined => place && mapNote(compiler, file, place);
  const sites = report.sites.map((site) => ({
    ...site,
    union: { ...site.union, declaredAt: placed(site.union.declaredAt) },
    variants: site.variants.map((variant) => ({ ...variant, declaredAt: placed(variant.declaredAt) })),
  }));
  if (!origin) return { ...report, findings: withNotes, sites };
  const findings = withNotes.flatMap((finding) => mapFinding(file, origin, finding) ?? []);
  const skipped = [
    ...report.skipped.flatMap((skip) => moved(origin, skip) ?? []),
    ...(origin.unread ?? []).map((span) => ({ ...span, reason: "unread" as const })),
  ];
  // A translation may hold one expression twice.
  return {
    ...report,
    findings: distinct(findings, ({ start, message }) => `${start} ${message}`),
    sites: distinct(
      sites.flatMap((site) => moved(origin, site) ?? []),
      ({ start, kind, path, union }) => `${start} ${kind} ${path} ${union.name}`,
    ),
    skipped: distinct(skipped, ({ start }) => String(start)),
  };
}

function distinct<Item extends Span>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()].sort((a, b) => a.start - b.start);
}

function moved<Item extends Span>({ map }: Origin, item: Item): Item | undefined {
  const span = map.toOriginal(item);
  return span && { ...item, ...span };
}

export function mapNote<Note extends Place>(
  compiler: Compiler,
  from: SourceFile,
  note: Note,
): Note | undefined {
  const { fileName } = note;
  const isTranslation = componentName(fileName) !== undefined;
  if (fileName !== from.fileName && !isTranslation && !mayBeAmended(fileName)) return note;
  const file =
    fileName === from.fileName ? from : compiler.ownFiles().find((each) => each.fileName === fileName);
  const origin = file && originOf(file);
  if (origin) return moved(origin, { ...note, fileName: origin.fileName });
  return file || !isTranslation ? note : undefined;
}

function mapFinding(file: SourceFile, origin: Origin, finding: Finding): Finding | undefined {
  const fixes: Finding["fixes"] = (form) =>
    finding.fixes(form).flatMap((fix) => mapFix(file, origin, fix) ?? []);
  return moved(origin, { ...finding, fixes });
}

function mapFix(file: SourceFile, origin: Origin, fix: Fix): Fix | undefined {
  const edits = fix.edits.flatMap((edit) => mapEdit(file, origin, edit) ?? []);
  return edits.length === fix.edits.length
    ? { ...fix, edits: edits.sort((a, b) => a.start - b.start) }
    : undefined;
}

/** An edit maps back if it replaces the same text in one script or expression, and does not end that. */
function mapEdit(file: SourceFile, origin: Origin, edit: Edit): Edit | undefined {
  if (isWritten(edit)) return { start: edit.start, end: edit.end, text: edit.text };
  const placed = moved(origin, edit);
  if (!placed || origin.text.slice(placed.start, placed.end) !== file.text.slice(edit.start, edit.end))
    return undefined;
  if (isInScript(file, edit)) return /<\/script/i.test(edit.text) ? undefined : placed;
  const text = origin.template?.().spell(placed);
  return text === undefined ? undefined : { ...placed, text };
}
