import {
  findAll,
  memoize,
  type Call,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
  type TsSymbol,
} from "@casewise/compiler";
import { valueText } from "../../wording/escape.ts";
import { isAssignment, variableNamed } from "./assignments.ts";
import { follow, isFromDeclarationFile, literalValue } from "./constants.ts";
import { lastName, prefixOperator, unwrap } from "./expressions.ts";
import { functionBehind, soleResultOf, type FunctionNode } from "./functions.ts";
import { isGlobal } from "./library.ts";

/** Methods that by custom change nothing. They are told by name, since their types can cost those of a whole chain. */
const QUERIES =
  /^(startsWith|endsWith|includes|has|indexOf|at|charAt|charCodeAt|slice|trim|to(Lower|Upper)Case|some|every)$/;
const GLOBAL_QUERIES =
  /^(Array\.isArray|Number\.is\w+|Math\.(?!random)\w+|Object\.(is|keys|values|hasOwn)|String|Number|Boolean|isNaN|isFinite)$/;

/** Expressions nest no deeper than this in code that people write. */
const DEEPEST = 50;

interface Context {
  readonly compiler: Compiler;
  /** Says which further calls give the same result each time. */
  readonly isPureCall?: ((call: Call) => boolean) | undefined;
  /** What stands for each parameter of the function literals around the expression. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly depth: number;
}

/**
 * A text that is equal for two expressions only if they have the same value, provided that nothing changes an object
 * between them. Undefined for one that may give another value each time.
 */
export function identityOf(
  compiler: Compiler,
  expression: Expression,
  isPureCall?: (call: Call) => boolean,
): string | undefined {
  return identity(expression, { compiler, isPureCall, parameters: new Map(), depth: 0 });
}

/** Whether a function is known to say the same of a value each time: it is a type predicate, or it only reads. */
export function isPureFunction(compiler: Compiler, callee: Expression): boolean {
  return isPure(callee, { compiler, parameters: new Map(), depth: 0 });
}

function isPure(callee: Expression, context: Context): boolean {
  const { compiler } = context;
  const written = functionBehind(compiler, callee);
  if (written && ofFunction(written, { ...context, parameters: new Map() }) !== undefined) return true;
  const name = lastName(compiler, follow(compiler, callee));
  const symbol = name && compiler.symbolAt(name);
  if (!symbol) return false;
  if (isGlobal(compiler, symbol)) return GLOBAL_QUERIES.test(callee.getText());
  const signatures = compiler.signaturesOf(compiler.typeOfSymbol(symbol), "call");
  return signatures.length > 0 && signatures.every((signature) => compiler.predicateOf(signature));
}

function identity(expression: Expression, outer: Context): string | undefined {
  const context = { ...outer, depth: outer.depth + 1 };
  const { compiler } = context;
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  const of = (label: string, ...operands: readonly (Expression | undefined)[]): string | undefined => {
    const texts: string[] = [];
    for (const operand of operands) {
      const text = operand && identity(operand, context);
      if (text === undefined) return undefined;
      texts.push(text);
    }
    return `${label}(${texts.join()})`;
  };
  if (context.depth > DEEPEST) return undefined;
  const constant = literalValue(compiler, node);
  if (constant) return Object.is(constant.value, -0) ? "-0" : valueText(constant.value);
  if (is(node, "Identifier")) return context.parameters.get(node.text) ?? ofVariable(compiler, node);
  if (is(node, "ThisKeyword") || is(node, "RegularExpressionLiteral")) return node.getText();
  if (is(node, "PropertyAccessExpression")) return of(`.${node.name.text}`, node.expression);
  if (is(node, "ElementAccessExpression")) return of("[]", node.expression, node.argumentExpression);
  if (is(node, "TypeOfExpression")) return of("typeof", node.expression);
  if (is(node, "SpreadElement")) return of("...", node.expression);
  if (is(node, "ConditionalExpression")) return of("?", node.condition, node.whenTrue, node.whenFalse);
  if (is(node, "ArrayLiteralExpression")) return of("array", ...node.elements);
  if (is(node, "ArrowFunction") || is(node, "FunctionExpression")) return ofFunction(node, context);
  if (is(node, "PrefixUnaryExpression"))
    return prefixOperator(node).length === 1 ? of(prefixOperator(node), node.operand) : undefined;
  if (is(node, "BinaryExpression")) {
    const { left, operatorToken, right } = node;
    return isAssignment(compiler, node) ? undefined : of(operatorToken.getText(), left, right);
  }
  if (is(node, "CallExpression")) {
    const text = of("call", node.expression, ...node.arguments);
    return text !== undefined && givesOneResult(node, context) ? text : undefined;
  }
  if (!is(node, "ObjectLiteralExpression")) return undefined;
  const keys = node.properties.map(({ name }) => name?.getText());
  const values = node.properties.map((property) => {
    if (is(property, "SpreadAssignment")) return property.expression;
    if (is(property, "ShorthandPropertyAssignment")) return property.name;
    return is(property, "PropertyAssignment") && !is(property.name, "ComputedPropertyName")
      ? property.initializer
      : undefined;
  });
  return of(JSON.stringify(keys), ...values);
}

function givesOneResult(call: Call, context: Context): boolean {
  const { compiler } = context;
  if (context.isPureCall?.(call)) return true;
  const callee = unwrap(compiler, call.expression);
  if (!compiler.is(callee, "PropertyAccessExpression"))
    return !context.parameters.has(callee.getText()) && isPure(callee, context);
  if (callee.name.text === "test") {
    // With `g` or `y`, it remembers where it last matched.
    const regex = follow(compiler, callee.expression);
    return compiler.is(regex, "RegularExpressionLiteral") && !/[gy][a-z]*$/.test(regex.getText());
  }
  if (QUERIES.test(callee.name.text)) return true;
  const owner = callee.expression;
  return compiler.is(owner, "Identifier") && !context.parameters.has(owner.text) && isPure(callee, context);
}

function ofFunction(written: FunctionNode, context: Context): string | undefined {
  const { compiler, depth } = context;
  const result = soleResultOf(compiler, written);
  if (!result) return undefined;
  const parameters = new Map(context.parameters);
  const heads = written.parameters.map(({ name, initializer, dotDotDotToken }, position) => {
    const isPlain = compiler.is(name, "Identifier");
    const standIn = `$${context.parameters.size + position}`;
    const names = findAll(name, (node: Node) => compiler.is(node, "Identifier"));
    for (const { text } of names) parameters.set(text, isPlain ? standIn : `${standIn}.${text}`);
    return [dotDotDotToken?.getText(), isPlain ? "" : name.getText(), initializer?.getText()].join("");
  });
  // A default could call anything.
  if (heads.some((head) => head.includes("("))) return undefined;
  const body = identity(result, { compiler, parameters, depth });
  return body && `(${heads.join()})=>${body}`;
}

const numbersOf = memoize<Compiler, Map<TsSymbol, number>>(() => new Map());

/** A variable is another value after each assignment to it. */
function ofVariable(compiler: Compiler, name: Nodes["Identifier"]): string | undefined {
  const symbol = compiler.symbolAt(name);
  if (!symbol) return undefined;
  const numbers = numbersOf(compiler);
  if (!numbers.has(symbol)) numbers.set(symbol, numbers.size);
  const earlier = isFromDeclarationFile(compiler, symbol)
    ? []
    : (variableNamed(compiler, name)?.assignments.filter(({ pos }) => pos < name.pos) ?? []);
  return `#${numbers.get(symbol)}.${earlier.length}`;
}
