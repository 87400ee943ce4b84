import {
  findAll,
  memoizePer,
  walk,
  type Compiler,
  type Expression,
  type Node,
  type Nodes,
} from "@casewise/compiler";
import type { Purpose } from "../../model/match.ts";
import { ancestorSearch } from "../syntax/ancestors.ts";
import { isAssignedElsewhere, writtenBy } from "../syntax/assignments.ts";
import { enclosingFunction, ends, isFunctionScope, isLoop } from "../syntax/control-flow.ts";
import { asMethodCall } from "../syntax/expressions.ts";
import { isGlobal } from "../syntax/library.ts";
import { isSameVariable, pathFrom, referenceOf, type Reference } from "./reference.ts";

/** Something that can change a value: a write to `target`, or else code that is out of sight. */
interface Effect {
  /** Where it has happened by. */
  readonly end: number;
  readonly target?: Expression;
  /** The name of a method that changes nothing if it is the standard one. */
  readonly query?: Nodes["Identifier"] | undefined;
}

const HANDS_OVER = [
  "NewExpression",
  "TaggedTemplateExpression",
  "AwaitExpression",
  "YieldExpression",
  "SpreadElement",
  // A class runs its static parts at once.
  "ClassDeclaration",
  "ClassExpression",
] as const;

function runsOtherCode({ is }: Compiler, node: Node): boolean {
  if (is(node, "CallExpression")) return node.expression.getText() !== "Array.isArray";
  // An iterator is code too, and `for await` waits.
  return is(node, "ForOfStatement") || HANDS_OVER.some((kind) => is(node, kind));
}

const QUERIES = /^(startsWith|endsWith|includes|indexOf|has|to(Locale)?(Lower|Upper)Case|trim(Start|End)?)$/;

function queryIn(compiler: Compiler, node: Node): Effect["query"] {
  const name = asMethodCall(compiler, node)?.name;
  return name && QUERIES.test(name.text) ? name : undefined;
}

