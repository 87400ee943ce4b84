import type { Expression, Type } from "@casewise/compiler";
import { and, ANY, array, literal, not, NOTHING, or, type Pattern } from "@casewise/engine";
import { classPattern, instanceOf } from "../../../semantics/conditions/instances.ts";
import {
  ANY_ARRAY,
  comparison,
  GUARD,
  NULLISH,
  PRIMITIVES,
  REFINEMENT,
  UNREAD,
} from "../../../semantics/conditions/patterns.ts";
import { predicatePattern } from "../../../semantics/conditions/predicates.ts";
import { resolveIn } from "../../../semantics/syntax/library.ts";
import { variantConstructedBy } from "../../../semantics/types/classes.ts";
import { partsOf, propertyType } from "../../../semantics/types/units.ts";
import { readSchema, readSchemaFields, readSchemaItems } from "../../forms/schemas/read.ts";
import { asRequired, exactArray, optionalKey, withRequiredKeys } from "../../patterns/exact-structure.ts";
import { isRegExp } from "../../patterns/foreign.ts";
import type { Grammar, GrammarContext } from "../../patterns/grammar.ts";
import { readSelection } from "../../patterns/selection.ts";
import { readSumValue, sumValueOfType, variantPattern } from "./sum-values.ts";

/** Told from other wildcards by identity. */
const REST: Pattern = { kind: "any" };

/** Users' regular expressions are never run. */
const REGULAR_EXPRESSION = and([PRIMITIVES.string, REFINEMENT]);

const VALUES: Partial<Record<string, Pattern>> = {
  _: ANY,
  rest: REST,
  ...PRIMITIVES,
  nullish: NULLISH,
};

function readCall(name: string, all: readonly Expression[], reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const [first, second] = all;
  switch (name) {
    case "or":
      return asRequired(reader.readAlternatives(all));
    case "not":
      return not(reader.read(first));
    case "optional":
      return optionalKey(reader.read(first));
    case "array":
      return first ? array([], reader.readAt(0, first)) : ANY_ARRAY;
    case "range":
      return comparison(compiler, "between", all);
    case "lt":
    case "lte":
    case "gt":
    case "gte":
      return comparison(compiler, name, all);
    case "instanceOf":
      return instanceOf(compiler, first);
    case "when":
      return reader.readGuard(first);
    case "select":
      return readSelection(all, reader);
    case "variant": {
      const variant =
        first && reader.followed(first, (node) => variantConstructedBy(compiler, compiler.typeAt(node)));
      return variantPattern(variant, second ? reader.readAt("value", second) : ANY);
    }
    default:
      return undefined;
  }
}

/** The matchers carry what they were made from in properties that exist for the types alone. */
function providedByType(type: Type, reader: GrammarContext): Pattern | undefined {
  const { compiler } = reader;
  const field = (name: string): Type | undefined => propertyType(compiler, type, name);
  const variant = variantConstructedBy(compiler, type);
  if (variant) return classPattern(variant);
  if (field("~standard")) return UNREAD;
  if (isRegExp(compiler, type)) return REGULAR_EXPRESSION;
  const covered = field("~covers");
  if (!covered) return sumValueOfType(type, reader);
  const read = (inner: Type): Pattern =>
    compiler.shapeOf(inner).kind === "unknown" ? ANY : reader.ofType(inner);
  const [constructor, payload, selected] = ["~constructor", "~payload", "~pattern"].map(field);
  if (constructor && payload)
    return variantPattern(variantConstructedBy(compiler, constructor), read(payload));
  if (selected) {
    reader.hasSelection = true;
    return asRequired(read(selected));
  }
  if (field("~rest")) return REST;
  const [negated, optional, element, options] = ["~not", "~optional", "~array", "~or"].map(field);
  if (negated) return not(reader.ofType(negated));
  if (optional) return optionalKey(reader.ofType(optional));
  if (element) return array([], reader.ofType(element));
  const alternatives = options && compiler.elementsOf(options);
  if (alternatives?.every(({ count }) => count === "one"))
    return or(alternatives.map((each) => reader.ofType(each.type)));
  if (partsOf(compiler, covered).length === 0) return field("~fits") ? GUARD : UNREAD;
  return predicatePattern(compiler, covered);
}

export const casewiseGrammar: Grammar = {
  builders: ["casewise", "zod", "valibot"],
  literal,
  object: withRequiredKeys,
  array: (elements) =>
    exactArray(elements.map(({ pattern, isRest }) => ({ pattern, isRest: isRest || pattern === REST }))),
  provided(node, reader) {
    const { compiler } = reader;
    if (compiler.is(node, "RegularExpressionLiteral")) return REGULAR_EXPRESSION;
    const isCall = compiler.is(node, "CallExpression");
    const name = resolveIn(compiler, "casewise", isCall ? node.expression : node)?.name;
    const own =
      name === undefined ? undefined : isCall ? readCall(name, node.arguments, reader) : VALUES[name];
    return own ?? readSchema(node, reader) ?? (isCall ? readSumValue(node, reader) : undefined);
  },
  providedByType,
  providedFields: readSchemaFields,
  providedItems: readSchemaItems,
  // The runtime throws.
  foreign: () => NOTHING,
};
