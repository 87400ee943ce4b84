import { ANY, array, literal, not, or, type Pattern } from "@casewise/engine";
import type { Type } from "../../compiler/compiler.ts";
import type { Expression } from "../../compiler/nodes.ts";
import {
  ANY_ARRAY,
  comparison,
  GUARD,
  instanceOf,
  NULLISH,
  PRIMITIVES,
  UNREAD,
  classPattern,
} from "../../patterns/common.ts";
import { exactArray, optionalKey, withRequiredKeys } from "../../patterns/exact-structure.ts";
import type { Grammar } from "../../patterns/grammar.ts";
import { guardPattern, predicatePattern } from "../../patterns/predicates.ts";
import type { PatternReader } from "../../patterns/reader.ts";
import { resolveIn } from "../../syntax/library.ts";
import { variantConstructedBy } from "../../types/classes.ts";
import { partsOf, propertyType } from "../../types/units.ts";
import { readSchema } from "../../forms/schemas/read.ts";

/** Told from other wildcards by identity. */
const REST: Pattern = { kind: "any" };

const VALUES: Partial<Record<string, Pattern>> = {
  _: ANY,
  rest: REST,
  ...PRIMITIVES,
  nullish: NULLISH,
};

function readCall(name: string, all: readonly Expression[], reader: PatternReader): Pattern | undefined {
  const { compiler } = reader;
  const [first] = all;
  switch (name) {
    case "or":
      return reader.readAlternatives(all);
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
      return guardPattern(compiler, first, reader.purpose);
    default:
      return undefined;
  }
}

/** The matchers carry what they were made from in properties that exist for the types alone. */
function providedByType(type: Type, reader: PatternReader): Pattern | undefined {
  const { compiler } = reader;
  const field = (name: string): Type | undefined => propertyType(compiler, type, name);
  const variant = variantConstructedBy(compiler, type);
  if (variant) return classPattern(variant);
  if (field("~standard")) return UNREAD;
  const covered = field("~covers");
  if (!covered) return undefined;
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
  literal,
  object: withRequiredKeys,
  array: (elements) =>
    exactArray(elements.map(({ pattern, isRest }) => ({ pattern, isRest: isRest || pattern === REST }))),
  provided(node, reader) {
    const { compiler } = reader;
    const isCall = compiler.is(node, "CallExpression");
    const name = resolveIn(compiler, "casewise", isCall ? node.expression : node)?.name;
    const own =
      name === undefined ? undefined : isCall ? readCall(name, node.arguments, reader) : VALUES[name];
    return own ?? readSchema(node, reader);
  },
  providedByType,
};
