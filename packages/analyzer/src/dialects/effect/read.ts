import type { Call, Expression } from "../../compiler/nodes.ts";
import { usesPackage } from "../../compiler/packages.ts";
import type { Match } from "../../match.ts";
import type { Source } from "../../source.ts";
import { isDialectOn } from "../../settings.ts";
import { mapSubject, subjectOf, subjectOfCall, subjectOfType } from "../../forms/subject.ts";
import type { Subject } from "../../match.ts";
import { asMethodCall, lastName, wrapperOf } from "../../syntax/expressions.ts";
import { firstParameterOf } from "../../types/units.ts";
import { importsOf } from "../../syntax/imports.ts";
import { fieldSpace, keySpace } from "../../forms/keyed/key-space.ts";
import { keyedMatch } from "../../forms/keyed/keyed-match.ts";
import { libraryCalls } from "../../forms/library-calls.ts";
import { matchExport } from "./names.ts";
import { isPipeFunction, readPipeline } from "./pipeline.ts";

const STARTS = ["value", "type", "fn", "valueTags", "typeTags"];

const STEP_NAME =
  /^(when(Or|And|Filter)?|(tag|discriminator|literal)s?(Exhaustive|StartsWith)?|not|(value|type)Tags|exhaustive)$/;

/**
 * Code that uses Effect calls it on most lines, and resolving each call would be the larger part of a run.
 * A file with a match names some step of one, in a call or an import, unless another module renames them all.
 */
function namesAStep({ compiler, file, outline }: Source): boolean {
  const isStep = (name: string | undefined): boolean => name !== undefined && STEP_NAME.test(name);
  return (
    [...importsOf(compiler, file).values()].some(
      ({ imported, module }) => isStep(imported) || imported === "Match" || module.endsWith("/Match"),
    ) || outline.calls.some(({ expression }) => isStep(lastName(compiler, expression)?.text))
  );
}

/** `$match` is not read here: its shape gives it away, like that of any hand-written matcher. */
export function* readEffect(source: Source): Iterable<Match> {
  const { compiler, outline, settings } = source;
  if (!isDialectOn(settings, "effect") || !usesPackage(compiler, "effect") || !namesAStep(source)) return;
  const byTag = (subject: Subject, handlers: Expression): Match =>
    keyedMatch(
      source,
      mapSubject(subject, (space) => keySpace(fieldSpace(space, "_tag"))),
      handlers,
      {},
    );

  for (const { call, callee } of libraryCalls(
    source,
    "effect",
    STARTS,
    (each) => each.arguments.length <= 2,
  )) {
    if (callee.module !== "Match") continue;
    const [first, second] = call.arguments;
    const [typeArgument] = call.typeArguments ?? [];
    const declared = typeArgument && subjectOfType(compiler, compiler.typeAt(typeArgument), typeArgument);
    if (callee.name === "typeTags") {
      const { parent } = wrapperOf(compiler, call);
      const handlers =
        compiler.is(parent, "CallExpression") && parent.arguments[0] !== call
          ? parent.arguments[0]
          : undefined;
      if (declared && handlers) yield byTag(declared, handlers);
    } else if (callee.name === "valueTags") {
      const subject = first && (second ? subjectOf(compiler, first) : pipedSubject(source, call));
      if (subject) yield byTag(subject, second ?? first);
    } else {
      const subject =
        callee.name === "type"
          ? declared
          : first &&
            (callee.name === "fn" ? selectedBy(source, first) : subjectOfCall(compiler, call, first));
      if (subject) yield* readPipeline(source, call, call.expression, subject);
    }
  }

  // `pipe(value, Match.value, …)`.
  for (const call of outline.calls) {
    const [value, start] = call.arguments;
    if (!value || !start || lastName(compiler, start)?.text !== "value" || !isPipeFunction(source, call))
      continue;
    if (matchExport(compiler, start)) yield* readPipeline(source, start, start, subjectOf(compiler, value));
  }
}

/** `Match.fn(select)` matches on what `select` returns. */
function selectedBy({ compiler }: Source, select: Expression): Subject | undefined {
  const [signature] = compiler.signaturesOf(compiler.typeAt(select), "call");
  return signature && subjectOfType(compiler, compiler.returnTypeOf(signature), select);
}

/** What `valueTags(handlers)` will be applied to. */
function pipedSubject(source: Source, call: Call): Subject | undefined {
  const { compiler } = source;
  const { parent } = call;
  if (compiler.is(parent, "CallExpression")) {
    const method = asMethodCall(compiler, parent);
    const [first, second] = parent.arguments;
    if (isPipeFunction(source, parent)) {
      if (first && second === call) return subjectOf(compiler, first);
    } else if (method?.name.text === "pipe" && first === call) return subjectOf(compiler, method.receiver);
  }
  const input = firstParameterOf(compiler, compiler.typeAt(call));
  if (!input) return undefined;
  const subject = subjectOfType(compiler, input, call.expression);
  return compiler.shapeOf(input).kind === "unknown" ? { ...subject, untyped: "unresolved" } : subject;
}
