import { findAll, type Expression, type Node } from "@casewise/compiler";
import type { Writer } from "../../fixes/writer.ts";
import type { Edit } from "../../model/finding.ts";
import { copyIn } from "../../semantics/references/copies.ts";
import { ownerOf, pathFrom, referenceOf } from "../../semantics/references/reference.ts";
import { hasCast } from "../../semantics/syntax/expressions.ts";
import { skipTrivia } from "../../semantics/syntax/lines.ts";
import { declaredSpaces } from "../../semantics/types/spaces.ts";
import { objectMembers } from "../../semantics/types/tags.ts";
import { quoted } from "../../wording/escape.ts";

/**
 * Once all its cases are handled, a subject is `never` in the code that is left over, and so is the union whose tag
 * it is. There `shape.kind` no longer compiles. These edits make it `shape["kind"]`, which does, and runs the same.
 */
export function bracketLeftoverReads(subject: Expression, leftover: readonly Node[], writer: Writer): Edit[] {
  const { compiler, file } = writer.source;
  const reference = referenceOf(compiler, subject);
  if (!reference) return [];
  const owner = ownerOf(compiler, reference)?.node ?? copyIn(compiler, reference.node)?.owner;
  const isUnion = owner && objectMembers(declaredSpaces(compiler).of(compiler.typeAt(owner))).length > 1;
  const emptied = [reference, (isUnion && referenceOf(compiler, owner)) || []].flat();
  const isEmptied = (value: Expression): boolean => {
    const read = hasCast(compiler, value) ? undefined : referenceOf(compiler, value);
    return read !== undefined && emptied.some((each) => pathFrom(compiler, each, read));
  };

  return leftover
    .flatMap((code) => findAll(code, (node) => compiler.is(node, "PropertyAccessExpression")))
    .filter(({ expression, name }) => compiler.is(name, "Identifier") && isEmptied(expression))
    .map(({ expression, name, questionDotToken }) => ({
      start: questionDotToken?.end ?? skipTrivia(file.text, expression.end),
      end: name.end,
      text: `[${quoted(name.text, writer.quote)}]`,
    }));
}
