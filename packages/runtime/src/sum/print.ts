import { hasFields, isPlain } from "../values.js";

/** A payload as `String` gives it, but plain objects and arrays as JSON. It never throws. */
export function print(payload: unknown): string {
  try {
    const isData = Array.isArray(payload) || (hasFields(payload) && isPlain(payload));
    return isData ? JSON.stringify(payload, withBigInts) : String(payload);
  } catch {
    // A cycle, or a payload whose own conversion throws.
    return "…";
  }
}

const withBigInts = (_key: string, value: unknown): unknown =>
  typeof value === "bigint" ? `${value}n` : value;
