import type { Expression } from "@casewise/compiler";
import { styleOf } from "../../../fixes/style.ts";
import type { Writer } from "../../../fixes/writer.ts";
import type { Subject } from "../../../model/match.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";
import { realMembers } from "../../../semantics/types/members.ts";
import { keyText, quoted } from "../../../wording/escape.ts";
import { spellExport, type NewArm } from "../../forms/chain/chain-match.ts";
import { matchExport, withoutTypeArguments } from "./names.ts";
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

/** Where new steps go. */
export interface Site {
  /** Some function of `Match`, as the pipeline names it. */
  readonly member: Expression;
  readonly subject: Subject;
  /** How many arguments the pipe has so far. */
  readonly length: number;
  readonly indent: string | undefined;
}

export function stepsText(arms: readonly NewArm[], site: Site, writer: Writer): string[] {
  const { member, length, indent } = site;
  const namespace = spellMatch(member, writer) ?? writer.giveUp();
  // Effect's types do not count a bare member of a numeric enum as handled.
  const patternOf = ({ missing, pattern }: NewArm): string =>
    missing.kind === "value" && missing.symbol && typeof missing.value === "number"
      ? `${namespace}.is(${pattern()})`
      : pattern();

  if (length + arms.length > LONGEST_PIPE) {
    const alternatives = (): string[] => [
      ...arms.map(patternOf),
      arms[0]?.handler(indent) ?? writer.giveUp(),
    ];
    return [`${namespace}.${lookUpText(arms, site, writer) ?? `whenOr(${alternatives().join(", ")})`}`];
  }
  return arms.map((arm) => {
    const tag = soleTag(arm.missing, "_tag");
    const head = typeof tag?.value === "string" ? `tag(${writer.value(tag)}` : `when(${patternOf(arm)}`;
    return `${namespace}.${head}, ${arm.handler(indent)})`;
  });
}

/** One step with a key for each arm, if the installed version has one for such cases. */
function lookUpText(
  arms: readonly NewArm[],
  { member, subject, indent }: Site,
  writer: Writer,
): string | undefined {
  const first = arms[0]?.missing;
  const field = first?.kind === "object" ? String(first.fields[0]?.[0]) : undefined;
  const keys = arms.map(({ missing }) =>
    field !== undefined
      ? soleTag(missing, field)?.value
      : missing.kind === "value"
        ? missing.value
        : undefined,
  );
  const hasLiterals = (matchExport(writer.source.compiler, member)?.package.major ?? NaN) >= 4;
  // The types of a look-up by field need a member of the union for each key.
  const exists = field === undefined ? hasLiterals : realMembers(subject.assumed()).length >= arms.length;
  if (!exists || !keys.every((key) => typeof key === "string")) return undefined;

  const { eol, indentUnit } = styleOf(writer.source);
  const inner = indent === undefined ? undefined : indent + indentUnit;
  const entries = arms.map((arm, at) => `${keyText(keys[at] ?? "", writer.quote)}: ${arm.handler(inner)}`);
  const body =
    inner === undefined
      ? ` ${entries.join(", ")} `
      : entries.map((entry) => `${eol}${inner}${entry},`).join("") + eol + indent;
  const name =
    field === undefined
      ? "literals"
      : field === "_tag"
        ? "tags"
        : `discriminators(${quoted(field, writer.quote)})`;
  return `${name}({${body}})`;
}
