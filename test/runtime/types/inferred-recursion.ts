// TypeScript 5.4 calls these declarations circular. There, the type is written out with `Sum`.
import { match, sumType, type Infer } from "casewise";
import { typeOf } from "./expect.js";

const Tree = sumType("Tree", { Leaf: () => {}, Node: (left: Tree, right: Tree) => ({ left, right }) });
type Tree = Infer<typeof Tree>;

export function recursive(tree: Tree): number {
  // @ts-expect-error not a tree
  Tree.Node(Tree.Leaf(), 1);
  return match(tree, {
    Leaf: () => 1,
    Node: ({ left, right }) => {
      typeOf(left).is<Tree>();
      return recursive(left) + recursive(right);
    },
  });
}

const Count = sumType(
  "Count",
  { Of: (n: number) => n },
  {
    next(): Count {
      return Count.Of(this.value + 1);
    },
  },
);
type Count = Infer<typeof Count>;

typeOf(Count.Of(1).next().next().value).is<number>();
