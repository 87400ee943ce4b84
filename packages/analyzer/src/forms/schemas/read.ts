import type { Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { usesPackage } from "../../compiler/packages.ts";
import { UNREAD } from "../../patterns/common.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import { asMethodCall, lastName } from "../../syntax/expressions.ts";
import { resolveIn } from "../../syntax/library.ts";
import type { SchemaCall } from "./call.ts";
import { readConstructor } from "./constructors.ts";
import { readWrapper } from "./wrappers.ts";

/** The inputs that a zod or valibot schema accepts, read from how it is built: a refined one has the type of a plain one. */
export function readSchema(node: Expression, reader: PatternReader): Pattern | undefined {
  const { compiler } = reader;
  if (!compiler.is(node, "CallExpression")) return undefined;
  const [callee] = ["zod", "valibot"].flatMap(
    (name) => (usesPackage(compiler, name) && resolveIn(compiler, name, node.expression)) || [],
  );
  if (!callee) return undefined;
  const library =
    callee.package.name === "valibot" ? "valibot" : callee.fileName.includes("/v4/") ? "zod4" : "zod3";
  const receiver = asMethodCall(compiler, node)?.receiver;
  const isMethod =
    receiver !== undefined && compiler.propertyOf(compiler.typeAt(receiver), "~standard") !== undefined;
  // `z.coerce.string()` and `z.iso.date()` are not the functions of the same name.
  const isVariation =
    /^(coerce|iso)$/.test(callee.module) || (receiver && lastName(compiler, receiver)?.text === "coerce");
  if (
    isVariation ||
    (callee.name !== "object" && /^\{[^]*\bcoerce\b/.test(node.arguments[0]?.getText() ?? ""))
  )
    return UNREAD;
  const call: SchemaCall = {
    library,
    // The libraries work round reserved words with `_enum`, `null_` and `stringType`.
    name: callee.name.replace(/^_|_$|Type$/g, ""),
    all: isMethod ? [receiver, ...node.arguments] : node.arguments,
    node,
    reader,
  };
  return (isMethod ? undefined : readConstructor(call)) ?? readWrapper(call, isMethod) ?? UNREAD;
}
