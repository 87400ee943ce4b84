import type { Expression } from "@casewise/compiler";
import { and, literal, not, or, TRUSTED, typeOf, type Pattern, type Value } from "@casewise/engine";
import { instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import {
  ANY_OBJECT,
  claimed,
  REFINEMENT,
  UNREAD,
  valueTest,
} from "../../../semantics/conditions/patterns.ts";
import { predicatePattern } from "../../../semantics/conditions/predicates.ts";
import { literalValue, propertyKey } from "../../../semantics/syntax/constants.ts";
import { partsOf, primitiveOf } from "../../../semantics/types/units.ts";
import type { GrammarContext } from "../../patterns/grammar.ts";
import type { SchemaCall } from "./call.ts";
import { declaredType } from "./declared.ts";
import { copying, testing, withFacts } from "./facts.ts";

export type PrimitiveName = "string" | "number" | "boolean" | "bigint" | "date";

/** The options that change only what an issue says. */
const WORDING = /^(message|error|errorMap|required_error|invalid_type_error|description)$/;

/** A schema that zod can be told to coerce for. */
export function readPrimitive(name: PrimitiveName, call: SchemaCall): Pattern {
  const {
    library,
    all: [options],
    isCoercing,
    reader,
  } = call;
  const plain = plainPrimitive(name, call);
  const mode = isCoercing
    ? "coerces"
    : options && library !== "valibot"
      ? modeSetBy(options, reader)
      : "plain";
  if (mode === "plain") return name === "date" ? copying(plain) : testing(plain);
  return withFacts(mode === "coerces" ? coercedTo(name, plain) : claimed(plain), { key: "required" });
}

const CONVERTS = {
  number: (value: Value) => Number.isFinite(Number(value)),
  bigint: (value: Value) => typeof BigInt(value as string) === "bigint",
  date: (value: Value) => !Number.isNaN(new Date(value as string).getTime()),
};

function coercedTo(name: PrimitiveName, plain: Pattern): Pattern {
  if (name === "string" || name === "boolean") return TRUSTED;
  const converts = (value: Value): boolean => {
    try {
      return CONVERTS[name](value);
    } catch {
      return false;
    }
  };
  const taken = or([
    plain,
    valueTest(converts, () => "never"),
    ...(name === "number" ? [typeOf("bigint")] : []),
  ]);
  // An object is converted by its own methods.
  return or([and([taken, TRUSTED]), and([ANY_OBJECT, UNREAD]), REFINEMENT]);
}

/** zod's `templateLiteral`. Its type says all, unless a part is refined or is a number, which has several spellings. */
export function readTemplate({ all: [parts], node, reader }: SchemaCall): Pattern {
  const { compiler } = reader;
  const isPlain = (part: Pattern): boolean =>
    part.kind === "or"
      ? part.parts.every(isPlain)
      : part.kind === "literal" || (part.kind === "typeOf" && part.typeOf !== "number");
  const isTyped = reader.purpose === "coverage" && parts && reader.itemsOf(parts)?.every(isPlain);
  const type = isTyped ? declaredType(compiler, node, "input") : undefined;
  return and([typeOf("string"), type ? predicatePattern(compiler, type) : REFINEMENT]);
}

/** zod's `json`. Whether all that an object holds is JSON is not modelled. */
export function readJson(call: SchemaCall): Pattern {
  const primitives = [typeOf("string"), plainPrimitive("number", call), typeOf("boolean"), literal(null)];
  return copying(or([...primitives, and([ANY_OBJECT, UNREAD])]));
}

function plainPrimitive(name: PrimitiveName, { library, node, reader }: SchemaCall): Pattern {
  // An invalid date is refused.
  if (name === "date") return and([instanceOfGlobal(reader.compiler, "Date", node), TRUSTED]);
  if (name !== "number" || reader.purpose === "coverage") return typeOf(name);
  const refused = library === "zod4" ? [NaN, Infinity, -Infinity] : [NaN];
  return and([typeOf("number"), not(or(refused.map(literal)))]);
}

function modeSetBy(options: Expression, reader: GrammarContext): "plain" | "coerces" | "unknown" {
  const { compiler } = reader;
  return reader.followed(options, (node) => {
    if (!compiler.is(node, "ObjectLiteralExpression")) {
      const parts = partsOf(compiler, compiler.typeAt(node));
      return parts.every((part) => primitiveOf(compiler, part)) ? "plain" : "unknown";
    }
    const [other, ...more] = node.properties.filter(
      ({ name }) => !name || !WORDING.test(propertyKey(compiler, name) ?? ""),
    );
    if (!other) return "plain";
    const isCoerce =
      more.length === 0 &&
      compiler.is(other, "PropertyAssignment") &&
      propertyKey(compiler, other.name) === "coerce";
    return isCoerce && literalValue(compiler, other.initializer)?.value === true ? "coerces" : "unknown";
  });
}
