import type { Expression, Nodes } from "@casewise/compiler";
import { NOTHING, UNTYPED, type Value } from "@casewise/engine";
import { removeItem } from "../../../fixes/lists.ts";
import type { Match, ReadStep, ReplacedKey } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { fixedValue } from "../../../semantics/conditions/test.ts";
import { literalValue } from "../../../semantics/syntax/constants.ts";
import { spanOf, unwrap } from "../../../semantics/syntax/expressions.ts";
import { isGlobal } from "../../../semantics/syntax/library.ts";
import { looksConstant } from "../../../semantics/syntax/looks-constant.ts";
import { printable, valueText } from "../../../wording/escape.ts";
import { fieldsOf } from "./collections.ts";
import { membersMatch } from "./members-match.ts";

/** The compiler reports a repeated key of an object, but not one of a `Map`. To override what a spread brings in is meant. */
export function readRepeatedKeys(source: Source): ReadStep[] {
  const { compiler, file, outline } = source;
  if (!file.text.includes("new Map")) return [];
  return outline.ofKind("NewExpression").flatMap((map) => {
    const [argument] = map.expression.getText() === "Map" ? (map.arguments ?? []) : [];
    const pairs = argument && unwrap(compiler, argument);
    return compiler.is(pairs, "ArrayLiteralExpression") && pairs.elements.length > 1
      ? () => matchOfMap(source, map, pairs)
      : [];
  });
}

function matchOfMap(
  { compiler, file }: Source,
  map: Nodes["NewExpression"],
  { elements }: Nodes["ArrayLiteralExpression"],
): Match[] {
  const entries = elements.flatMap((pair) => {
    const key = fieldsOf(compiler, pair).get("0");
    const constant = key && looksConstant(compiler, key) && fixedValue(compiler, key);
    return constant ? { pair, key, value: constant.value } : [];
  });
  const lastKeys = new Map<Value, Expression>(entries.map(({ value, key }) => [value, key]));
  const replaced = entries.flatMap(({ pair, key, value }): ReplacedKey[] => {
    const winner = lastKeys.get(value) ?? key;
    if (winner === key) return [];
    const label = literalValue(compiler, key) ? valueText(value) : printable(key.getText());
    return [
      {
        label,
        span: spanOf(key),
        winner: spanOf(winner),
        remove: () => removeItem(file.text, elements, pair),
      },
    ];
  });
  const maker = replaced.length > 0 ? compiler.symbolAt(map.expression) : undefined;
  if (!maker || !isGlobal(compiler, maker)) return [];
  const subject = {
    node: map,
    span: spanOf(map.expression),
    name: () => "",
    assumed: () => UNTYPED,
    possible: () => UNTYPED,
  };
  return [
    {
      ...membersMatch("Table", subject, NOTHING, () => undefined),
      hasNoSite: true,
      keyOrders: () => [{ replaced, earlyWildcards: [] }],
    },
  ];
}
