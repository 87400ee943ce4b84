import type { Vocabulary } from "../../forms/chain/pattern-text.ts";
import type { Call, Expression } from "../../compiler/nodes.ts";
import { insertItems, removeItem } from "../../fixes/lists.ts";
import { styleOf } from "../../fixes/style.ts";
import type { Writer } from "../../fixes/writer.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import type { Subject } from "../../match.ts";
import { asMethodCall, lastName, methodCalledOn, unwrap, wrapperOf } from "../../syntax/expressions.ts";
import { resolveIn } from "../../syntax/library.ts";
import { keyText } from "../../wording/escape.ts";
import {
  chainMatch,
  spellExport,
  type ChainDialect,
  type NewArm,
  type Step,
} from "../../forms/chain/chain-match.ts";
import { pathsFrom, type ChainSyntax, type Extension } from "../../forms/chain/paths.ts";
import { effectGrammar } from "./grammar.ts";
import { matchExport } from "./names.ts";
import { readStep, soleTag } from "./steps.ts";

const vocabulary: Vocabulary = {
  any: "$.any",
  rest: undefined,
  or: undefined,
  instanceOf: "$.instanceOfUnsafe",
  needsWholePrimitives: true,
  interval: () => undefined,
};

/** Effect declares `pipe` for about this many arguments. */
const LONGEST_PIPE = 20;

/** Whether a call is `pipe(value, …)`, as opposed to `value.pipe(…)`. */
export function isPipeFunction({ compiler }: Source, call: Call): boolean {
  const method = asMethodCall(compiler, call);
  if (lastName(compiler, call.expression)?.text !== "pipe") return false;
  return !method || resolveIn(compiler, "effect", call.expression)?.module === "Function";
}

/** `start` is the call that makes the matcher, or `Match.value` itself as a step of `pipe`. */
export function readPipeline(
  source: Source,
  start: Expression,
  callee: Expression,
  subject: Subject,
): Match[] {
  const { compiler } = source;
  const spellNamespace = (writer: Writer): string | undefined => {
    const name = unwrap(compiler, callee);
    return compiler.is(name, "PropertyAccessExpression")
      ? name.expression.getText()
      : spellExport(writer, callee, "Match", "effect");
  };
  const armText = (arm: NewArm, writer: Writer, indent: string | undefined): string => {
    const tag = soleTag(arm.missing, "_tag");
    const head = typeof tag?.value === "string" ? `tag(${writer.value(tag)}` : `when(${arm.pattern()}`;
    return `${spellNamespace(writer) ?? writer.giveUp()}.${head}, ${arm.handler(indent)})`;
  };
  const tagsText = (arms: readonly NewArm[], writer: Writer, indent: string | undefined): string => {
    const { eol, indentUnit } = styleOf(source);
    const inner = indent === undefined ? undefined : indent + indentUnit;
    const entries = arms.map((arm) => {
      const tag = soleTag(arm.missing, "_tag")?.value;
      return typeof tag === "string"
        ? `${keyText(tag, writer.quote)}: ${arm.handler(inner)}`
        : writer.giveUp();
    });
    const body =
      inner === undefined
        ? ` ${entries.join(", ")} `
        : entries.map((entry) => `${eol}${inner}${entry},`).join("") + eol + indent;
    return `${spellNamespace(writer) ?? writer.giveUp()}.tags({${body}})`;
  };

  const extension = (result: Call, read: readonly (() => Step | undefined)[]): Extension<Step> => {
    const steps: Step[] = [];
    for (const next of read) {
      const step = next();
      if (!step) return { steps, result, end: "escapes" };
      steps.push(step);
      if (step.mustCover !== undefined) return { steps, result, end: "closed" };
    }
    return { steps, result };
  };
  const piped = (call: Call, from: number): Extension<Step> =>
    extension(
      call,
      call.arguments.slice(from).map(
        (argument, offset) => () =>
          readStep(source, argument, {
            remove: () => removeItem(source.file.text, call.arguments, argument),
            insertAbove: (arms, writer) =>
              insertItems(source, call, call.arguments, from + offset, (indent) =>
                call.arguments.length + arms.length > LONGEST_PIPE
                  ? [tagsText(arms, writer, indent)]
                  : arms.map((arm) => armText(arm, writer, indent)),
              ),
          }),
      ),
    );

  const syntax: ChainSyntax<Step> = {
    marker: "add",
    extend(chain) {
      const method = methodCalledOn(compiler, chain);
      if (method)
        return method.name.text === "pipe"
          ? piped(method.call, 0)
          : { steps: [], result: method.call, end: "escapes" };
      const argument = wrapperOf(compiler, chain);
      const call = argument.parent;
      if (!compiler.is(call, "CallExpression")) return undefined;
      const position = call.arguments.indexOf(argument);
      if (isPipeFunction(source, call))
        return position === 0 || chain === callee ? piped(call, position + 1) : undefined;
      // `Match.exhaustive(matcher)`.
      const step =
        position === 0 && call.arguments.length === 1
          ? readStep(source, call.expression, { insertAbove: () => undefined })
          : undefined;
      return step && extension(call, [() => step]);
    },
  };
  const dialect: ChainDialect = {
    vocabulary,
    grammar: effectGrammar(matchExport(compiler, callee)?.package.major ?? NaN),
    namespace: "Match",
    spellNamespace,
    unfinished: {
      consequence: "it has no result and lets an unmatched value pass",
      closers: "`Match.exhaustive` or `Match.orElse(…)`",
    },
  };
  return pathsFrom(compiler, syntax, start).map((path) => chainMatch(source, dialect, subject, path));
}
