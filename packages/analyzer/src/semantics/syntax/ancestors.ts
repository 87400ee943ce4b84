import type { Compiler, Node } from "@casewise/compiler";

/**
 * Makes a search for the nearest ancestor that passes a test of syntax. It remembers the answer for each node on the
 * way, since a thousand tests joined by `||` are a tree as deep.
 */
export function ancestorSearch(
  test: (compiler: Compiler, ancestor: Node) => boolean,
): (compiler: Compiler, node: Node) => Node {
  const found = new WeakMap<Node, Node>();
  return (compiler, node) => {
    const way: Node[] = [];
    let at = node;
    for (; !found.has(at) && !test(compiler, at.parent); at = at.parent) way.push(at);
    const ancestor = found.get(at) ?? at.parent;
    for (const each of way) found.set(each, ancestor);
    return ancestor;
  };
}