const effectsIn = memoizePer((compiler: Compiler, root: Node): readonly Effect[] => {
  const effects: Effect[] = [];
  walk(root, (node) => {
    if (isFunctionScope(compiler, node) || compiler.isTypeKind(node.kind)) return "skip";
    const { end } = node;
    if (runsOtherCode(compiler, node)) effects.push({ end, query: queryIn(compiler, node) });
    // `var` can declare a name again.
    if (compiler.is(node, "VariableDeclarationList") && node.getText().startsWith("var"))
      for (const { name, end } of node.declarations)
        for (const target of findAll(name, (each) => compiler.is(each, "Identifier")))
          effects.push({ end, target });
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
  // Every label is tried before the default, wherever that stands, and before any case falls through from there.
  const siblings: Node[] =
    is(parent, "CaseBlock") &&
    parent.clauses.some((each) => is(each, "DefaultClause") && each.pos <= node.pos)
      ? parent.clauses.flatMap((each) =>
          is(each, "CaseClause") && each.pos > node.pos ? each.expression : [],
        )
      : [];
  parent.forEachChild((child) => {
    if (child.pos >= node.pos) return true;
    // Whatever way a `try` block ends, control can get from it to `catch` and `finally`.
    if (child.end >= after)
      siblings.push(...(is(parent, "TryStatement") ? [child] : partsThatGoOn(compiler, child)));
    return false;
  });
  return siblings;
}

const holderOfOperators = ancestorSearch(
  ({ is }, node) => !is(node, "BinaryExpression") && !is(node, "ParenthesizedExpression"),
);

const operationsIn = memoizePer((compiler: Compiler, holder: Node) => {
  const operands: Node[] = [];
  holder.forEachChild((child) => void (compiler.is(child, "BinaryExpression") && operands.push(child)));
  return operands;
});

/** The whole of the expression that `node` is an operand of, if that has no effect. It spares a long one a climb for each. */
function withPureOperators(compiler: Compiler, node: Node): Node {
  const whole = operationsIn(compiler, holderOfOperators(compiler, node)).find(
    ({ pos, end }) => pos <= node.pos && node.end <= end,
  );
  return whole && effectsIn(compiler, whole).length === 0 ? whole : node;
}

/** What can happen after `from` has been evaluated, on the way to `to`. */
function effectsBetween(compiler: Compiler, from: Node, to: Node): Effect[] {
  const found: (readonly Effect[])[] = [];
  for (let node = withPureOperators(compiler, to); node.pos > from.pos && node.parent; node = node.parent) {
    for (const sibling of siblingsBefore(compiler, node, from.end))
      found.push(effectsIn(compiler, sibling).filter(({ end }) => end >= from.end));
    const { parent } = node;
    const isOnce = compiler.is(parent, "ForStatement") && from.end <= (parent.initializer?.end ?? 0);
    if (isLoop(compiler, parent) && (parent.pos > from.pos || isOnce))
      found.push(effectsIn(compiler, parent));
    if (parent.pos <= from.pos) break;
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
function isAssignedBefore(compiler: Compiler, reference: Reference, spot: Node): boolean {
  return effectsBetween(compiler, reference.node, spot).some(
    ({ target }) => target && overwrites(compiler, target, reference),
  );
}

/** Whether a reference can have changed in any way between its read and `spot`. */
function mayChangeBefore(compiler: Compiler, reference: Reference, spot: Node): boolean {
  const { root, path } = reference;
  const effects = effectsBetween(compiler, reference.node, spot);
  if (effects.some(({ target }) => target && overwrites(compiler, target, reference))) return true;
  // A write to any property can go through another name for the owner, or through a setter.
  const others = effects.filter(({ target }) => !compiler.is(target, "Identifier"));
  if (others.length === 0) return false;
  if (path.length === 0 && !(compiler.is(root, "Identifier") && isAssignedElsewhere(compiler, root, spot)))
    return false;
  return others.some(({ query }) => !query) || others.some(({ query }) => !isStandard(compiler, query));
}

function isStandard(compiler: Compiler, name: Effect["query"]): boolean {
  const symbol = name && compiler.symbolAt(name);
  return symbol !== undefined && isGlobal(compiler, symbol);
}

const holds = (outer: Node, inner: Node): boolean => outer.pos <= inner.pos && inner.end <= outer.end;

/**
 * A `case` label or an `else if` is tested before the branches that stand above it run. So for `other`, which may come
 * after those, a read in it counts as made at the head of the statement.
 */
function headAbove(compiler: Compiler, read: Node, other: Node): Expression | undefined {
  const { is } = compiler;
  let head: Expression | undefined;
  for (let node = read; !holds(node, other); node = node.parent) {
    const { parent } = node;
    if (is(parent, "IfStatement") && node === parent.elseStatement && !holds(parent, other))
      head = parent.expression;
    if (
      is(parent, "CaseClause") &&
      node === parent.expression &&
      !isInLabelOf(compiler, parent.parent, other)
    )
      head = parent.parent.parent.expression;
  }
  return head;
}

function isInLabelOf({ is }: Compiler, block: Nodes["CaseBlock"], inner: Node): boolean {
  if (!holds(block, inner)) return false;
  let node = inner;
  while (node.parent.parent !== block) node = node.parent;
  return is(node.parent, "CaseClause") && node === node.parent.expression;
}

/** Where the stretch of code that can run between two reads starts and ends. `first` is the higher in the text. */
function inOrderOfRunning(
  compiler: Compiler,
  first: Expression,
  second: Expression,
): [Expression, Expression] {
  const head = headAbove(compiler, second, first);
  return head && head.end <= first.pos
    ? [head, first]
    : [headAbove(compiler, first, second) ?? first, second];
}

/**
 * Whether what was read at `tested` is still so at `other`, or was already. `tested` is `other` or a part of it.
 * For `coverage`, that is believed as far as the compiler would believe it.
 */
export function holdsSameValue(
  compiler: Compiler,
  tested: Reference,
  other: Reference,
  purpose: Purpose,
): boolean {
  const [first, second] =
    tested.node.pos <= other.node.pos ? [tested.node, other.node] : [other.node, tested.node];
  if (purpose === "proof") {
    const [from, to] = inOrderOfRunning(compiler, first, second);
    return !mayChangeBefore(compiler, { ...tested, node: from }, to);
  }
  return enclosingFunction(compiler, first) === enclosingFunction(compiler, second)
    ? !isAssignedBefore(compiler, { ...tested, node: first }, second)
    : !mayChangeBefore(compiler, { ...other, node: first }, second);
}
