import type { SourceFile } from "../compiler/nodes.ts";
import type { Edit, FileReport, Finding, Fix, Related, Span } from "../finding.ts";
import { originOf, type Origin } from "./origin.ts";

/** A report in terms of the file's origin, less whatever lies in generated code. */
export function mapBack(file: SourceFile, report: FileReport): FileReport {
  const origin = originOf(file);
  if (!origin) return report;
  const findings = report.findings.flatMap((finding) => mapFinding(file, origin, finding) ?? []);
  const skipped = report.skipped.flatMap((skip) => moved(origin, skip) ?? []);
  // A translation may hold one expression twice.
  return {
    ...report,
    findings: distinct(findings, ({ start, message }) => `${start} ${message}`),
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

function mapFinding(file: SourceFile, origin: Origin, finding: Finding): Finding | undefined {
  const placed = moved(origin, finding);
  const mapNote = (note: Related): Related | undefined =>
    note.fileName === file.fileName ? moved(origin, { ...note, fileName: origin.fileName }) : note;
  return (
    placed && {
      ...placed,
      related: finding.related.flatMap((note) => mapNote(note) ?? []),
      fixes: () => finding.fixes().flatMap((fix) => mapFix(file, origin, fix) ?? []),
    }
  );
}

function mapFix(file: SourceFile, origin: Origin, fix: Fix): Fix | undefined {
  const edits = fix.edits.flatMap((edit) => mapEdit(file, origin, edit) ?? []);
  return edits.length === fix.edits.length
    ? { ...fix, edits: edits.sort((a, b) => a.start - b.start) }
    : undefined;
}

/** An edit maps back if it lies in one script, replaces the same text there, and does not end the script block. */
function mapEdit(file: SourceFile, origin: Origin, edit: Edit): Edit | undefined {
  const placed = moved(origin, edit);
  const isExact =
    placed &&
    origin.scripts.some(({ start, end }) => start <= placed.start && placed.end <= end) &&
    origin.text.slice(placed.start, placed.end) === file.text.slice(edit.start, edit.end) &&
    !/<\/script/i.test(edit.text);
  return isExact ? placed : undefined;
}
