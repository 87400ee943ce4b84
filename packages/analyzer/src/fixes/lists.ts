import type { Node } from "@casewise/compiler";
import type { Edit, Span } from "../model/finding.ts";
import type { Source } from "../model/source.ts";
import {
  indentAt,
  lineEnd,
  lineStart,
  pastComma,
  skipTrailingComments,
  startsLine,
} from "../semantics/syntax/lines.ts";
import { styleOf } from "./style.ts";

/** The items of an object literal, an array literal or a call. `pos` is just past the opening bracket. */
type Items = readonly Node[] & { readonly pos: number };

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/**
 * Inserts items into a comma-separated list, before the one at `index`.
 * `write` is given their indentation, or undefined if the list is on one line.
 */
export function insertItems(
  source: Source,
  container: Node,
  items: Items,
  index: number,
  write: (indent: string | undefined) => readonly string[],
): Edit[] {
  const { text } = source.file;
  const { eol, indentUnit } = styleOf(source);
  if (items.length === 0) {
    const outer = indentAt(text, items.pos);
    const lines = write(outer + indentUnit).map((item) => `${eol}${outer}${indentUnit}${item},`);
    const at = skipTrailingComments(text, items.pos);
    const closesOnSameLine = lineEnd(text, at) >= container.end - 1;
    return [insertion(at, lines.join("") + (closesOnSameLine ? eol + outer : ""))];
  }

  const model = items.find((item) => startsLine(text, item.getStart()));
  const indent = model && indentAt(text, model.getStart());
  const added = write(indent);
  const separator = indent === undefined ? " " : eol + indent;
  const previous = items[index - 1];
  if (!previous && indent === undefined)
    return [insertion(items[0]?.getStart() ?? items.pos, `${added.join(", ")}, `)];

  const afterComma = previous ? pastComma(text, previous.end) : items.pos;
  const end = afterComma ?? previous?.end ?? items.pos;
  // A comment at the end of the line stays with the item that it follows.
  const at = indent === undefined ? end : skipTrailingComments(text, end);
  const list = separator + added.join(`,${separator}`);
  if (afterComma !== undefined) return [insertion(at, `${list},`)];
  return at === end ? [insertion(end, `,${list}`)] : [insertion(end, ","), insertion(at, list)];
}

/** Deletes a span, and its lines too if nothing else is on them. */
export function deletion(text: string, { start, end }: Span): Edit {
  const rest = text.slice(end, lineEnd(text, end));
  if (!startsLine(text, start) || rest.trim() !== "") {
    const spaces = /^[ \t]*/.exec(rest)?.[0].length ?? 0;
    const followsSpace = /[\s([]/.test(text.charAt(start - 1));
    return { start, end: followsSpace ? end + spaces : end, text: "" };
  }
  const stop = lineEnd(text, end);
  return {
    start: lineStart(text, start),
    end: stop + (text.startsWith("\r\n", stop) ? 2 : Math.min(1, text.length - stop)),
    text: "",
  };
}

/** Removes an item and one comma. Comments around it stay. */
export function removeItem(text: string, items: readonly Node[], item: Node): Edit[] {
  const span = { start: item.getStart(), end: item.end };
  const comma = pastComma(text, item.end);
  if (comma !== undefined) {
    if (text.slice(item.end, comma).trim() === ",") return [deletion(text, { ...span, end: comma })];
    return [deletion(text, span), { start: comma - 1, end: comma, text: "" }];
  }
  const previous = items[items.indexOf(item) - 1];
  const before = previous && pastComma(text, previous.end);
  if (before === undefined) return [deletion(text, span)];
  if (text.slice(before, span.start).trim() === "") return [{ start: before - 1, end: span.end, text: "" }];
  return [{ start: before - 1, end: before, text: "" }, deletion(text, span)];
}
