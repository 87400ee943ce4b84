import { memoizePer, walk, type Compiler, type Expression, type Node } from "@casewise/compiler";
import { isAssignedElsewhere, isAssignment, writtenBy } from "../syntax/assignments.ts";
import { ends, isFunctionScope, isLoop } from "../syntax/control-flow.ts";
import { isSameVariable, pathFrom, referenceOf, type Reference } from "./reference.ts";

/** Something that can change a value: a write to `target`, or else code that is out of sight. */
interface Effect {
  /** Where it has happened by. */
  readonly end: number;
  readonly target?: Expression;
}

const HANDS_OVER = [
  "NewExpression",
  "TaggedTemplateExpression",
  "AwaitExpression",
  "YieldExpression",
] as const;

function runsOtherCode({ is }: Compiler, node: Node): boolean {
  if (is(node, "CallExpression")) return node.expression.getText() !== "Array.isArray";
  // An iterator is code too, and `for await` waits.
  return is(node, "ForOfStatement") || HANDS_OVER.some((kind) => is(node, kind));
}

const effectsIn = memoizePer((compiler: Compiler, root: Node): readonly Effect[] => {
  const effects: Effect[] = [];
  walk(root, (node) => {
    if (isFunctionScope(compiler, node) || compiler.isTypeKind(node.kind)) return "skip";
    const { end } = node;
    if (runsOtherCode(compiler, node)) effects.push({ end });
    for (const target of writtenBy(compiler, node)) effects.push({ end, target });
    return undefined;
  });
  return effects;
});

/** The parts of a statement or a clause from which control can go on to the next. */
function partsThatGoOn(compiler: Compiler, node: Node | undefined): Node[] {
  if (compiler.is(node, "CaseClause") && ends(compiler, node)) return [node.expression];
  if (!node || ends(compiler, node)) return [];
  if (!compiler.is(node, "IfStatement")) return [node];
  const parts: Node[] = [];
  let rest: Node | undefined = node;
  for (; compiler.is(rest, "IfStatement"); rest = rest.elseStatement)
    parts.push(rest.expression, ...partsThatGoOn(compiler, rest.thenStatement));
  return [...parts, ...partsThatGoOn(compiler, rest)];
}

/** The children of a node that can run before the child `node` does, and after the offset `after`. */
function siblingsBefore(compiler: Compiler, node: Node, after: number): Node[] {
  const { is } = compiler;
  const { parent } = node;
  if (is(parent, "IfStatement")) return node === parent.expression ? [] : [parent.expression];
  if (is(parent, "ConditionalExpression")) return node === parent.condition ? [] : [parent.condition];
  if (isAssignment(compiler, parent)) return [];
  const siblings: Node[] = [];
  parent.forEachChild((child) => {
    if (child.pos >= node.pos) return true;
    // Whatever way a `try` block ends, control can get from it to `catch` and `finally`.
    if (child.end >= after)
      siblings.push(...(is(parent, "TryStatement") ? [child] : partsThatGoOn(compiler, child)));
    return false;
  });
  return siblings;
}

/** What can happen after `from` has been evaluated, on the way to `to`. */
function effectsBetween(compiler: Compiler, from: Node, to: Node): Effect[] {
  const found: (readonly Effect[])[] = [];
  for (let node = to; node.pos > from.pos && node.parent; node = node.parent) {
    for (const sibling of siblingsBefore(compiler, node, from.end))
      found.push(effectsIn(compiler, sibling).filter(({ end }) => end >= from.end));
    const { parent } = node;
    if (parent.pos <= from.pos) break;
    if (isLoop(compiler, parent)) found.push(effectsIn(compiler, parent));
    // A function runs at any later time.
    if (isFunctionScope(compiler, parent)) found.push([{ end: parent.end }]);
  }
  return found.flat();
}

function overwrites(compiler: Compiler, target: Expression, reference: Reference): boolean {
  const written = referenceOf(compiler, target);
  if (!written) return false;
  const isIndex = (step: Reference["path"][number]): boolean =>
    typeof step !== "string" && written.path.length === 0 && isSameVariable(compiler, step, written.root);
  return pathFrom(compiler, written, reference) !== undefined || reference.path.some(isIndex);
}

/** Whether code between the read of a reference and `spot` assigns to it by name. The compiler goes by this. */
export function isAssignedBefore(compiler: Compiler, reference: Reference, spot: Node): boolean {
  return effectsBetween(compiler, reference.node, spot).some(
    ({ target }) => target && overwrites(compiler, target, reference),
  );
}

/** Whether a reference can have changed in any way between its read and `spot`. */
export function mayChangeBefore(compiler: Compiler, reference: Reference, spot: Node): boolean {
  const { root, path } = reference;
  const effects = effectsBetween(compiler, reference.node, spot);
  if (effects.some(({ target }) => target && overwrites(compiler, target, reference))) return true;
  // A write to any property can go through another name for the owner, or through a setter.
  if (effects.every(({ target }) => compiler.is(target, "Identifier"))) return false;
  return path.length > 0 || (compiler.is(root, "Identifier") && isAssignedElsewhere(compiler, root, spot));
}
