import type { Compiler, Expression, Node } from "@casewise/compiler";
import type { Skip } from "../../../model/finding.ts";
import type { Match, Subject } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { lastName, spanOf, unwrap, wrapperOf } from "../../../semantics/syntax/expressions.ts";
import { firstParameterOf, whyUntyped } from "../../../semantics/types/units.ts";
import { subjectOfCall, subjectOfType } from "../../forms/subject.ts";
import { readPipeline } from "./pipeline.ts";
import { asPipe, inputOf, pipeAround, remainingIn } from "./pipes.ts";
import type { Use, Uses } from "./uses.ts";

/** Every pipeline of a file is read or skipped: those that start in it, and then those that it only closes. */
export function* readPipelines(source: Source, { starts, closers }: Uses): Iterable<Match | Skip> {
  const { compiler } = source;
  const reached = new Set<Node>();
  const read = (start: Expression, use: Use, subject: Subject | undefined): (Match | Skip)[] =>
    readPipeline(source, { start, member: use.node, subject }, reached);

  for (const use of starts) {
    const isCalled = use.node === use.call.expression;
    if (isCalled) yield* read(use.call, use, subjectOfStart(compiler, use));
    else yield* read(use.node, use, pipedSubject(compiler, use.node));
  }
  for (const use of closers) {
    const { call, matcher } = applicationOf(compiler, use) ?? {};
    if (!call || reached.has(call)) continue;
    if (!matcher) {
      yield { ...spanOf(use.node), reason: "unread" };
      continue;
    }
    const head = headOf(compiler, matcher);
    const site = lastName(compiler, head) ?? (compiler.is(head, "CallExpression") ? head.expression : head);
    // A pipeline that stopped at a step of the user's is counted already.
    if (!reached.has(head) && !starts.some((start) => start.call === head))
      yield* read(head, use, subjectOfMatcher(compiler, head, site));
  }
}

/** A matcher that is made elsewhere is known by its type. */
function subjectOfMatcher(compiler: Compiler, matcher: Expression, site: Node): Subject | undefined {
  const type = compiler.typeAt(matcher);
  return whyUntyped(compiler, type) ? subjectOfType(compiler, type, site) : remainingIn(compiler, type, site);
}

function subjectOfStart(compiler: Compiler, { name, call }: Use): Subject | undefined {
  const [first] = call.arguments;
  if (name === "value") return first && subjectOfCall(compiler, call, first);
  const [declared] = call.typeArguments ?? [];
  if (name === "type") return declared && subjectOfType(compiler, compiler.typeAt(declared), declared);
  // `Match.fn(select)` matches on what `select` returns.
  const [signature] = first ? compiler.signaturesOf(compiler.typeAt(first), "call") : [];
  return first && signature && subjectOfType(compiler, compiler.returnTypeOf(signature), first);
}

/** What `Match.value` gets as a function of a pipe. Behind a generic one, only the steps below it know that. */
function pipedSubject(compiler: Compiler, node: Expression): Subject | undefined {
  const { pipe, position = 0 } = pipeAround(compiler, node) ?? {};
  const takenBy = (step: Expression): Subject | undefined =>
    remainingIn(compiler, firstParameterOf(compiler, compiler.typeAt(step)), node);
  const firstArm = pipe?.functions.slice(position + 1).find((step) => !/withReturnType/.test(step.getText()));
  return inputOf(compiler, node) ?? (firstArm && takenBy(firstArm));
}

/** The call that applies a closer, and the matcher that goes into it. A closer that is only stored has none. */
function applicationOf(
  compiler: Compiler,
  { name, node }: Use,
): { call: Node; matcher: Expression | undefined } | undefined {
  let step = wrapperOf(compiler, node);
  const callsToMakeIt = /^(exhaustive|orElseAbsurd)$/.test(name)
    ? 0
    : name.startsWith("discriminator")
      ? 2
      : 1;
  for (let calls = 0; calls <= callsToMakeIt; calls++) {
    const { parent } = step;
    if (!compiler.is(parent, "CallExpression") || parent.expression !== step) break;
    if (calls === callsToMakeIt) return { call: parent, matcher: parent.arguments[0] };
    step = wrapperOf(compiler, parent);
  }
  const pipe = pipeAround(compiler, step)?.pipe;
  return pipe && { call: pipe.call, matcher: pipe.input };
}

function headOf(compiler: Compiler, matcher: Expression): Expression {
  let head = unwrap(compiler, matcher);
  for (let input; (input = asPipe(compiler, head)?.input);) head = unwrap(compiler, input);
  return head;
}
