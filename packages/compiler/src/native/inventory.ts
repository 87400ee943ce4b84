import { InventoryBuilder, type Inventory } from "../inventory.ts";
import type { Node, Nodes, SourceFile, Syntax } from "../nodes.ts";

/** What the native client's source file has beyond its declared type. */
interface EncodedFile {
  readonly view?: unknown;
  getOrCreateNodeAtIndex?(index: number): Node;
}

// The layout of an encoded AST. Its nodes are rows of a table, each before its children, and the file's is the second.
const VERSION = 10;
const HEADER = { version: 3, stringOffsets: 24, strings: 28, stringsEnd: 32, rows: 40 };
const ROW = { size: 28, kind: 0, next: 12, parent: 16, data: 20 };
const STRING_INDEX = 0xffffff;
const LIST = 0xffffffff;
const NOT_ASCII = /[\x80-\xff]/;

/**
 * Takes the inventory from the table in which the native compiler sends an AST. A walk would have the client make an
 * object for every node, which is most of the cost of a file that holds no match.
 * Undefined if the layout is not the one that we know.
 */
export function scannedInventory(syntax: Syntax, jsDocKind: number, file: SourceFile): Inventory | undefined {
  const { view, getOrCreateNodeAtIndex } = file as EncodedFile;
  if (!(view instanceof DataView) || !getOrCreateNodeAtIndex) return undefined;
  if (view.getUint8(HEADER.version) !== VERSION) return undefined;
  const numberAt = (offset: number): number => view.getUint32(offset, true);
  const rows = numberAt(HEADER.rows);
  const count = (view.byteLength - rows) / ROW.size;
  if (!Number.isInteger(count) || numberAt(rows + ROW.size + ROW.kind) !== file.kind) return undefined;

  const nodeAt = (index: number): Node => getOrCreateNodeAtIndex.call(file, index);
  const inventory = new InventoryBuilder(syntax, nodeAt);
  const offsets = numberAt(HEADER.stringOffsets);
  const strings = Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString(
    "latin1",
    numberAt(HEADER.strings),
    numberAt(HEADER.stringsEnd),
  );
  const { Identifier } = syntax.kinds;
  for (let index = 2; index < count;) {
    const row = rows + index * ROW.size;
    const kind = view.getUint32(row + ROW.kind, true);
    if (kind === Identifier) {
      const at = offsets + 4 * (view.getUint32(row + ROW.data, true) & STRING_INDEX);
      const name = strings.slice(view.getUint32(at, true), view.getUint32(at + 4, true));
      inventory.addName(NOT_ASCII.test(name) ? (nodeAt(index) as Nodes["Identifier"]).text : name, index);
      index++;
    } else if (kind === LIST || (kind !== jsDocKind && inventory.add(kind, index))) index++;
    else index = rowAfter(view, rows, index) || count;
  }
  return inventory;
}

/** The first row that is not of a node or its descendants, or 0. */
function rowAfter(view: DataView, rows: number, index: number): number {
  for (let at = index; at > 1; at = view.getUint32(rows + at * ROW.size + ROW.parent, true)) {
    const next = view.getUint32(rows + at * ROW.size + ROW.next, true);
    if (next !== 0) return next;
  }
  return 0;
}
