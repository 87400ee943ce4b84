import type { Expression } from "@casewise/compiler";
import { and, ANY, literal, NOTHING, or, typeOf, type Pattern } from "@casewise/engine";
import { instanceOf, instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import { REFINEMENT, UNDEFINED, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { functionBehind, soleResultOf } from "../../../semantics/syntax/functions.ts";
import { mapOf, setOf } from "../../patterns/collections.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import type { SchemaCall } from "./call.ts";
import { UNMODELLED } from "./certainty.ts";
import { exclusiveUnionOf, intersectionOf, readTaggedUnion, unionOf } from "./combinations.ts";
import { readEnum } from "./enums.ts";
import { copying, factsOf, layerOver, testing, withFacts } from "./facts.ts";
import { NUMBER_FORMATS, STRING_FORMATS } from "./names.ts";
import { readObject, readRecord } from "./objects.ts";
import { readJson, readPrimitive, readTemplate } from "./primitives.ts";
import { readPreprocess } from "./steps.ts";
import { testInTransform } from "./transforms.ts";
import { readTuple } from "./tuples.ts";

/** A schema that is made from no other, or from a list or an object of them. */
export function readConstructor(call: SchemaCall): Pattern | undefined {
  const { library, name, all, node, reader } = call;
  const { compiler } = reader;
  const [first, second] = all;
  switch (name) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
    case "date":
      return readPrimitive(name, call);
    case "symbol":
    case "function":
      return name === "symbol" ? testing(typeOf(name)) : copying(typeOf(name));
    case "nan":
      return copying(literal(NaN));
    case "null":
      return testing(literal(null));
    case "undefined":
    case "void":
      return testing(UNDEFINED);
    case "any":
    case "unknown":
      return testing(ANY);
    case "never":
      return testing(NOTHING);
    case "custom":
      return testing(first ? REFINEMENT : ANY);
    case "preprocess":
      return readPreprocess(call);
    case "templateLiteral":
      return testing(readTemplate(call));
    case "transform":
      return testInTransform(first, reader) ?? ANY;
    case "json":
      return readJson(call);
    case "stringbool":
      return copying(and([typeOf("string"), REFINEMENT]));
    case "instanceof":
    case "instanceOf":
    case "instance":
      return testing(instanceOf(compiler, first));
    case "file":
    case "blob":
      return testing(instanceOfGlobal(compiler, name === "file" ? "File" : "Blob", node));
    case "literal": {
      const items = first && reader.itemsOf(first);
      return testing(items ? or(items) : reader.read(first));
    }
    case "enum":
    case "nativeEnum":
    case "picklist":
      return first && readEnum(first, reader);
    case "union":
      return unionOf(first && reader.itemsOf(first), library);
    case "discriminatedUnion":
    case "variant":
      return readTaggedUnion(call);
    case "xor":
      return exclusiveUnionOf(first && reader.itemsOf(first), library);
    case "intersect":
      return intersectionOf(first && reader.itemsOf(first), library);
    case "object":
    case "looseObject":
    case "strictObject":
    case "objectWithRest":
      return readObject(call);
    case "record":
    case "partialRecord":
    case "looseRecord":
      return copying(readRecord(call));
    case "tuple":
    case "looseTuple":
    case "strictTuple":
    case "tupleWithRest":
      return readTuple(call);
    case "set":
      return copying(setOf(compiler, node, reader.read(first)));
    case "map":
      return copying(mapOf(compiler, node, reader.read(first), reader.read(second)));
    case "lazy": {
      const inner = first ? readLazy(first, reader) : UNMODELLED;
      return library === "valibot"
        ? withFacts(inner, { key: "required", output: factsOf(inner).output })
        : layerOver(inner, name);
    }
    default: {
      const base = STRING_FORMATS.has(name) ? "string" : NUMBER_FORMATS.has(name) ? "number" : undefined;
      return base && copying(and([typeOf(base), REFINEMENT]));
    }
  }
}

function readLazy(getter: Expression, reader: GrammarContext): Pattern {
  return reader.followed(getter, (node) => {
    const written = functionBehind(reader.compiler, node);
    // With a parameter, it chooses a schema by the value.
    return written?.parameters.length === 0 ? reader.read(soleResultOf(reader.compiler, written)) : UNREAD;
  });
}
