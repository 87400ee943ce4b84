import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import { and, marked, NOTHING, or, TRUSTED, type Pattern } from "@casewise/engine";
import type { Arm, Part } from "../../../model/match.ts";
import type { Source } from "../../../model/source.ts";
import { identified } from "../../../semantics/conditions/identified.ts";
import { strictlyEqual, UNDEFINED, UNREAD, VARIABLE } from "../../../semantics/conditions/patterns.ts";
import { constantValue, follow, literalValue } from "../../../semantics/syntax/constants.ts";
import {
  hasCast,
  isFunctionLiteral,
  isStringLiteral,
  prefixOperator,
  spanOf,
  unwrap,
} from "../../../semantics/syntax/expressions.ts";
import { identityOf } from "../../../semantics/syntax/identity.ts";
import { joinedValues } from "../../../semantics/syntax/joined.ts";
import { stableTypeAt } from "../../../semantics/syntax/mutation.ts";
import { unitOf, whyUntyped } from "../../../semantics/types/units.ts";
import { primitivesOf } from "../../patterns/from-type.ts";
import { spellingOfLiteral } from "../../patterns/spelling.ts";
import { splitLabel } from "./edits.ts";

export type Label = Pick<Arm, "pattern" | "spellings" | "overrulesType" | "alternatives" | "flaw">;

/** What a `case` takes, as far as that can be proved. */
export function readLabel(source: Source, expression: Expression): Label {
  const { compiler } = source;
  const node = unwrap(compiler, expression);
  if (isNewObject(compiler, node)) return { pattern: NOTHING, flaw: { kind: "new object" } };
  const joined = readJoined(source, expression);
  if (joined) return joined;
  return {
    pattern: patternOfValue(compiler, expression),
    spellings: isStringLiteral(compiler, node) ? [spellingOfLiteral(node, [])] : [],
    overrulesType: hasCast(compiler, expression) || isArithmetic(compiler, node),
  };
}

function isNewObject(compiler: Compiler, node: Expression): boolean {
  const kinds = [
    "ArrayLiteralExpression",
    "ObjectLiteralExpression",
    "RegularExpressionLiteral",
    "NewExpression",
    "ClassExpression",
  ] as const;
  return isFunctionLiteral(compiler, node) || kinds.some((kind) => compiler.is(node, kind));
}

/** `Read | Write` can reach values that an enum's type does not list. `"a" | "b"` is a mistake. */
function isArithmetic(compiler: Compiler, expression: Expression): boolean {
  const isNamedValue = literalValue(compiler, expression) ?? unitOf(compiler, compiler.typeAt(expression));
  const node = isNamedValue ? expression : follow(compiler, expression);
  return (
    compiler.is(node, "BinaryExpression") &&
    /^([-+*|&^]|<<)$/.test(node.operatorToken.getText()) &&
    typeof constantValue(compiler, node.right)?.value !== "string"
  );
}

function patternOfValue(compiler: Compiler, expression: Expression): Pattern {
  const constant = constantValue(compiler, expression);
  if (constant) return strictlyEqual(constant.value);
  const type = stableTypeAt(compiler, unwrap(compiler, expression));
  const unknown = whyUntyped(compiler, type)
    ? UNREAD
    : (primitivesOf(compiler, type, strictlyEqual) ?? VARIABLE);
  // The type of an element does not say that it may be missing.
  const mayBeMissing = compiler.is(unwrap(compiler, expression), "ElementAccessExpression");
  const values = mayBeMissing && unknown.kind === "and" ? or([unknown, and([UNDEFINED, VARIABLE])]) : unknown;
  return identified(values, identityOf(compiler, expression));
}

function readJoined(source: Source, expression: Expression): Label | undefined {
  const { compiler } = source;
  const joined = joinedValues(compiler, expression);
  if (!joined) return undefined;
  const { operator, operands, value, idle } = joined;
  const alternative = marked(NOTHING);
  const part: Part = {
    span: spanOf(idle[0]),
    text: () => idle[0].getText(),
    flaw: {
      kind: "joined",
      noun: "case",
      operator,
      value: value.getText(),
      others: idle.map((each) => each.getText()),
      split: () => splitLabel(source, expression, operands),
    },
  };
  return {
    pattern: or([patternOfValue(compiler, value), alternative]),
    alternatives: new Map([[alternative, part]]),
  };
}

interface Choice {
  /** What chooses, without any `!`. */
  readonly condition: Expression;
  readonly values: readonly [Pattern, Pattern];
}

function choiceIn(compiler: Compiler, expression: Expression): Choice | undefined {
  const node = follow(compiler, expression);
  if (!compiler.is(node, "ConditionalExpression")) return undefined;
  const valueOf = (each: Expression): Pattern => {
    const inner = choiceIn(compiler, each);
    return inner ? or(inner.values) : patternOfValue(compiler, each);
  };
  const [whenTrue, whenFalse] = [valueOf(node.whenTrue), valueOf(node.whenFalse)];
  const condition = unwrap(compiler, node.condition);
  return compiler.is(condition, "PrefixUnaryExpression") && prefixOperator(condition) === "!"
    ? { condition: condition.operand, values: [whenFalse, whenTrue] }
    : { condition, values: [whenTrue, whenFalse] };
}

/**
 * What the labels such as `isMirrored ? "left" : "right"` cover between them, whichever way their condition goes.
 * Several conditions may depend on each other, so each value that such labels name then counts.
 */
export function coveredByChoices(
  compiler: Compiler,
  clauses: readonly Nodes["CaseClause"][],
): Pattern | undefined {
  const choices = clauses.flatMap(({ expression }) =>
    constantValue(compiler, expression) ? [] : (choiceIn(compiler, expression) ?? []),
  );
  if (choices.length === 0) return undefined;
  const conditions = new Set(choices.map(({ condition }, at) => identityOf(compiler, condition) ?? at));
  const outcomes = [0, 1].map((side) => or(choices.map(({ values }) => values[side] as Pattern)));
  return and([conditions.size === 1 ? and(outcomes) : or(outcomes), TRUSTED]);
}
