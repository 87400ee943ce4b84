import type { Call, Expression } from "@casewise/compiler";
import { and, typeOf, type Pattern } from "@casewise/engine";
import { isUnread, REFINEMENT } from "../../../semantics/conditions/patterns.ts";
import { constantValue, destructuringOf } from "../../../semantics/syntax/constants.ts";
import { asMethodCall, lastName } from "../../../semantics/syntax/expressions.ts";
import { resolveIn, usesPackage } from "../../../semantics/syntax/library.ts";
import type { Fields, GrammarContext } from "../../patterns/grammar.ts";
import { isSchema, type SchemaCall } from "./call.ts";
import { UNMODELLED } from "./certainty.ts";
import { readConstructor } from "./constructors.ts";
import { copying, factsOf } from "./facts.ts";
import { readWrapper } from "./wrappers.ts";

const PACKAGES = ["zod", "valibot"];

/** Either major release ships both APIs. Only the end of a path is the package's own. */
const ZOD_4_FILE = /\/v4\/(core|classic|mini)\/[^/]+$/;

/** The inputs that a zod or valibot schema accepts, read from how it is built: a refined one has the type of a plain one. */
export function readSchema(node: Expression, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  if (!PACKAGES.some((name) => usesPackage(compiler, name))) return undefined;
  return compiler.is(node, "CallExpression") ? readCall(node, reader) : readPart(node, reader);
}

/** `User.shape`, or valibot's `User.entries`. */
export function readSchemaFields(node: Expression, reader: GrammarContext): Fields | undefined {
  const { compiler } = reader;
  if (!compiler.is(node, "PropertyAccessExpression") || !/^(shape|entries)$/.test(node.name.text))
    return undefined;
  return isSchema(compiler, node.expression)
    ? factsOf(reader.read(node.expression)).shape?.fields
    : undefined;
}

/** The `options` of a union. */
export function readSchemaItems(node: Expression, reader: GrammarContext): readonly Pattern[] | undefined {
  const { compiler } = reader;
  if (!compiler.is(node, "PropertyAccessExpression") || node.name.text !== "options") return undefined;
  return isSchema(compiler, node.expression) ? factsOf(reader.read(node.expression)).options : undefined;
}

/** A schema that is taken out of another, as `User.shape.name` is. */
function readPart(node: Expression, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const symbol = compiler.is(node, "Identifier") ? compiler.symbolAt(node) : undefined;
  const { owner, key } = compiler.is(node, "PropertyAccessExpression")
    ? { owner: node.expression, key: node.name.text }
    : compiler.is(node, "ElementAccessExpression")
      ? { owner: node.expression, key: constantValue(compiler, node.argumentExpression)?.value }
      : ((symbol && destructuringOf(compiler, symbol)) ?? {});
  if (!owner) return undefined;
  if (typeof key === "number")
    return reader.followed(
      owner,
      (list) => readSchemaItems(list, reader)?.[key] ?? unknownPartIn(list, reader),
    );
  if (typeof key !== "string") return undefined;
  if (/^(element|item|wrapped)$/.test(key) && isSchema(compiler, owner))
    return factsOf(reader.read(owner)).wraps?.inner ?? unknownPartOf(owner, reader);
  return reader.followed(
    owner,
    (fields) => readSchemaFields(fields, reader)?.get(key) ?? unknownPartIn(fields, reader),
  );
}

function unknownPartIn(parts: Expression, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const isOfSchema =
    compiler.is(parts, "PropertyAccessExpression") &&
    /^(shape|entries|options)$/.test(parts.name.text) &&
    isSchema(compiler, parts.expression);
  return isOfSchema ? unknownPartOf(parts.expression, reader) : undefined;
}

/** A part of a variable is a variable. A part of a schema that we see being built is one schema, if an unknown one. */
function unknownPartOf(schema: Expression, reader: GrammarContext): Pattern | undefined {
  return isUnread(reader.read(schema)) ? undefined : UNMODELLED;
}

function readCall(node: Call, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const [callee] = PACKAGES.flatMap((name) => resolveIn(compiler, name, node.expression) ?? []);
  if (!callee) return undefined;
  if (callee.module === "iso") return copying(and([typeOf("string"), REFINEMENT]));
  const receiver = asMethodCall(compiler, node)?.receiver;
  const isMethod = receiver !== undefined && isSchema(compiler, receiver);
  const call: SchemaCall = {
    library:
      callee.package.name === "valibot" ? "valibot" : ZOD_4_FILE.test(callee.fileName) ? "zod4" : "zod3",
    // The libraries work round reserved words with `_enum`, `null_` and `stringType`.
    name: callee.name.replace(/^_|_$|Type$/g, "").replace("bigInt", "bigint"),
    isCoercing: callee.module === "coerce" || (receiver && lastName(compiler, receiver)?.text) === "coerce",
    all: isMethod ? [receiver, ...node.arguments] : node.arguments,
    node,
    reader,
  };
  return (isMethod ? undefined : readConstructor(call)) ?? readWrapper(call) ?? UNMODELLED;
}
