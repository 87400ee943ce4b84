// A case that reaches a never-assertion today keeps its behaviour only through a copy of that code.
import { findAll, type Call, type Node } from "@casewise/compiler";
import type { Writer } from "../../fixes/writer.ts";
import type { Source } from "../../model/source.ts";
import { ends, isFunctionScope } from "../../semantics/syntax/control-flow.ts";
import { isThrowingCall } from "../../semantics/syntax/exits.ts";
import { assertsNever, candidatesIn } from "../../semantics/syntax/never-assertion.ts";

/** The text of each node, with the asserted values cast so that the copy compiles. */
export function copyOfLeftover({ compiler, file }: Source, code: readonly Node[]): string[] | undefined {
  const casts = candidatesIn(compiler, code)
    .candidates.filter((each) => assertsNever(compiler, each) && !/\bas never$/.test(each.value.getText()))
    .map(({ value }) => value.end)
    .sort((a, b) => a - b);
  if (casts.length > 0 && /\.[cm]?jsx?$/.test(file.fileName)) return undefined;
  // A directive would be lost in the copy or unused in the original, and a hoisted name would be declared twice.
  if (code.some(({ pos, end }) => /@ts-|\b(var|function)\s/.test(file.text.slice(pos, end))))
    return undefined;
  return code.map((node) => {
    const cuts = [node.getStart(), ...casts.filter((at) => node.pos < at && at <= node.end)];
    return cuts.map((from, at) => file.text.slice(from, cuts[at + 1] ?? node.end)).join(" as never");
  });
}

/** A copy of the rest of a block, which does not go on to run the original as well. */
export function copyOfCodeBelow(code: readonly Node[], writer: Writer): string[] | undefined {
  const { compiler } = writer.source;
  const [first] = code;
  const breaks = code.flatMap((each) => findAll(each, (node) => compiler.is(node, "BreakStatement")));
  if (!first || breaks.length > 0 || code.some(({ parent }) => parent !== first.parent)) return undefined;
  const copy = copyOfLeftover(writer.source, code);
  if (code.some((each) => ends(compiler, each))) return copy;
  const isBody = compiler.is(first.parent, "Block") && isFunctionScope(compiler, first.parent.parent);
  const exit = isBody ? jumpAfter(code, "return", writer) : undefined;
  return copy && exit && [...copy, ...exit];
}

/** The jump that statements need so as not to run on, if any. Undefined if the compiler would reject it. */
export function jumpAfter(
  code: readonly Node[],
  jump: "break" | "return",
  writer: Writer,
): string[] | undefined {
  const { compiler } = writer.source;
  if (code.some((each) => ends(compiler, each))) return [];
  // A function that is declared to return `never` may return all the same, so the jump cannot be left out.
  const throws = (call: Call): boolean => isThrowingCall(compiler, call);
  const isRejected = compiler.rejectsUnreachableCode && code.some((each) => ends(compiler, each, throws));
  return isRejected ? undefined : [jump + writer.style.semicolon];
}
