// Draws the README's picture from the command's real output. Run it with `npm run demo:picture`.
import { writeFileSync } from "node:fs";
import { playStory } from "./demo-story.ts";

const COLUMNS = 104;
const [CELL, LINE, MARGIN] = [8.4, 20, 18];
const PLAIN = "#e6edf3";
/** By their ANSI codes. */
const COLORS: Record<string, string> = { 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 36: "#79c0ff" };
const DIM = "#8b949e";

interface Cell {
  readonly character: string;
  readonly style: string;
}

function cellsOf(line: string): Cell[] {
  let [color, isBold, isDim] = [PLAIN, false, false];
  return line.split("\x1b").flatMap((part, at) => {
    const [, code = "", text = part] = (at > 0 && /^\[(\d+)m(.*)/.exec(part)) || [];
    if (code === "0" || code === "22") isBold = isDim = false;
    color = COLORS[code] ?? (code === "0" || code === "39" ? PLAIN : color);
    isBold ||= code === "1";
    isDim ||= code === "2";
    const style = `fill="${isDim ? DIM : color}"${isBold ? ' font-weight="bold"' : ""}`;
    return [...text].map((character) => ({ character, style }));
  });
}

function wrapped(cells: readonly Cell[]): (readonly Cell[])[] {
  if (cells.length <= COLUMNS) return [cells];
  const space = cells.slice(0, COLUMNS + 1).findLastIndex(({ character }) => character === " ");
  const end = space > 0 ? space + 1 : COLUMNS;
  return [cells.slice(0, end), ...wrapped(cells.slice(end))];
}

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function textOf(cells: readonly Cell[], row: number): string {
  const spans = cells.map(({ character, style }, at) => {
    const open = style === cells[at - 1]?.style ? "" : `<tspan ${style}>`;
    return open + escaped(character) + (style === cells[at + 1]?.style ? "" : "</tspan>");
  });
  return `<text x="${MARGIN}" y="${MARGIN + 14 + row * LINE}" xml:space="preserve">${spans.join("")}</text>`;
}

const rows = playStory(true).since.trimEnd().split("\n").map(cellsOf).flatMap(wrapped);
const [width, height] = [Math.ceil(COLUMNS * CELL) + 2 * MARGIN, rows.length * LINE + 2 * MARGIN];
writeFileSync(
  new URL("../docs/new-variant.svg", import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13.9">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.flatMap((cells, row) => (cells.length > 0 ? textOf(cells, row) : [])).join("\n")}
</svg>
`,
);
