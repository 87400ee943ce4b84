import {
  and,
  ANY,
  literal,
  not,
  NOTHING,
  object,
  or,
  present,
  typeOf,
  type ObjectMember,
  type Pattern,
  type TypeOf,
} from "@casewise/engine";
import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Nodes } from "../compiler/nodes.ts";
import type { Purpose } from "../match.ts";
import {
  absentAsUndefined,
  verdictOnUndefined,
  ANY_ARRAY,
  ANY_OBJECT,
  GUARD,
  instanceOf,
  NULLISH,
  strictlyEqual,
} from "./common.ts";
import { predicatePattern } from "./predicates.ts";
import { constantValue } from "../syntax/constants.ts";
import { prefixOperator, referenceText, rootOf, unwrap } from "../syntax/expressions.ts";
import { declaredSpaces } from "../types/spaces.ts";
import { unitValues } from "../types/members.ts";
import { objectMembers } from "../types/tags.ts";

/** A condition that narrows one reference. */
export interface Narrowing {
  readonly reference: Expression;
  pattern(purpose: Purpose): Pattern;
}

/** Says what a narrowing means for the subject; undefined if it is about something else. */
export type Lift = (narrowing: Narrowing) => Pattern | undefined;

/** Conditions nest no deeper than this in code that people write. */
const DEEPEST = 100;

/** The condition as a pattern; undefined if it does not narrow the subject. */
export function patternOfCondition(
  compiler: Compiler,
  condition: Expression,
  lift: Lift,
  depth = 0,
): Pattern | undefined {
  const node = unwrap(compiler, condition);
  const inner = (operand: Expression): Pattern | undefined =>
    depth < DEEPEST ? patternOfCondition(compiler, operand, lift, depth + 1) : undefined;
  if (compiler.is(node, "PrefixUnaryExpression") && prefixOperator(node) === "!") {
    const operand = inner(node.operand);
    return operand && not(operand);
  }
  if (compiler.is(node, "BinaryExpression") && /^(&&|\|\|)$/.test(node.operatorToken.getText())) {
    const [left, right] = [inner(node.left), inner(node.right)];
    if (node.operatorToken.getText() === "||") return left && right && or([left, right]);
    return (left ?? right) && and([left ?? GUARD, right ?? GUARD]);
  }
  const narrowing = narrowingOf(compiler, node);
  return narrowing && lift(narrowing);
}

function isReference(compiler: Compiler, node: Expression): boolean {
  const root = rootOf(compiler, node);
  return (
    !compiler.is(node, "TypeOfExpression") &&
    (compiler.is(root, "Identifier") || compiler.is(root, "ThisKeyword"))
  );
}

function narrowingOf(compiler: Compiler, node: Expression): Narrowing | undefined {
  const on = (operand: Expression | undefined, pattern: Narrowing["pattern"]): Narrowing | undefined => {
    const reference = operand && unwrap(compiler, operand);
    return reference && isReference(compiler, reference) ? { reference, pattern } : undefined;
  };
  if (compiler.is(node, "CallExpression")) {
    if (node.expression.getText() === "Array.isArray") return on(node.arguments[0], () => ANY_ARRAY);
    const signature = compiler.resolvedSignature(node);
    const predicate = signature && compiler.predicateOf(signature);
    return (
      predicate &&
      on(node.arguments[predicate.parameter], (purpose) =>
        purpose === "proof" ? GUARD : predicatePattern(compiler, predicate.type),
      )
    );
  }
  if (!compiler.is(node, "BinaryExpression")) return undefined;
  const operator = node.operatorToken.getText();
  if (operator === "instanceof") return on(node.left, () => instanceOf(compiler, node.right));
  if (operator === "in") {
    const key = constantValue(compiler, node.left)?.value;
    return typeof key === "string" ? on(node.right, () => object([[key, present(ANY)]])) : undefined;
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const found =
    equality(compiler, node.left, node.right, operator) ??
    equality(compiler, node.right, node.left, operator);
  return found && on(found.operand, () => (operator.startsWith("!") ? not(found.pattern) : found.pattern));
}

const TYPEOF_RESULTS = ["string", "number", "bigint", "boolean", "symbol", "function"];

function equality(
  compiler: Compiler,
  left: Expression,
  right: Expression,
  operator: string,
): { operand: Expression; pattern: Pattern } | undefined {
  const operand = unwrap(compiler, left);
  const isTypeof = (node: Expression): node is Nodes["TypeOfExpression"] =>
    compiler.is(node, "TypeOfExpression");
  const constant =
    isTypeof(operand) || isReference(compiler, operand) ? constantValue(compiler, right) : undefined;
  if (!constant) return undefined;
  const { value } = constant;
  if (isTypeof(operand)) {
    const known = TYPEOF_RESULTS.includes(value as string) ? typeOf(value as TypeOf) : NOTHING;
    const pattern =
      value === "object"
        ? or([ANY_OBJECT, literal(null)])
        : value === "undefined"
          ? literal(undefined)
          : known;
    return { operand: operand.expression, pattern };
  }
  if (operator.length === 3) return { operand, pattern: strictlyEqual(value) };
  return value === null || value === undefined ? { operand, pattern: NULLISH } : undefined;
}

/** Reads narrowings of `subject`, or of one of its fields. */
export function liftTo(
  compiler: Compiler,
  subject: Expression,
  purpose: Purpose,
  fields: "discriminants" | "all" = "discriminants",
): Lift {
  return ({ reference, pattern }) => {
    if (referenceText(reference) === referenceText(subject)) return pattern(purpose);
    if (
      !compiler.is(reference, "PropertyAccessExpression") ||
      referenceText(unwrap(compiler, reference.expression)) !== referenceText(subject)
    ) {
      return undefined;
    }
    const space = declaredSpaces(compiler).of(compiler.typeAt(subject));
    const key = reference.name.text;
    const members = objectMembers(space);
    const holdsLiterals = (member: ObjectMember): boolean => unitValues(member.field(key)) !== undefined;
    if (fields === "discriminants" && (members.length < 2 || !members.every(holdsLiterals))) return undefined;
    const field = pattern(purpose);
    // `v?.kind` reads as `undefined` when there is no object.
    return or([object([[key, absentAsUndefined(field)]]), and([not(object([])), verdictOnUndefined(field)])]);
  };
}
