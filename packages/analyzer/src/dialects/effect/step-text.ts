import type { Expression } from "../../compiler/nodes.ts";
import { styleOf } from "../../fixes/style.ts";
import type { Writer } from "../../fixes/writer.ts";
import { spellExport, type NewArm } from "../../forms/chain/chain-match.ts";
import { unwrap } from "../../syntax/expressions.ts";
import { keyText } from "../../wording/escape.ts";
import { withoutTypeArguments } from "./names.ts";
import { soleTag } from "./steps.ts";

/** Effect declares `pipe` for about this many arguments. */
const LONGEST_PIPE = 20;

/** `Match` as it can be written where `member`, one of its functions, is named. */
export function spellMatch(member: Expression, writer: Writer): string | undefined {
  const { compiler } = writer.source;
  const name = unwrap(compiler, withoutTypeArguments(compiler, member));
  return compiler.is(name, "PropertyAccessExpression")
    ? name.expression.getText()
    : spellExport(writer, member, "Match", "effect");
}

/** The steps for new arms, in a pipe that has `length` arguments so far. */
export function stepsText(
  arms: readonly NewArm[],
  length: number,
  member: Expression,
  writer: Writer,
  indent: string | undefined,
): string[] {
  const namespace = spellMatch(member, writer) ?? writer.giveUp();
  const steps =
    length + arms.length > LONGEST_PIPE
      ? [tagsText(arms, writer, indent)]
      : arms.map((arm) => armText(arm, writer, indent));
  return steps.map((step) => `${namespace}.${step}`);
}

function armText(arm: NewArm, writer: Writer, indent: string | undefined): string {
  const tag = soleTag(arm.missing, "_tag");
  const head = typeof tag?.value === "string" ? `tag(${writer.value(tag)}` : `when(${arm.pattern()}`;
  return `${head}, ${arm.handler(indent)})`;
}

function tagsText(arms: readonly NewArm[], writer: Writer, indent: string | undefined): string {
  const { eol, indentUnit } = styleOf(writer.source);
  const inner = indent === undefined ? undefined : indent + indentUnit;
  const entries = arms.map((arm) => {
    const tag = soleTag(arm.missing, "_tag")?.value;
    return typeof tag === "string" ? `${keyText(tag, writer.quote)}: ${arm.handler(inner)}` : writer.giveUp();
  });
  const body =
    inner === undefined
      ? ` ${entries.join(", ")} `
      : entries.map((entry) => `${eol}${inner}${entry},`).join("") + eol + indent;
  return `tags({${body}})`;
}
