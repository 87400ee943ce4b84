import { ANY, checkCoverage, not, spaceOf, type Pattern, type Space } from "@casewise/engine";
import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Call, Expression, Node } from "../compiler/nodes.ts";
import { lazy } from "../memo.ts";
import { NULLISH } from "../patterns/common.ts";
import { liftTo, patternOfCondition, type Lift } from "../patterns/conditions.ts";
import { follow } from "../syntax/constants.ts";
import { assertedBy, ends } from "../syntax/control-flow.ts";
import { lastName, prefixOperator, referenceText, unwrap } from "../syntax/expressions.ts";
import { isIndexRead } from "../syntax/index-read.ts";
import { isUnchanged, stableTypeAt } from "../syntax/mutation.ts";
import { unionOfSpaces } from "../types/members.ts";
import type { Spaces } from "../types/spaces.ts";

const MISSING_ELEMENT = spaceOf([{ kind: "unit", value: undefined, phantom: true }]);

/** The values that an expression can have at its spot. */
export function spaceAt(spaces: Spaces, node: Expression): Space {
  const { compiler } = spaces;
  const type = spaces.trust === "no narrowing" ? stableTypeAt(compiler, node) : compiler.typeAt(node);
  const space = spaces.of(type);
  if (spaces.trust === "wary" && isIndexRead(compiler, node))
    return unionOfSpaces(() => [space, MISSING_ELEMENT]);
  if (!isGeneric(compiler, type) || !lastName(compiler, node)) return space;
  // The compiler leaves a `T` a `T` whatever has been tested, so its constraint is narrowed here.
  const members = lazy(() => {
    const { tested, switchedOn } = testsAbove(compiler, unwrap(compiler, node));
    // After a switch on the same reference, anything may be gone.
    const excluded = switchedOn.length > 0 ? [ANY] : tested;
    if (excluded.length === 0) return space.members();
    return space
      .members()
      .map((member) =>
        checkCoverage(spaceOf([member]), excluded).missing.length > 0
          ? member
          : (Object.create(member, { phantom: { value: true } }) as typeof member),
      );
  });
  return { members };
}

function isGeneric(compiler: Compiler, type: Type): boolean {
  const shape = compiler.shapeOf(type);
  return (
    shape.kind === "generic" || ("parts" in shape && shape.parts.some((part) => isGeneric(compiler, part)))
  );
}

/** The values with which control does not get to an expression. After a test of `a.b`, the type of `a` still has them. */
export function ruledOut(compiler: Compiler, node: Expression): Pattern[] {
  return lastName(compiler, node) ? testsAbove(compiler, unwrap(compiler, node)).tested : [];
}

interface TestsAbove {
  /** The values that conditions keep away. */
  readonly tested: Pattern[];
  /** The subjects of the switches on the reference or a part of it. What they leave is not worked out. */
  readonly switchedOn: Expression[];
}

/** The tests of a reference that control passes on its way to `spot`. */
export function testsAbove(compiler: Compiler, reference: Expression, spot: Node = reference): TestsAbove {
  const { is } = compiler;
  const text = referenceText(reference);
  const tested: Pattern[] = [];
  const switchedOn: Expression[] = [];
  const neverReturns = (call: Call): boolean => compiler.shapeOf(compiler.typeAt(call)).kind === "never";
  const toReference = liftTo(compiler, reference, "coverage", "all");
  const lift: Lift = (narrowing) =>
    // The test may stand before the reference or after it.
    isUnchanged(compiler, narrowing.reference, reference) &&
    isUnchanged(compiler, reference, narrowing.reference)
      ? toReference(narrowing)
      : undefined;
  const exclude = (written: Expression, outcome: boolean): void => {
    if (is(written, "PrefixUnaryExpression") && prefixOperator(written) === "!")
      return exclude(written.operand, !outcome);
    const falsy =
      !outcome && referenceText(written) === text && lift({ reference: written, pattern: () => NULLISH });
    if (falsy) tested.push(falsy);
    const condition = follow(compiler, written);
    const isAboutIt =
      condition.getSourceFile() === reference.getSourceFile() && referenceText(condition).includes(text);
    const pattern = isAboutIt && patternOfCondition(compiler, condition, lift);
    if (pattern) tested.push(outcome ? pattern : not(pattern));
  };
  const excludeSwitch = (node: Node): void => {
    if (
      is(node, "SwitchStatement") &&
      `${referenceText(node.expression).replace(/^typeof/, "")}.`.startsWith(`${text}.`)
    )
      switchedOn.push(node.expression);
  };
  const excludeExits = (statement: Node | undefined): void => {
    if (statement) excludeSwitch(statement);
    const asserted = assertedBy(compiler, statement);
    if (asserted) exclude(asserted, false);
    if (!is(statement, "IfStatement")) return;
    if (ends(compiler, statement.elseStatement, neverReturns)) exclude(statement.expression, false);
    if (!ends(compiler, statement.thenStatement, neverReturns)) return;
    exclude(statement.expression, true);
    excludeExits(statement.elseStatement);
  };

  for (let node: Node = spot; !is(node, "SourceFile"); node = node.parent) {
    const { parent } = node;
    if (is(parent, "IfStatement") && node !== parent.expression)
      exclude(parent.expression, node === parent.elseStatement);
    if (is(parent, "WhileStatement") && node === parent.statement) exclude(parent.expression, false);
    if (is(parent, "ForStatement") && node === parent.statement && parent.condition)
      exclude(parent.condition, false);
    if (is(parent, "ConditionalExpression") && node !== parent.condition)
      exclude(parent.condition, node === parent.whenFalse);
    if (
      is(parent, "BinaryExpression") &&
      node === parent.right &&
      /^(&&|\|\|)$/.test(parent.operatorToken.getText())
    ) {
      exclude(parent.left, parent.operatorToken.getText() === "||");
    }
    const isInClause =
      (is(parent, "CaseClause") && node !== parent.expression) || is(parent, "DefaultClause");
    if (isInClause) excludeSwitch(parent.parent.parent);
    const siblings: readonly Node[] =
      is(parent, "Block") || is(parent, "CaseClause") || is(parent, "DefaultClause") ? parent.statements : [];
    for (const statement of siblings.slice(0, Math.max(0, siblings.indexOf(node)))) excludeExits(statement);
  }
  return { tested, switchedOn };
}
