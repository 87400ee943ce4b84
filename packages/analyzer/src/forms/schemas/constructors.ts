import { and, ANY, literal, not, NOTHING, or, TRUSTED, typeOf, type Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { instanceOf, instanceOfGlobal, REFINEMENT, UNDEFINED, UNREAD } from "../../patterns/common.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import { unitOf } from "../../types/units.ts";
import { STRING_FORMATS } from "./names.ts";
import type { SchemaCall } from "./call.ts";
import { objectOf, shapeOf, tupleOf, unionOf } from "./structures.ts";

/** A schema that is made from no other, or from a list or an object of them. */
export function readConstructor(call: SchemaCall): Pattern | undefined {
  const { library, name, all, node, reader } = call;
  const [first, second] = all;
  switch (name) {
    case "string":
    case "boolean":
    case "bigint":
    case "symbol":
      return typeOf(name);
    case "number": {
      const refused = library === "zod4" ? [NaN, Infinity, -Infinity] : [NaN];
      return reader.purpose === "coverage"
        ? typeOf("number")
        : and([typeOf("number"), not(or(refused.map(literal)))]);
    }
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
    case "date":
      // An invalid date is refused.
      return and([instanceOfGlobal(reader.compiler, "Date", node), TRUSTED]);
    case "instanceof":
    case "instanceOf":
    case "instance":
      return instanceOf(reader.compiler, first);
    case "literal":
    case "enum":
    case "nativeEnum":
    case "picklist":
      return first && readValues(first, reader, name === "literal");
    case "union":
      return unionOf(first && reader.itemsOf(first), library);
    case "discriminatedUnion":
    case "variant":
      return unionOf(second && reader.itemsOf(second), library);
    case "object":
    case "looseObject":
      return objectOf(shapeOf(first, reader), call);
    case "strictObject":
      return and([objectOf(shapeOf(first, reader), call), REFINEMENT]);
    case "tuple":
    case "looseTuple":
      return tupleOf(call);
    default:
      return STRING_FORMATS.has(name)
        ? and([typeOf("string"), REFINEMENT])
        : name === "int"
          ? and([typeOf("number"), REFINEMENT])
          : undefined;
  }
}

/** One literal, a list of them, or the members of an enum. */
function readValues(node: Expression, reader: PatternReader, mayBeSingle: boolean): Pattern {
  const { compiler } = reader;
  const items = reader.itemsOf(node);
  if (items) return or(items);
  if (mayBeSingle) return reader.read(node);
  const fields = reader.fieldsOf(node, (_key, value) => reader.read(value));
  if (fields) return or([...fields.values()]);
  const units = compiler
    .propertiesOf(compiler.typeAt(node))
    .map((member) => unitOf(compiler, compiler.typeOfEntity(member)));
  return units.length > 0 && units.every((unit) => unit !== undefined)
    ? or(units.map(({ value }) => literal(value)))
    : UNREAD;
}
