import { and, ANY, array, childrenOf, literal, or, TRUSTED, type Pattern } from "@casewise/engine";
import type { Expression } from "../../compiler/nodes.ts";
import { NULLISH, REFINEMENT, UNDEFINED } from "../../patterns/common.ts";
import { follow } from "../../syntax/constants.ts";
import { isFunctionLiteral } from "../../syntax/expressions.ts";
import { resolveIn } from "../../syntax/library.ts";
import { KEEPING_STEPS, NARROWING_STEPS, STRING_FORMATS } from "./names.ts";
import type { SchemaCall } from "./call.ts";
import { asOptional, keepingOptional, objectOf, shapeOf, shapes, unionOf } from "./structures.ts";

/** Something that is made from another schema. */
export function readWrapper(call: SchemaCall, isMethod: boolean): Pattern | undefined {
  const { library, name, all, reader } = call;
  const [first, second] = all;
  const inner = name === "array" ? reader.readAt(0, first) : reader.read(first);
  const refined = (): Pattern => keepingOptional(inner, and([inner, REFINEMENT]));
  // A default goes through the inner schema, which may refuse it. Only zod 4's `default` skips that.
  const isChecked = second !== undefined && (library !== "zod4" || name === "prefault") && hasMaybe(inner);
  const orElse = (empty: Pattern): Pattern => or([isChecked ? and([empty, TRUSTED]) : empty, inner]);
  switch (name) {
    case "partial":
    case "pick":
    case "omit": {
      const [shape, mask] = [shapes.get(inner), second && shapeOf(second, reader)];
      if (!shape || library === "valibot" || (second ? !mask : name !== "partial")) return undefined;
      const kept = [...shape].filter(([key]) => name === "partial" || mask?.has(key) === (name === "pick"));
      const isRelaxed = (key: string): boolean => name === "partial" && (mask?.has(key) ?? true);
      return objectOf(
        new Map(
          kept.map(([key, field]) => [key, isRelaxed(key) ? asOptional(or([UNDEFINED, field])) : field]),
        ),
        call,
      );
    }
    case "array":
      return array([], inner);
    case "optional":
    case "default":
    case "prefault":
      return asOptional(orElse(UNDEFINED));
    case "nullish":
      return asOptional(orElse(NULLISH));
    case "exactOptional":
      return asOptional(and([TRUSTED, inner]));
    case "undefinedable":
      return orElse(UNDEFINED);
    case "nullable":
      return library === "valibot"
        ? orElse(literal(null))
        : keepingOptional(inner, or([literal(null), inner]));
    case "catch":
    case "fallback":
      return asOptional(or([ANY, inner]));
    case "or":
      return unionOf([inner, reader.read(second)], library);
    case "transform": {
      // With a second parameter, it can refuse the value.
      const transform = second && follow(reader.compiler, second);
      const mayRefuse = isFunctionLiteral(reader.compiler, transform) && transform.parameters.length > 1;
      return isMethod ? (mayRefuse ? refined() : inner) : undefined;
    }
    case "extend": {
      const [base, added] = [shapes.get(inner), shapeOf(second, reader)];
      return base && added && objectOf(new Map([...base, ...added]), call);
    }
    case "pipe": {
      const keeps = (action: Expression): boolean =>
        reader.followed(
          action,
          (node) =>
            reader.compiler.is(node, "CallExpression") &&
            KEEPING_STEPS.has(resolveIn(reader.compiler, "valibot", node.expression)?.name ?? ""),
        );
      return library === "valibot" && all.slice(1).every(keeps) ? inner : refined();
    }
    default:
      return !isMethod
        ? undefined
        : KEEPING_STEPS.has(name)
          ? inner
          : NARROWING_STEPS.has(name) || STRING_FORMATS.has(name)
            ? refined()
            : undefined;
  }
}

function hasMaybe(pattern: Pattern): boolean {
  return pattern.kind === "maybe" || childrenOf(pattern).some(hasMaybe);
}
