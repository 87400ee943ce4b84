import { printable, type SiteKind, type SiteVariant } from "@casewise/analyzer";
import picocolors from "picocolors";
import { cellsOf } from "../formats/excerpt.ts";
import { placeText } from "../formats/summary.ts";
import type { Place } from "../report.ts";

type Use = SiteVariant["use"];
type Colors = ReturnType<typeof picocolors.createColors>;

export interface Row extends Place {
  readonly kind: SiteKind;
  readonly path: string;
  /** For each variant of the type, in order. Undefined if it cannot get there. */
  readonly uses: readonly (Use | undefined)[];
}

/** One variant, or several that every site treats alike. */
interface Column {
  readonly index: number;
  readonly labels: string[];
}

const MARKS = { covers: "●", guards: "○", leaves: "·" } as const;
const MEANINGS = { covers: "names", guards: "names in part", leaves: "leaves" } as const;
/** The eye loses a column that is further than this from its heading. */
const MOST_COLUMNS = 25;
const FEWEST_COLUMNS = 5;
const ROWS_UNDER_A_HEADING = 30;
const KIND_WIDTH = "schema".length;

const isNamed = (use: Use | undefined): boolean => use === "covers" || use === "guards";

/** Sites against variants. The marks come first in a row, so that a long path moves no column and can stay whole. */
export function gridOf(
  labels: readonly string[],
  rows: readonly Row[],
  width: number,
  color: boolean,
): string[] {
  const colors = picocolors.createColors(color);
  const longestPlace = rows.reduce((most, row) => Math.max(most, cellsOf(placeText(row) + row.path)), 0);
  const room = width - longestPlace - KIND_WIDTH - 5;
  const each = labels.map((label, index) => ({ index, labels: [label] }));
  const widths = labels.map(cellsOf);
  if (widths.reduce((sum, cells) => sum + cells + 2, 0) <= room) {
    const heading = [colors.bold(labels.join("  "))];
    const cell = (mark: string, at: number): string => {
      const spare = (widths[at] ?? 1) - 1;
      return `${" ".repeat(spare >> 1)}${mark}${" ".repeat(spare - (spare >> 1) + 1)}`;
    };
    return [
      ...underHeadings(
        heading,
        rows.map((row) => lineOf(row, each, cell, colors)),
      ),
      legendOf(rows, colors),
    ];
  }

  const most = Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, room >> 1));
  const columns = each.length > most ? merged(each, rows) : each;
  const size = Math.ceil(columns.length / Math.ceil(columns.length / most));
  const lines: string[] = [];
  for (let start = 0; start < columns.length; start += size) {
    const band = columns.slice(start, start + size);
    const shown = rows.filter(
      ({ uses }) => size === columns.length || band.some(({ index }) => isNamed(uses[index])),
    );
    if (size < columns.length) {
      const part = `Part ${start / size + 1} of ${Math.ceil(columns.length / size)}`;
      lines.push(colors.dim(`${part}: the sites that name one of these`));
    }
    const body = shown.map((row) => lineOf(row, band, (mark) => mark, colors));
    lines.push(...underHeadings(staircase(band, width, colors), body));
  }
  return [...lines, legendOf(rows, colors)];
}

function merged(columns: readonly Column[], rows: readonly Row[]): Column[] {
  const byUses = new Map<string, Column>();
  for (const { index, labels } of columns) {
    const key = rows.map(({ uses }) => uses[index]).join();
    const column = byUses.get(key) ?? { index, labels: [] };
    column.labels.push(...labels);
    byUses.set(key, column);
  }
  return [...byUses.values()];
}

/** A heading with a line for each column, which leads down to it. */
function staircase(columns: readonly Column[], width: number, { bold, dim }: Colors): string[] {
  return columns.flatMap(({ labels }, at) =>
    wrapped(labels, width - 2 * at - 2).map(
      (text, line) => `${dim("│ ".repeat(at) + (line === 0 ? "┌" : "│"))} ${bold(text)}`,
    ),
  );
}

function wrapped(labels: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const [at, label] of labels.entries()) {
    const word = at < labels.length - 1 ? `${label},` : label;
    const last = lines.at(-1);
    if (last !== undefined && cellsOf(`${last} ${word}`) <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** A long list gets its heading again now and then, unless that would take up most of the screen. */
function underHeadings(heading: readonly string[], body: readonly string[]): string[] {
  const count = Math.max(1, Math.floor(body.length / Math.max(ROWS_UNDER_A_HEADING, 3 * heading.length)));
  const size = Math.ceil(body.length / count);
  return Array.from({ length: count }, (_, at) => [
    ...heading,
    ...body.slice(at * size, (at + 1) * size),
    "",
  ]).flat();
}

function markOf(use: Use | undefined, { green, yellow, dim }: Colors): string {
  return use ? { covers: green, guards: yellow, leaves: dim }[use](MARKS[use]) : " ";
}

function lineOf(
  row: Row,
  columns: readonly Column[],
  cell: (mark: string, at: number) => string,
  colors: Colors,
): string {
  const marks = columns.map(({ index }, at) => cell(markOf(row.uses[index], colors), at));
  const path = row.path === "" ? "" : ` ${printable(row.path)}`;
  return `${marks.join(" ")}  ${row.kind.padEnd(KIND_WIDTH)} ${colors.cyan(placeText(row))}${path}`;
}

function legendOf(rows: readonly Row[], colors: Colors): string {
  const occurs = (use: Use | undefined): boolean => rows.some(({ uses }) => uses.includes(use));
  const marks = (Object.keys(MARKS) as Use[])
    .filter(occurs)
    .map((use) => `${markOf(use, colors)} ${MEANINGS[use]}`);
  return [...marks, ...(occurs(undefined) ? ["blank: cannot get there"] : [])].join("   ");
}
