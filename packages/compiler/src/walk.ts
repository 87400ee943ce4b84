import type { Node } from "./nodes.ts";

/** Visits every node under `root`, in no set order. It keeps its own stack, since a long chain of calls is a deep tree. */
export function walk(root: Node, visit: (node: Node) => "skip" | void): void {
  const pending = [root];
  const push = (child: Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) !== "skip") node.forEachChild(push);
  }
}

/** The nodes under `root` that pass a test, in source order. */
export function findAll<Found extends Node>(root: Node, test: (node: Node) => node is Found): Found[] {
  const found: Found[] = [];
  walk(root, (node) => void (test(node) && found.push(node)));
  return found.sort((a, b) => a.pos - b.pos);
}
