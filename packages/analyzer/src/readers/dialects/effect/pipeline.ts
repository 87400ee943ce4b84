import type { Call, Expression, Node } from "@casewise/compiler";
import { insertItems, removeItem } from "../../../fixes/lists.ts";
import type { Skip } from "../../../model/finding.ts";
import type { Match, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { methodCalledOn, spanOf, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { chainMatch, type ChainCall, type ChainDialect } from "../../forms/chain/chain-match.ts";
import { pathsFrom, type ChainSyntax, type Extension } from "../../forms/chain/paths.ts";
import type { Vocabulary } from "../../forms/chain/pattern-text.ts";
import { readBorrowedStep } from "./borrowed.ts";
import { effectGrammar } from "./grammar.ts";
import { matchExport } from "./names.ts";
import { asPipe } from "./pipes.ts";
import { spellMatch, stepsText } from "./step-text.ts";
import { readStep, type Placement } from "./steps.ts";

const vocabulary: Vocabulary = {
  any: "$.any",
  rest: undefined,
  or: undefined,
  instanceOf: "$.instanceOfUnsafe",
  needsWholePrimitives: true,
  interval: () => undefined,
};

export interface Pipeline {
  /** A matcher, or `Match.value` itself as a function of a pipe. */
  readonly start: Expression;
  /** Where it names some function of `Match`, which tells the version and how to write the others. */
  readonly member: Expression;
  readonly subject: Subject | undefined;
}

/** It adds its start, and each call that it passes through, to `reached`. */
export function readPipeline(source: Source, pipeline: Pipeline, reached: Set<Node>): (Match | Skip)[] {
  const { compiler } = source;
  const { start, member, subject } = pipeline;
  let isReadInFull = true;
  const syntax: ChainSyntax<ChainCall> = {
    marker: "add",
    extend(chain) {
      const extension = extend(source, chain, pipeline);
      reached.add(extension?.result ?? chain).add(chain);
      if (extension?.end === "escapes") isReadInFull = false;
      return extension;
    },
  };
  const paths = pathsFrom(compiler, syntax, start);
  if (!subject) return [{ ...spanOf(member), reason: "unread" }];

  const { name, package: { major = NaN } = {} } = matchExport(compiler, member) ?? {};
  const dialect: ChainDialect = {
    vocabulary,
    grammar: effectGrammar(major),
    namespace: "Match",
    spellNamespace: (writer) => spellMatch(member, writer),
    unclosed: {
      runsArms: name === "value",
      isLazy: false,
      whenComplete: { calls: ["Match.exhaustive"] },
      whenPartial: { calls: ["Match.orElse(…)"] },
    },
  };
  const matches = paths.map((path) => chainMatch(source, dialect, subject, path));
  const isHandedOn = paths.some(
    ({ end, last }) => end === "escapes" && compiler.is(wrapperOf(compiler, last).parent, "CallExpression"),
  );
  return isReadInFull && !isHandedOn ? matches : [...matches, { ...subject.span, reason: "unread" }];
}

/** The steps that the call around `chain` applies to it. */
function extend(
  source: Source,
  chain: Expression,
  { member, subject }: Pipeline,
): Extension<ChainCall> | undefined {
  const { compiler } = source;
  const argument = wrapperOf(compiler, chain);
  const method = methodCalledOn(compiler, chain);
  const call = method?.call ?? argument.parent;
  if (!compiler.is(call, "CallExpression")) return undefined;
  const pipe = asPipe(compiler, call);
  if (pipe && (pipe.input === argument || chain === member)) {
    const functions = pipe.functions.slice(pipe.functions.indexOf(argument) + 1);
    return applied(source, call, functions, (step) => ({
      remove: () => removeItem(source.file.text, call.arguments, step),
      insertAbove: (arms, writer) =>
        subject &&
        insertItems(source, call, call.arguments, call.arguments.indexOf(step), (indent) =>
          stepsText(arms, { member, subject, length: call.arguments.length, indent }, writer),
        ),
    }));
  }
  if (method) return { steps: [], result: call, end: "escapes" };
  // `Match.exhaustive(matcher)`. Any other function may do what it likes with the matcher.
  const isSoleArgument = call.arguments.length === 1 && call.arguments[0] === argument && chain !== member;
  const extension = isSoleArgument
    ? applied(source, call, [call.expression], () => ({ insertAbove: () => undefined }))
    : undefined;
  return extension?.end === "escapes" ? undefined : extension;
}

function applied(
  source: Source,
  result: Call,
  functions: readonly Expression[],
  placementOf: (step: Expression) => Placement,
): Extension<ChainCall> {
  const steps: ChainCall[] = [];
  for (const node of functions) {
    const placement = placementOf(node);
    const step = readStep(source, node, placement) ?? readBorrowedStep(source, node, placement);
    if (!step) return { steps, result, end: "escapes" };
    steps.push(step);
    if (step.mustCover !== undefined) return { steps, result, end: "closed" };
  }
  return { steps, result };
}
