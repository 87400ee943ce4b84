import type { Expression } from "@casewise/compiler";
import { and, ANY, literal, not, NOTHING, or, typeOf, type Pattern } from "@casewise/engine";
import { instanceOf, instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import { claimed, REFINEMENT, UNDEFINED, UNREAD } from "../../../semantics/conditions/patterns.ts";
import { functionBehind, soleResultOf } from "../../../semantics/syntax/functions.ts";
import { mapOf, setOf } from "../../patterns/collections.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import type { SchemaCall } from "./call.ts";
import { readEnum } from "./enums.ts";
import { NUMBER_FORMATS, STRING_FORMATS } from "./names.ts";
import { readObject, readRecord } from "./objects.ts";
import { readPrimitive, readTemplate } from "./primitives.ts";
import { exclusiveUnionOf, intersectionOf, readTuple, unionOf } from "./structures.ts";
import { readPreprocess, testInTransform } from "./transforms.ts";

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
      return typeOf(name);
    case "nan":
      return literal(NaN);
    case "null":
      return literal(null);
    case "undefined":
    case "void":
      return UNDEFINED;
    case "any":
    case "unknown":
      return ANY;
    case "never":
      return NOTHING;
    case "custom":
      return first ? REFINEMENT : ANY;
    case "preprocess":
      return readPreprocess(call);
    case "templateLiteral":
      return readTemplate(call);
    case "transform":
      return testInTransform(first, reader) ?? ANY;
    case "json":
      return claimed(not(or([UNDEFINED, typeOf("function"), typeOf("symbol"), typeOf("bigint")])));
    case "instanceof":
    case "instanceOf":
    case "instance":
      return instanceOf(compiler, first);
    case "file":
    case "blob":
      return instanceOfGlobal(compiler, name === "file" ? "File" : "Blob", node);
    case "literal": {
      const items = first && reader.itemsOf(first);
      return items ? or(items) : reader.read(first);
    }
    case "enum":
    case "nativeEnum":
    case "picklist":
      return first && readEnum(first, reader);
    case "union":
      return unionOf(first && reader.itemsOf(first), library);
    case "discriminatedUnion":
    case "variant":
      return unionOf(second && reader.itemsOf(second), library);
    case "xor":
      return exclusiveUnionOf(first && reader.itemsOf(first));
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
      return readRecord(call);
    case "tuple":
    case "looseTuple":
    case "strictTuple":
    case "tupleWithRest":
      return readTuple(call);
    case "set":
      return setOf(compiler, node, reader.read(first));
    case "map":
      return mapOf(compiler, node, reader.read(first), reader.read(second));
    case "lazy":
      return first && readLazy(first, reader);
    default: {
      const base = STRING_FORMATS.has(name) ? "string" : NUMBER_FORMATS.has(name) ? "number" : undefined;
      return base && and([typeOf(base), REFINEMENT]);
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
