import { ANY, checkCoverage, not, spaceOf, type Pattern, type Space } from "@casewise/engine";
import type { Compiler, Type } from "../compiler/compiler.ts";
import type { Expression, Node } from "../compiler/nodes.ts";
import { lazy } from "../memo.ts";
import { liftTo, patternOfCondition, referenceText } from "../patterns/conditions.ts";
import { ends } from "../syntax/control-flow.ts";
import { lastName, unwrap } from "../syntax/expressions.ts";
import { stableTypeAt } from "../syntax/mutation.ts";
import type { Spaces } from "../types/spaces.ts";

/** The values that an expression can have at its spot. */
export function spaceAt(spaces: Spaces, node: Expression): Space {
  const { compiler } = spaces;
  const type = spaces.trust === "no narrowing" ? stableTypeAt(compiler, node) : compiler.typeAt(node);
  const space = spaces.of(type);
  if (!isGeneric(compiler, type) || !lastName(compiler, node)) return space;
  // The compiler leaves a `T` a `T` whatever has been tested, so its constraint is narrowed here.
  const members = lazy(() => {
    const excluded = ruledOut(compiler, unwrap(compiler, node));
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

/** The values of a reference with which control does not get to it. */
function ruledOut(compiler: Compiler, reference: Expression): Pattern[] {
  const { is } = compiler;
  const text = referenceText(reference);
  const excluded: Pattern[] = [];
  const exclude = (condition: Expression, outcome: boolean): void => {
    const pattern = referenceText(condition).includes(text)
      ? patternOfCondition(compiler, condition, liftTo(compiler, reference, "coverage"))
      : undefined;
    if (pattern) excluded.push(outcome ? pattern : not(pattern));
  };
  // What a switch on the same reference leaves is not worked out: anything may be gone.
  const excludeSwitch = (node: Node): void => {
    if (
      is(node, "SwitchStatement") &&
      `${referenceText(node.expression).replace(/^typeof/, "")}.`.startsWith(`${text}.`)
    )
      excluded.push(ANY);
  };
  const excludeExits = (statement: Node | undefined): void => {
    if (statement) excludeSwitch(statement);
    if (!is(statement, "IfStatement")) return;
    if (ends(compiler, statement.elseStatement)) exclude(statement.expression, false);
    if (!ends(compiler, statement.thenStatement)) return;
    exclude(statement.expression, true);
    excludeExits(statement.elseStatement);
  };

  for (let node: Node = reference; !is(node, "SourceFile"); node = node.parent) {
    const { parent } = node;
    if (is(parent, "IfStatement") && node !== parent.expression)
      exclude(parent.expression, node === parent.elseStatement);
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
  return excluded;
}
