import { inSourceOrder, type Compiler, type Expression, type Node, type Nodes } from "@casewise/compiler";
import { ends, statementsAfter } from "../../../semantics/syntax/control-flow.ts";
import { unwrap } from "../../../semantics/syntax/expressions.ts";
import type { Outline } from "../../../semantics/syntax/outline.ts";

type If = Nodes["IfStatement"];

export interface Link {
  readonly node: If | Nodes["ConditionalExpression"];
  readonly condition: Expression;
}

/** Conditions of which each is tested only if all before it fail. */
export interface Chain {
  readonly links: readonly Link[];
  /** What runs if all fail, and only then. */
  readonly rest: readonly Node[];
}

/** Every `if` and ternary of a file is in exactly one chain. */
export function chainsIn(compiler: Compiler, outline: Outline): Chain[] {
  const taken = new Set<Node>();
  const chains: Chain[] = [];
  const heads = [...outline.ofKind("IfStatement"), ...outline.ofKind("ConditionalExpression")];
  for (const head of heads.sort(inSourceOrder)) {
    if (taken.has(head)) continue;
    const chain = compiler.is(head, "IfStatement")
      ? chainOfIfs(compiler, head)
      : chainOfTernaries(compiler, head);
    for (const { node } of chain.links) taken.add(node);
    chains.push(chain);
  }
  return chains;
}

function chainOfIfs(compiler: Compiler, head: If): Chain {
  const { is } = compiler;
  const links: If[] = [];
  const leaves = ({ thenStatement }: If): boolean => ends(compiler, thenStatement);
  let rest: readonly Node[] = [head, ...statementsAfter(compiler, head)];
  for (let node = rest[0]; is(node, "IfStatement"); node = rest[0]) {
    links.push(node);
    const { elseStatement: other } = node;
    const after = leaves(node) ? rest.slice(1) : [];
    if (!other) rest = after;
    else if (!is(other, "Block")) rest = [other, ...after];
    else {
      const [first, second] = other.statements;
      // An `else` that starts with an `if` and then goes on is no link.
      const goesOn = second !== undefined && is(first, "IfStatement") && !leaves(first);
      rest = !first || goesOn ? [other] : [...other.statements, ...after];
    }
  }
  return { links: links.map((node) => ({ node, condition: node.expression })), rest };
}

/**
 * Whether it says nothing of the values that it leaves, or merely throws below. Early exits and then one test are no
 * list of cases, so the last two `if`s must both leave, or be joined by `else`.
 */
export function isOpenEnded(compiler: Compiler, { links, rest }: Chain): boolean {
  const { is } = compiler;
  const [before, last] = links.slice(-2).map(({ node }) => node);
  if (!is(before, "IfStatement") || !is(last, "IfStatement")) return false;
  const onlyThrows = rest.length === 1 && is(rest[0], "ThrowStatement") && !last.elseStatement;
  return (
    (rest.length === 0 || onlyThrows) &&
    (before.elseStatement !== undefined || ends(compiler, last.thenStatement))
  );
}

function chainOfTernaries(compiler: Compiler, head: Nodes["ConditionalExpression"]): Chain {
  const links: Link[] = [];
  let node: Expression = head;
  for (; compiler.is(node, "ConditionalExpression"); node = unwrap(compiler, node.whenFalse))
    links.push({ node, condition: node.condition });
  const last = links.at(-1)?.node as Nodes["ConditionalExpression"];
  return { links, rest: [last.whenFalse] };
}
