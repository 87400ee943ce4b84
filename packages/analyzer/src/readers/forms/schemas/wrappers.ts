import { array, type Pattern } from "@casewise/engine";
import type { SchemaCall } from "./call.ts";
import { intersectionOf, unionOf } from "./combinations.ts";
import { readPartOfEnum } from "./enums.ts";
import { copying, factsOf, layerOver } from "./facts.ts";
import { readDerivedObject } from "./objects.ts";
import { readPresence } from "./presence.ts";
import { readPipe, readStep } from "./steps.ts";
import { zodTuple } from "./tuples.ts";

/** Something that is made from another schema. */
export function readWrapper(call: SchemaCall): Pattern | undefined {
  const { library, name, all, reader } = call;
  const [first, second] = all;
  if (name === "array") {
    const inner = reader.readAt(0, first);
    return copying(array([], inner), { wraps: { inner, by: name } });
  }
  const inner = reader.read(first);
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
    case "readonly":
      return layerOver(inner, name);
    case "brand":
      return library === "zod3" ? layerOver(inner, name) : inner;
    case "unwrap":
    case "removeDefault":
    case "removeCatch":
      return factsOf(inner).wraps?.inner;
    case "rest": {
      const { items } = factsOf(inner);
      return items && zodTuple(items, reader.read(second), library);
    }
    case "pipe":
      return readPipe(inner, call);
    default:
      return readStep(inner, call);
  }
}
