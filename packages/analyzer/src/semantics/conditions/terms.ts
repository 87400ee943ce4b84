import type { Compiler, Expression, Nodes } from "@casewise/compiler";
import type { Value } from "@casewise/engine";
import { valueText } from "../../wording/escape.ts";
import { referenceOf, spellingOf, type Reference } from "../references/reference.ts";
import { literalValue } from "../syntax/constants.ts";
import { asMethodCall, prefixOperator, unwrap } from "../syntax/expressions.ts";

/** What a test looks at: a reference, or a value that is computed from references and literals with no side effect. */
export interface Term {
  readonly node: Expression;
  /** Equal for two terms that are computed alike. They have one value if their `reads` do. */
  readonly spelling: string;
  readonly reference?: Reference;
  readonly reads: readonly Reference[];
  /** Whether it also depends on what is inside the objects that it reads, as `date > limit` does. */
  readonly readsContents?: boolean;
  /** Its values, where the type of `node` does not give them. */
  readonly outcomes?: readonly Value[];
}

const ARITHMETIC = /^([-+*/%&|^]|\*\*|<<|>>>?)$/;
const STRING_CONVERSIONS = /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?)$/;

/** Arithmetic nests no deeper than this in code that people write. */
const DEEPEST = 20;

export function termOf(compiler: Compiler, expression: Expression, depth = 0): Term | undefined {
  const node = unwrap(compiler, expression);
  const reference = referenceOf(compiler, node);
  if (reference) return termOfReference(reference);
  const constant = literalValue(compiler, node);
  if (constant) return { node, spelling: valueText(constant.value), reads: [] };
  const computed = (operator: string, ...operands: Expression[]): Term | undefined => {
    const terms = depth < DEEPEST ? operands.map((each) => termOf(compiler, each, depth + 1)) : [undefined];
    return terms.every((each) => each !== undefined) ? combined(node, operator, terms) : undefined;
  };
  if (compiler.is(node, "BinaryExpression")) {
    const operator = node.operatorToken.getText();
    return ARITHMETIC.test(operator) ? computed(operator, node.left, node.right) : undefined;
  }
  if (compiler.is(node, "PrefixUnaryExpression"))
    return /^[-+~]$/.test(prefixOperator(node)) ? computed(prefixOperator(node), node.operand) : undefined;
  const method = asMethodCall(compiler, node);
  return method?.call.arguments.length === 0 && STRING_CONVERSIONS.test(method.name.text)
    ? computed(method.name.text, method.receiver)
    : undefined;
}

export function termOfReference(reference: Reference): Term {
  return { node: reference.node, spelling: spellingOf(reference), reference, reads: [reference] };
}

function combined(node: Expression, operator: string, operands: readonly Term[]): Term {
  return {
    node,
    spelling: `${operator}(${operands.map(({ spelling }) => spelling).join()})`,
    reads: operands.flatMap(({ reads }) => reads),
    readsContents: operator !== "===" || operands.some((each) => each.readsContents),
  };
}

/** A comparison of two terms, as a term of its own, and the outcomes of that for which it holds. */
export interface Relation {
  readonly term: Term;
  readonly holdsFor: readonly Value[];
}

const ORDERS: Partial<Record<string, readonly number[]>> = {
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
};

/** The operands are put in one order, so that `a < b` and `b >= a` test one term. Its outcome is -1, 0, 1 or `NaN`. */
export function relationOf(
  compiler: Compiler,
  node: Expression,
  { left, right }: Pick<Nodes["BinaryExpression"], "left" | "right">,
  operator: string,
): Relation | undefined {
  const [a, b] = [termOf(compiler, left), termOf(compiler, right)];
  if (!a || !b) return undefined;
  const isSwapped = operator !== "in" && b.spelling < a.spelling;
  const operands = isSwapped ? [b, a] : [a, b];
  const order = ORDERS[operator];
  if (order)
    return {
      term: { ...combined(node, "<=>", operands), outcomes: [-1, 0, 1] },
      holdsFor: order.map((outcome) => (isSwapped ? 0 - outcome : outcome)),
    };
  return {
    term: { ...combined(node, operator.replace("!", "="), operands), outcomes: [true, false] },
    holdsFor: [!operator.startsWith("!")],
  };
}
