import { append } from "./collections.ts";
import type { Node, Nodes, SourceFile, Syntax } from "./nodes.ts";
import { walk } from "./walk.ts";

export const LISTED_KINDS = [
  "ArrayLiteralExpression",
  "BinaryExpression",
  "BindingElement",
  "CallExpression",
  "ConditionalExpression",
  "ElementAccessExpression",
  "IfStatement",
  "ImportDeclaration",
  "ImportEqualsDeclaration",
  "JsxExpression",
  "NewExpression",
  "ObjectLiteralExpression",
  "SwitchStatement",
  "TypeAliasDeclaration",
  "VariableDeclaration",
] as const;

export type ListedKind = (typeof LISTED_KINDS)[number];

/** What the code of a file is made of. It has nothing from inside a type, an import or a comment. Lists are in source order. */
export interface Inventory {
  ofKind<Name extends ListedKind>(kind: Name): Nodes[Name][];
  named(test: (name: string) => boolean): Nodes["Identifier"][];
}

/** Collects an inventory. A `Place` stands for a node, so that no node need be made before someone asks for it. */
export class InventoryBuilder<Place> implements Inventory {
  readonly #syntax: Syntax;
  readonly #nodeAt: (place: Place) => Node;
  readonly #byKind = new Map<number, Place[]>();
  readonly #byName = new Map<string, Place[]>();

  constructor(syntax: Syntax, nodeAt: (place: Place) => Node) {
    this.#syntax = syntax;
    this.#nodeAt = nodeAt;
    for (const kind of LISTED_KINDS) this.#byKind.set(syntax.kinds[kind], []);
  }

  /** Tells whether the node's children belong in the inventory too. */
  add(kind: number, place: Place): boolean {
    const { kinds, isTypeKind } = this.#syntax;
    this.#byKind.get(kind)?.push(place);
    return kind !== kinds.ImportDeclaration && kind !== kinds.TypeAliasDeclaration && !isTypeKind(kind);
  }

  addName(name: string, place: Place): void {
    append(this.#byName, name, place);
  }

  ofKind<Name extends ListedKind>(kind: Name): Nodes[Name][] {
    return this.#nodesAt(this.#byKind.get(this.#syntax.kinds[kind]) ?? []) as Nodes[Name][];
  }

  named(test: (name: string) => boolean): Nodes["Identifier"][] {
    const lists: Place[][] = [];
    this.#byName.forEach((places, name) => test(name) && lists.push(places));
    return this.#nodesAt(lists.flatMap((places) => places)) as Nodes["Identifier"][];
  }

  #nodesAt(places: readonly Place[]): Node[] {
    return places.map((place) => this.#nodeAt(place)).sort(inSourceOrder);
  }
}

/** Of two nodes that start together, the outer one is first. */
export function inSourceOrder(a: Node, b: Node): number {
  return a.pos - b.pos || b.end - a.end;
}

export function walkedInventory(syntax: Syntax, file: SourceFile): Inventory {
  const inventory = new InventoryBuilder<Node>(syntax, (node) => node);
  const { Identifier } = syntax.kinds;
  walk(file, (node) => {
    if (node.kind !== Identifier) return inventory.add(node.kind, node) ? undefined : "skip";
    inventory.addName((node as Nodes["Identifier"]).text, node);
    return "skip";
  });
  return inventory;
}
