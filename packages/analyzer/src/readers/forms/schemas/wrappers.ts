import { and, array, type Pattern } from "@casewise/engine";
import { REFINEMENT } from "../../../semantics/conditions/patterns.ts";
import type { SchemaCall } from "./call.ts";
import { readPartOfEnum } from "./enums.ts";
import { factsOf, keepingOptional, withFacts } from "./facts.ts";
import { KEEPING_STEPS, NARROWING_STEPS, STRING_FORMATS } from "./names.ts";
import { readDerivedObject } from "./objects.ts";
import { readPresence } from "./presence.ts";
import { intersectionOf, unionOf, zodTuple } from "./structures.ts";
import { testInPipe, testInTransform } from "./transforms.ts";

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
      return requiring(testInTransform(second, reader));
    case "pipe":
      return requiring(testInPipe(call));
    default:
      if (KEEPING_STEPS.has(name)) return inner;
      return isMethod && (NARROWING_STEPS.has(name) || STRING_FORMATS.has(name))
        ? requiring(REFINEMENT)
        : undefined;
  }
}
