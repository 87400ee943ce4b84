import { memoize, type Node, type Nodes } from "@casewise/compiler";

/** What an interface, a class, an alias and a type literal have, as far as they have it. */
export interface Declaration extends Node {
  readonly name?: Node;
  readonly type?: Declaration;
  readonly members?: readonly Node[];
}

/** The object types that a block declares, by name. */
export const declaredIn = memoize((block: Node & { statements?: readonly Declaration[] }) => {
  const bodies = new Map<string, Declaration>();
  for (const statement of block.statements ?? []) {
    const body = statement.members ? statement : statement.type;
    // A function's `type` is what it returns.
    if (statement.name && body?.members && !(statement as Partial<Nodes["ArrowFunction"]>).parameters)
      bodies.set(statement.name.getText(), body);
  }
  return bodies;
});
