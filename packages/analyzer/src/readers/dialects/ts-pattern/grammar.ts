import type { Call, Expression } from "@casewise/compiler";
import { and, ANY, array, literal, not, or, typeOf, type Pattern } from "@casewise/engine";
import { instanceOf } from "../../../semantics/conditions/instances.ts";
import {
  ANY_ARRAY,
  ANY_OBJECT,
  NULLISH,
  PRIMITIVES,
  UNREAD,
  VARIABLE,
} from "../../../semantics/conditions/patterns.ts";
import { asMethodCall } from "../../../semantics/syntax/expressions.ts";
import { resolveIn } from "../../../semantics/syntax/library.ts";
import { CONTENTS } from "../../../semantics/types/contents.ts";
import { mapOf, setOf } from "../../patterns/collections.ts";
import { asRequired, exactArray, optionalKey, withRequiredKeys } from "../../patterns/exact-structure.ts";
import type { Grammar, GrammarContext } from "../../patterns/grammar.ts";
import { readSelection } from "../../patterns/selection.ts";
import { matcherOfType } from "./matcher-types.ts";
import { recordOf } from "./record.ts";
import { refinement } from "./refinements.ts";

const VALUES: Partial<Record<string, Pattern>> = {
  _: ANY,
  any: ANY,
  unknown: ANY,
  ...PRIMITIVES,
  nullish: NULLISH,
  nonNullable: not(NULLISH),
};

/** `P.name(…)`. */
function readFunction(name: string, call: Call, reader: GrammarContext): Pattern {
  const { compiler } = reader;
  const all = call.arguments;
  const [first, second] = all;
  const contents = (node: Expression | undefined): Pattern => (node ? reader.readAt(CONTENTS, node) : ANY);
  switch (name) {
    case "union":
      return reader.readAlternatives(all);
    case "intersection":
      return asRequired(and(all.map((each) => reader.read(each))));
    case "not":
      return not(reader.read(first));
    case "optional":
      return optionalKey(reader.read(first));
    case "shape":
      return asRequired(reader.read(first));
    case "select": {
      const inner = readSelection(all, reader);
      // The library takes a pattern of `undefined` for none at all.
      return inner.kind === "literal" && inner.value === undefined ? ANY : inner;
    }
    case "array":
      return first ? array([], reader.readAt(0, first)) : ANY_ARRAY;
    case "set":
      return setOf(compiler, call, contents(first));
    case "map":
      return mapOf(compiler, call, contents(first), contents(second));
    case "record":
      return second
        ? recordOf(contents(first), contents(second))
        : recordOf(PRIMITIVES.string, contents(first));
    case "instanceOf":
      return instanceOf(compiler, first);
    case "when":
      return reader.readGuard(first);
    default:
      return UNREAD;
  }
}

/** `pattern.name(…)`. */
function readMethod(name: string, base: Pattern, call: Call, reader: GrammarContext): Pattern {
  const [first] = call.arguments;
  if (name === "optional") return optionalKey(base);
  if (name === "select") return asRequired(base);
  if (name === "and") return asRequired(and([base, reader.read(first)]));
  if (name === "or") return or([base, reader.read(first)]);
  return and([base, refinement(reader.compiler, name, call.arguments)]);
}

export const tsPatternGrammar: Grammar = {
  builders: ["ts-pattern"],
  // `Object.is` tells -0 from 0, which neither the types nor the engine do.
  literal: (value) => (Object.is(value, -0) ? and([typeOf("number"), VARIABLE]) : literal(value)),
  object: (fields) => and([withRequiredKeys(fields), ANY_OBJECT]),
  array: exactArray,
  provided(node, reader) {
    const { compiler } = reader;
    const isCall = compiler.is(node, "CallExpression");
    const callee = resolveIn(compiler, "ts-pattern", isCall ? node.expression : node);
    if (!callee) return undefined;
    if (!isCall) return VALUES[callee.name];
    if (callee.module === "patterns") return readFunction(callee.name, node, reader);
    const method = asMethodCall(compiler, node);
    return method && callee.module === "Pattern"
      ? readMethod(callee.name, reader.read(method.receiver), node, reader)
      : undefined;
  },
  providedByType: matcherOfType,
  // A function is compared by identity, and any other object by its own properties.
  foreign: (kind) =>
    and([kind.endsWith("function") || kind === "class" ? typeOf("function") : ANY_OBJECT, UNREAD]),
  spread: (pattern) =>
    pattern.kind === "array" && pattern.leading.length + pattern.trailing.length === 0
      ? pattern.rest
      : undefined,
};
