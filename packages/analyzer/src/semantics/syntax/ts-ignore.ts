import { memoize, type SourceFile } from "@casewise/compiler";
import type { Span } from "../../model/finding.ts";
import { lineEnd } from "./lines.ts";

const DIRECTIVE = /(?:\/[/*]|^[ \t]*\*)[/*\s]*@ts-(ignore|expect-error|nocheck)\b/gm;

/** Like the compiler, a directive looks past blank lines and line comments. */
const NEXT_CODE = /(?:\s|\/\/.*)*/y;

const ignoredLines = memoize(({ text }: SourceFile): (Span & { kind: string | undefined })[] =>
  Array.from(text.includes("@ts-") ? text.matchAll(DIRECTIVE) : [], ({ 0: found, 1: kind, index }) => {
    if (kind === "nocheck") return { kind, start: index, end: text.length };
    NEXT_CODE.lastIndex = lineEnd(text, index + found.length);
    NEXT_CODE.test(text);
    return { kind, start: NEXT_CODE.lastIndex, end: lineEnd(text, NEXT_CODE.lastIndex) };
  }),
);

/** Whether the compiler has been told to keep quiet about some line of a span. */
export function isUnderTsIgnore(file: SourceFile, { start, end }: Span): boolean {
  return ignoredLines(file).some((line) => line.start < end && start < line.end);
}

/** Such code has to stay where it is: `@ts-expect-error` fails to compile once its error has gone. */
export function isExpectedToFail(file: SourceFile, { start, end }: Span): boolean {
  return ignoredLines(file).some(
    (line) => line.kind === "expect-error" && line.start < end && start < line.end,
  );
}
