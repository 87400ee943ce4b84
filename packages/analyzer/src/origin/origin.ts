import type { SourceFile } from "@casewise/compiler";
import type { Span } from "../model/finding.ts";
import type { PositionMap } from "./position-map.ts";
import type { Template } from "./template.ts";

/** What the author wrote, for a file that the compiler sees only in translation: a component, or an amended module. */
export interface Origin {
  readonly fileName: string;
  readonly text: string;
  readonly map: PositionMap;
  /** The contents of its script blocks. */
  readonly scripts: readonly Span[];
  /** Blocks that the translation leaves out. */
  readonly unread?: readonly Span[];
  readonly template?: (() => Template) | undefined;
}

const origins = new WeakMap<SourceFile, Origin>();

/** From now on, whatever is said of this file is in terms of its origin. */
export function setOrigin(file: SourceFile, origin: Origin): void {
  origins.set(file, origin);
}

export function originOf(file: SourceFile): Origin | undefined {
  return origins.get(file);
}

/** Where the author has a span. Undefined if it starts or ends in generated code. */
export function writtenSpan(file: SourceFile, span: Span): Span | undefined {
  const origin = origins.get(file);
  return origin ? origin.map.toOriginal(span) : span;
}

/** Whether the author wrote a span as code: in a component, that is in a script block. */
export function isInScript(file: SourceFile, span: Span): boolean {
  const written = writtenSpan(file, span);
  const scripts = origins.get(file)?.scripts;
  return (
    !!written && (scripts?.some(({ start, end }) => start <= written.start && written.end <= end) ?? true)
  );
}

/** The line, from 1, that a generated offset came from. */
export function originalLine({ text, map }: Origin, offset: number): number {
  return text.slice(0, map.nearest(offset)).split(/\r\n|[\n\r\u2028\u2029]/).length;
}
