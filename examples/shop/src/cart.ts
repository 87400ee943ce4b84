interface ItemAdded {
  type: "added";
  sku: string;
}

// Planted: copied from ItemAdded, tag and all.
interface ItemRemoved {
  type: "added";
  line: number;
}

interface CartCleared {
  type: "cleared";
}

export type CartEvent = ItemAdded | ItemRemoved | CartCleared;
