import { and, ANY, array, literal, not, object, present, typeOf, type Pattern } from "@casewise/engine";
import { instanceOf, instanceOfGlobal } from "../../../semantics/conditions/instances.ts";
import {
  ANY_ARRAY,
  ANY_OBJECT,
  arrayStartingWith,
  GUARD,
  NULLISH,
  PRIMITIVES,
  strictlyEqual,
  UNDEFINED,
  UNREAD,
} from "../../../semantics/conditions/patterns.ts";
import { guardOfType, guardPattern } from "../../../semantics/conditions/predicates.ts";
import { isFunctionLiteral, lastName } from "../../../semantics/syntax/expressions.ts";
import { isCallable } from "../../../semantics/types/units.ts";
import type { Grammar } from "../../patterns/grammar.ts";
import { matchExport } from "./names.ts";

const VALUES: Partial<Record<string, Pattern>> = {
  any: ANY,
  defined: not(NULLISH),
  ...PRIMITIVES,
  _null: literal(null),
  _undefined: UNDEFINED,
  nonEmptyString: and([typeOf("string"), not(literal(""))]),
  record: and([ANY_OBJECT, not(ANY_ARRAY)]),
};

/** An array pattern takes longer arrays too. Effect 3 even takes shorter ones, and reads `undefined` past their end. */
function grammarOf(major: number): Grammar {
  return {
    literal: strictlyEqual,
    object(fields) {
      // Effect 3 does not look at keys that are symbols.
      const tested = [...fields].filter(([key]) => major >= 4 || typeof key === "string");
      return and([object(tested.map(([key, field]) => [key, present(field)])), ANY_OBJECT]);
    },
    // Any object is compared by its own properties. A function is a predicate, and is provided for.
    foreign: () => and([ANY_OBJECT, UNREAD]),
    array(elements) {
      const patterns = elements.map(({ pattern }) => pattern);
      return major < 4 ? arrayStartingWith(patterns) : array(patterns, ANY);
    },
    provided(node, reader) {
      const { compiler } = reader;
      if (isFunctionLiteral(compiler, node)) return guardPattern(compiler, node, reader.purpose);
      if (lastName(compiler, node) && node.getText() === "Array.isArray") return ANY_ARRAY;
      const isCall = compiler.is(node, "CallExpression");
      const name = matchExport(compiler, isCall ? node.expression : node)?.name;
      if (name === undefined) return undefined;
      if (!isCall)
        return name === "date" ? instanceOfGlobal(compiler, "Date", node) : (VALUES[name] ?? UNREAD);
      if (name === "is") return reader.readAlternatives(node.arguments);
      return name.startsWith("instanceOf") ? instanceOf(compiler, node.arguments[0]) : UNREAD;
    },
    providedByType(type, { compiler, purpose }) {
      if (isCallable(compiler, type)) return purpose === "proof" ? GUARD : guardOfType(compiler, type);
      return compiler.symbolOf(type)?.name === "SafeRefinement" ? UNREAD : undefined;
    },
  };
}

const EFFECT_3 = grammarOf(3);
const EFFECT_4 = grammarOf(4);

export const effectGrammar = (major: number): Grammar => (major < 4 ? EFFECT_3 : EFFECT_4);
