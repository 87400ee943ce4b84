import {
  append,
  memoizePer,
  walk,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
} from "@casewise/compiler";
import { referenceOf } from "../references/reference.ts";
import { unwrap } from "../syntax/expressions.ts";
import { stableTypeAt } from "../syntax/mutation.ts";

/** For each name, the references that it is tested for equality with. */
const comparedIn = memoizePer((compiler: Compiler, scope: Node) => {
  const { is } = compiler;
  const byName = new Map<string, Expression[]>();
  const note = (operand: Expression, other: Expression): void => {
    const name = unwrap(compiler, operand);
    if (is(name, "Identifier") && referenceOf(compiler, other)) append(byName, name.text, other);
  };
  walk(scope, (node) => {
    if (is(node, "CaseClause")) note(node.parent.parent.expression, node.expression);
    if (is(node, "BinaryExpression") && /^[=!]==?$/.test(node.operatorToken.getText())) {
      note(node.left, node.right);
      note(node.right, node.left);
    }
    return compiler.isTypeKind(node.kind) ? "skip" : undefined;
  });
  return byName;
});

/** After `state === box.state`, the compiler gives `state` the type of `box.state`, which a call may have outdated. */
export function isComparedWithOutdated(compiler: Compiler, name: Nodes["Identifier"], home: Node): boolean {
  return (comparedIn(compiler, home).get(name.text) ?? []).some(
    (other) => stableTypeAt(compiler, other) !== compiler.typeAt(other),
  );
}

/** The compiler overlooks an assignment there. */
export function isInCaseLabel({ is }: Compiler, target: Node): boolean {
  for (let node = target; node.parent; node = node.parent)
    if (is(node.parent, "CaseClause") && node === node.parent.expression) return true;
  return false;
}
