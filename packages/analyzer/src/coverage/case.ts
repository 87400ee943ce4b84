import type { Case } from "../model/case.ts";

export const ANY_CASE: Case = { kind: "any" };

export function innerCases(missing: Case): readonly Case[] {
  if (missing.kind === "object") return missing.fields.map(([, field]) => field);
  if (missing.kind === "array") return missing.elements;
  return missing.kind === "oneOf" ? missing.options : [];
}

/** The case with every array that is only an example replaced by all that it stands for. */
export function generalised(missing: Case): Case {
  if (missing.kind === "array") {
    const array = missing.widened ?? missing;
    return { ...array, elements: array.elements.map(generalised) };
  }
  if (missing.kind === "oneOf") return { ...missing, options: missing.options.map(generalised) };
  if (missing.kind !== "object") return missing;
  return { ...missing, fields: missing.fields.map(([key, field]) => [key, generalised(field)]) };
}

export function holdsExample(missing: Case): boolean {
  return (
    (missing.kind === "array" && missing.widened !== undefined) || innerCases(missing).some(holdsExample)
  );
}

/** How many cases `expand` gives. */
export function countOf(missing: Case): number {
  const counts = innerCases(missing).map(countOf);
  return missing.kind === "oneOf" ? counts.reduce((a, b) => a + b, 0) : counts.reduce((a, b) => a * b, 1);
}

/** The first `limit` cases that are free of `oneOf`. */
export function expand(missing: Case, limit: number): Case[] {
  if (missing.kind === "oneOf")
    return missing.options
      .slice(0, limit)
      .flatMap((each) => expand(each, limit))
      .slice(0, limit);
  if (missing.kind !== "object" && missing.kind !== "array") return [missing];
  let rows: Case[][] = [[]];
  for (const inner of innerCases(missing)) {
    const options = expand(inner, limit);
    rows = rows.flatMap((row) => options.map((option) => [...row, option])).slice(0, limit);
  }
  return rows.map((row) =>
    missing.kind === "array"
      ? { ...missing, elements: row }
      : { ...missing, fields: missing.fields.map(([key], at) => [key, row[at] ?? ANY_CASE]) },
  );
}

/** Whether the case is one that the type spells out, with no "any other" in it. */
export function isListed(missing: Case): boolean {
  if (missing.kind === "interval" || missing.kind === "other") return false;
  if (missing.kind === "primitive") return missing.whole;
  if (missing.kind === "value" && !missing.listed) return false;
  return innerCases(missing).every(isListed);
}

const KIND_ORDER = ["value", "interval", "primitive", "object", "array", "oneOf", "any", "other", "absent"];
const VALUE_ORDER = ["boolean", "number", "bigint", "string", "object", "undefined"];

function compareBy<Item>(a: Item, b: Item): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** An order that depends on the cases alone, never on the order in which a compiler lists a union. */
export function compareCases(a: Case, b: Case): number {
  const byKind = KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind);
  if (byKind !== 0) return byKind;
  const [keysA, keysB] = [sortKeys(a), sortKeys(b)];
  for (const [at, key] of keysA.entries()) {
    const other = keysB[at];
    if (other === undefined) return 1;
    const order =
      typeof key === "object" && typeof other === "object" ? compareCases(key, other) : compareBy(key, other);
    if (order !== 0) return order;
  }
  return keysA.length - keysB.length;
}

function sortKeys(missing: Case): (string | number | bigint | Case)[] {
  switch (missing.kind) {
    case "value": {
      const { value, symbol } = missing;
      const isOrdered = typeof value === "bigint" || typeof value === "string" || typeof value === "number";
      const key = Number.isNaN(value)
        ? Infinity
        : isOrdered
          ? value
          : typeof value === "boolean"
            ? Number(value)
            : "";
      return [VALUE_ORDER.indexOf(typeof value), key, symbol?.name ?? ""];
    }
    case "interval":
      return [missing.typeOf, missing.above ?? -Infinity];
    case "primitive":
      return [missing.typeOf, missing.name ?? ""];
    case "object":
      return [
        missing.instanceOf?.name ?? "",
        ...missing.fields.flatMap(([key, field]) => [typeof key === "string" ? key : key.name, field]),
        ...(missing.fields.length ? [] : [missing.name ?? ""]),
      ];
    case "array":
      return [missing.elements.length, missing.restAt ?? -1, ...missing.elements];
    default:
      return [...innerCases(missing)];
  }
}
