// What is done to a value after a schema has taken it: refinements, transforms and pipes.
import type { Expression, Type } from "@casewise/compiler";
import { and, ANY, checkCoverage, childrenOf, TRUSTED, type Pattern } from "@casewise/engine";
import { isDoubt, REFINEMENT, UNREAD, withParts } from "../../../semantics/conditions/patterns.ts";
import { resolveIn } from "../../../semantics/syntax/library.ts";
import { ENTRIES } from "../../../semantics/types/contents.ts";
import { declaredSpaces } from "../../../semantics/types/spaces.ts";
import { propertyType, unitOf, whyUntyped } from "../../../semantics/types/units.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import { isSchema, type SchemaCall } from "./call.ts";
import { UNMODELLED } from "./certainty.ts";
import { declaredType } from "./declared.ts";
import { factsOf, weakest, withFacts, type Output } from "./facts.ts";
import { CONVERTING_STEPS, INERT_STEPS, NARROWING_STEPS, STRING_FORMATS, TIDYING_STEPS } from "./names.ts";
import { takesAbsentAsUndefined } from "./presence.ts";
import { testInTransform } from "./transforms.ts";

interface Step {
  /** What it asks of the value that the whole schema was given. Undefined if it refuses nothing. */
  readonly test?: Pattern | undefined;
  readonly output: Output;
}

/** A method of zod's that adds a step. Undefined for any other call. */
export function readStep(
  inner: Pattern,
  { name, all: [, ...rest], reader }: SchemaCall,
): Pattern | undefined {
  if (name === "transform")
    return followedBy(inner, { test: testInTransform(rest[0], reader), output: undefined });
  if (name === "check" || name === "with")
    return rest.reduce((schema, check) => followedBy(schema, readCheck(check, reader)), inner);
  const step = harmlessStep(name) ?? zodRefinement(name);
  return step && followedBy(inner, step);
}

export function readPipe(first: Pattern, { library, all, reader }: SchemaCall): Pattern {
  const { compiler } = reader;
  return all.slice(1).reduce((schema, node, previous) => {
    if (library === "valibot" && !isSchema(compiler, node))
      return followedBy(schema, readAction(node, reader));
    const next = reader.read(node);
    if (library === "zod4" && mayForgiveKeys(schema, next)) return UNMODELLED;
    const type = (): Type | undefined => declaredType(compiler, all[previous] as Expression, "output");
    const test = factsOf(schema).output === "same" ? next : testOfOutput(type, next, reader);
    const piped = followedBy(schema, { test, output: factsOf(next).output });
    // In zod 4 the last schema too has a say in what may be absent.
    const isKeyKnown = library === "valibot" || factsOf(next).key === "required";
    return withFacts(piped, {
      key: isKeyKnown ? factsOf(piped).key : undefined,
      output: factsOf(piped).output,
    });
  }, first);
}

/** Zod 4 goes on past a key that a strict object refuses, and a union further down then forgets the fault. */
function mayForgiveKeys(before: Pattern, next: Pattern): boolean {
  return (
    withParts(before).some((part) => part.kind === "object" && part.fields.has(ENTRIES)) &&
    withParts(next).some(({ kind }) => kind === "or" || kind === "any")
  );
}

/** zod's `preprocess`, which is a transform and then a schema. */
export function readPreprocess({ all: [transform, next], reader }: SchemaCall): Pattern {
  const { compiler } = reader;
  if (!transform) return UNMODELLED;
  const type = (): Type | undefined => {
    const signature = compiler.signaturesOf(compiler.typeAt(transform), "call").at(-1);
    return signature && compiler.returnTypeOf(signature);
  };
  const tests = [testInTransform(transform, reader), testOfOutput(type, reader.read(next), reader)];
  return withFacts(and(tests.map((test) => test ?? ANY)), {});
}

function followedBy(inner: Pattern, { test, output }: Step): Pattern {
  if (!test && output === "same") return inner;
  const facts = factsOf(inner);
  const isKeyKept = facts.key === "required" || (!test && takesAbsentAsUndefined(inner));
  return withFacts(and([inner, test ?? ANY]), {
    key: isKeyKept ? facts.key : undefined,
    output: weakest([facts.output, output]),
    objects: output === "same" ? facts.objects : undefined,
  });
}

function harmlessStep(name: string): Step | undefined {
  if (INERT_STEPS.has(name)) return { output: "same" };
  if (TIDYING_STEPS.has(name)) return { output: "similar" };
  return CONVERTING_STEPS.has(name) ? { output: undefined } : undefined;
}

function zodRefinement(name: string): Step | undefined {
  if (NARROWING_STEPS.has(name)) return { test: REFINEMENT, output: "same" };
  return STRING_FORMATS.has(name) ? { test: REFINEMENT, output: "similar" } : undefined;
}

function builderOf(step: Expression, library: string, reader: GrammarContext): string | undefined {
  const { compiler } = reader;
  return reader.followed(step, (node) =>
    compiler.is(node, "CallExpression")
      ? resolveIn(compiler, library, node.expression)?.name.replace(/^_/, "")
      : undefined,
  );
}

/** An argument of zod's `check`. */
function readCheck(check: Expression, reader: GrammarContext): Step {
  const name = builderOf(check, "zod", reader) ?? "";
  return harmlessStep(name) ?? zodRefinement(name) ?? { test: REFINEMENT, output: undefined };
}

/** A step of valibot's `pipe` that is no schema. */
function readAction(action: Expression, reader: GrammarContext): Step {
  const { compiler } = reader;
  const harmless = harmlessStep(builderOf(action, "valibot", reader) ?? "");
  if (harmless) return harmless;
  const type = propertyType(compiler, compiler.typeAt(action), "kind");
  const kind = type && unitOf(compiler, type)?.value;
  if (kind === "metadata") return { output: "same" };
  return { test: kind ? REFINEMENT : UNREAD, output: kind === "validation" ? "same" : undefined };
}

/** What the schema `next` asks of a value, given that it gets not the value but an output of this type. */
function testOfOutput(
  output: () => Type | undefined,
  next: Pattern,
  reader: GrammarContext,
): Pattern | undefined {
  const { compiler } = reader;
  if (next.kind === "any") return undefined;
  if (next.kind === "trusted") return TRUSTED;
  if (reader.purpose === "proof") return REFINEMENT;
  const type = output();
  const takesEveryOutput =
    type !== undefined &&
    !whyUntyped(compiler, type) &&
    checkCoverage(declaredSpaces(compiler).of(type), [next]).missing.length === 0;
  if (takesEveryOutput && !mayFindInvalid(next)) return TRUSTED;
  return !takesEveryOutput && isRefined(next) ? REFINEMENT : UNMODELLED;
}

/** Whether everything that it takes must pass a refinement. */
function isRefined(schema: Pattern): boolean {
  if (schema.kind === "or") return schema.parts.length > 0 && schema.parts.every(isRefined);
  return schema.kind === "and" ? schema.parts.some(isRefined) : isDoubt(schema, "refinement");
}

/** A conversion often fails by giving `NaN` or an invalid date, which a schema refuses although its type does not. */
function mayFindInvalid(pattern: Pattern): boolean {
  return (
    (pattern.kind === "typeOf" && pattern.typeOf === "number") ||
    (pattern.kind === "instance" && pattern.of.name === "Date") ||
    childrenOf(pattern).some(mayFindInvalid)
  );
}
