import { deletion, insertion } from "../../../fixes/lists.ts";
import type { Edit } from "../../../model/finding.ts";
import type { Source } from "../../../model/source.ts";
import type { MethodCall } from "../../../semantics/syntax/expressions.ts";
import { indentAt, skipTrailingComments, skipTrivia, startsLine } from "../../../semantics/syntax/lines.ts";
import type { ChainCall } from "./chain-match.ts";

/** Removes `.name(…)` from a chain of calls. */
export function removeMethodCall({ file }: Source, { call, receiver }: MethodCall): Edit[] {
  const { text } = file;
  const start = skipTrivia(text, receiver.end);
  const isBare =
    text.slice(receiver.end, start).trim() === "" && skipTrailingComments(text, call.end) === call.end;
  return [
    isBare ? { start: receiver.end, end: call.end, text: "" } : deletion(text, { start, end: call.end }),
  ];
}

/** Writes `.armMethod(pattern, handler)` calls above `method`, laid out as it is. */
export function insertMethodCalls(armMethod: string, { receiver }: MethodCall): ChainCall["insertAbove"] {
  return (arms, writer) => {
    const { text } = writer.source.file;
    const dot = skipTrivia(text, receiver.end);
    const indent = startsLine(text, dot) ? indentAt(text, dot) : undefined;
    const separator = indent === undefined ? "" : writer.style.eol + indent;
    const calls = arms.map((arm) => `${separator}.${armMethod}(${arm.pattern()}, ${arm.handler(indent)})`);
    return [
      insertion(
        indent === undefined ? receiver.end : skipTrailingComments(text, receiver.end),
        calls.join(""),
      ),
    ];
  };
}
