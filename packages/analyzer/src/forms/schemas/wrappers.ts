import { and, array, TRUSTED, type Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { REFINEMENT, UNREAD } from "../../patterns/common.ts";
import type { Reading } from "../../patterns/grammar.ts";
import { lastName } from "../../syntax/expressions.ts";
import { functionBehind } from "../../syntax/functions.ts";
import { isGlobal, resolveIn } from "../../syntax/library.ts";
import type { SchemaCall } from "./call.ts";
import { readPartOfEnum } from "./enums.ts";
import { factsOf, keepingOptional, withFacts } from "./facts.ts";
import { KEEPING_STEPS, NARROWING_STEPS, STRING_FORMATS } from "./names.ts";
import { readDerivedObject } from "./objects.ts";
import { readPresence } from "./presence.ts";
import { intersectionOf, unionOf, zodTuple } from "./structures.ts";

/** Something that is made from another schema. */
export function readWrapper(call: SchemaCall, isMethod: boolean): Pattern | undefined {
  const { library, name, all, reader } = call;
  const [first, second] = all;
  if (name === "array") {
    const inner = reader.readAt(0, first);
    return withFacts(array([], inner), { wraps: { inner, by: name } });
  }
  const inner = reader.read(first);
  const requiring = (test: Pattern | undefined): Pattern =>
    test ? keepingOptional(inner, and([inner, test])) : inner;
  const derived = readPresence(inner, call) ?? readDerivedObject(inner, call);
  if (derived) return derived;
  switch (name) {
    case "or":
      return unionOf([inner, reader.read(second)], library);
    case "and":
    case "intersection":
      return intersectionOf([inner, reader.read(second)], library);
    case "extract":
    case "exclude":
      return readPartOfEnum(inner, call);
    case "unwrap":
    case "removeDefault":
      return factsOf(inner).wraps?.inner;
    case "rest": {
      const { items } = factsOf(inner);
      return items && zodTuple(items, reader.read(second), library);
    }
    case "transform":
      return isMethod ? requiring(second ? testInTransform(second, reader) : UNREAD) : undefined;
    case "pipe":
      return requiring(
        library === "valibot" && all.slice(1).every((action) => acceptsAll(action, reader))
          ? undefined
          : REFINEMENT,
      );
    default:
      if (KEEPING_STEPS.has(name)) return inner;
      return isMethod && (NARROWING_STEPS.has(name) || STRING_FORMATS.has(name))
        ? requiring(REFINEMENT)
        : undefined;
  }
}

function acceptsAll(action: Expression, reader: Reading): boolean {
  const { compiler } = reader;
  return reader.followed(
    action,
    (node) =>
      compiler.is(node, "CallExpression") &&
      KEEPING_STEPS.has(resolveIn(compiler, "valibot", node.expression)?.name ?? ""),
  );
}

/** A transform of zod's can refuse a value through its second parameter. Undefined if it surely does not. */
function testInTransform(transform: Expression, reader: Reading): Pattern | undefined {
  const { compiler } = reader;
  return reader.followed(transform, (node) => {
    const written = functionBehind(compiler, node);
    if (written)
      return written.parameters.length > 1 || written.parameters[0]?.dotDotDotToken ? REFINEMENT : undefined;
    const name = lastName(compiler, node);
    const entity = name && compiler.entityAt(name);
    if (entity && isGlobal(compiler, entity)) return undefined;
    const signatures = compiler.signaturesOf(compiler.typeAt(node), "call");
    if (signatures.length === 0) return UNREAD;
    // A function may take more than its type says.
    return signatures.some((signature) => compiler.parametersOf(signature).length > 1) ? REFINEMENT : TRUSTED;
  });
}
