// Nothing is wrong in this folder, until `npm run demo` adds a status to a copy of it.
export type Status = "placed" | "packed" | "shipped" | "delivered";
