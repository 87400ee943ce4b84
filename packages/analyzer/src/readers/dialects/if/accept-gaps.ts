import type { Node, Nodes } from "@casewise/compiler";
import { insertion } from "../../../fixes/lists.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Edit } from "../../../model/finding.ts";
import { indentAt, startsLine } from "../../../semantics/syntax/lines.ts";
import { mayAssertNever } from "../../../semantics/syntax/never-assertion.ts";
import { PHRASES } from "../../../wording/phrases.ts";
import { copyOfCodeBelow, copyOfLeftover } from "../../forms/leftover-copy.ts";
import type { Link } from "./chains.ts";
import { addTernaries, ownerOfElse, placeOfBranch } from "./edits.ts";

/**
 * Adds a last branch that does what its values do today.
 * @param asserting The code that asserts `never` once all conditions have failed. It is empty if there is none.
 */
export function acceptBranches(
  { node }: Link,
  asserting: readonly Node[],
  conditions: readonly string[],
  writer: Writer,
): Edit[] | undefined {
  const { source } = writer;
  const { text } = source.file;
  const condition = conditions.join(" || ");
  if (!source.compiler.is(node, "IfStatement")) {
    const [copy] = copyOfLeftover(source, [node.whenFalse]) ?? [];
    return copy === undefined ? undefined : addTernaries(node, [condition], writer, () => copy);
  }
  const place = placeOfBranch(node, writer);
  const body = asserting.length > 0 ? copyOf(node, asserting, writer) : [`// ${PHRASES.nothingToDo}`];
  if (!place || !body) return undefined;
  const { eol, indentUnit } = writer.style;
  const lineBreak = eol + indentAt(text, node.getStart());
  const { thenStatement: model } = node;
  const brace = source.compiler.is(model, "Block") && startsLine(text, model.getStart()) ? lineBreak : " ";
  const block = `${brace}{${body.map((line) => lineBreak + indentUnit + line).join("")}${lineBreak}}`;
  // Without `else`, a branch that does nothing would be no part of the chain.
  const keyword = place.needsElse || asserting.length === 0 ? "else if" : "if";
  return [insertion(place.at, `${place.gap}${keyword} (${condition})${block}`)];
}

function copyOf(last: Nodes["IfStatement"], rest: readonly Node[], writer: Writer): string[] | undefined {
  const { source } = writer;
  const { compiler } = source;
  const { elseStatement: other } = last;
  if (other) {
    const code = compiler.is(other, "Block") ? [...other.statements] : [other];
    const holdsAll = mayAssertNever(compiler, rest).every(({ value }) => value.end <= other.end);
    return holdsAll ? copyOfLeftover(source, code) : undefined;
  }
  let head = last;
  for (let owner = ownerOfElse(source, head); owner; owner = ownerOfElse(source, head)) head = owner;
  // In an inner block, the names in the copy could mean something else.
  return rest[0]?.parent === head.parent ? copyOfCodeBelow(rest, writer) : undefined;
}
