import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Err, None, Ok, Option, Result, revive, Some, sumType, type Sum } from "../src/index.js";

type Tree = Sum<"Tree", { Leaf: Option<number>; Node: { left: Tree; right: Tree }; Empty: void }>;
const Tree = sumType("Tree", {
  Leaf: (weight: Option<number>) => weight,
  Node: (left: Tree, right: Tree) => ({ left, right }),
  Empty: () => {},
});

test("JSON stored in format version 1 opens whole, and is written back the same", () => {
  // The first release wrote this file. Never regenerate it.
  const text = readFileSync(new URL("stored-v1.jsonl", import.meta.url), "utf8");
  const lines = text.trimEnd().split(/\r?\n/);
  const values = [
    Tree.Empty(),
    Tree.Node(Tree.Leaf(Some(1)), Tree.Node(Tree.Leaf(None()), Tree.Empty())),
    Ok([Some("é\n"), Some(null), Some(undefined)]),
    Err({ code: 404, retry: None() }),
  ];
  expect(lines.map((line) => revive(JSON.parse(line), [Tree, Option, Result]))).toStrictEqual(values);
  expect(values.map((value) => JSON.stringify(value))).toEqual(lines);
  expect(Tree.from(lines[0])).toStrictEqual(Tree.Empty());
  expect(Result.from(lines[3])).toStrictEqual(Err({ code: 404, retry: { tag: "None" } }));
});

test("copies its input, and freezes only sum values", () => {
  const data = { items: [{ tag: "Some", value: { a: 1 } }] };
  const before = structuredClone(data);
  const copy = revive(data, [Option]) as typeof data;
  expect(data).toStrictEqual(before);
  expect(copy.items[0]!.value).not.toBe(data.items[0]!.value);
  expect([copy, copy.items, copy.items[0], copy.items[0]!.value].map(Object.isFrozen)).toEqual([
    false,
    false,
    true,
    false,
  ]);
});

test.each([
  { tag: "Ok", value: 1 },
  { tag: "Some", value: 1, note: "more" },
  { tag: "constructor" },
  { tag: ["Some"] },
  Object.assign(Object.create(null), { a: 1 }),
  Object.assign(new Array(3), { 1: 1 }),
])("%j stays plain data", (data) => {
  expect(revive([data], [Option])).toStrictEqual([data]);
});

test.each([null, undefined, '{"tag":"None"}', new Date(), new Map(), Some(1), String])(
  "%s is kept as it is",
  (value) => {
    expect(revive(value, [Option])).toBe(value);
  },
);

test("keeps cycles and shared parts", () => {
  const shared = { tag: "None" };
  const cycle = { tag: "Some", value: [shared, shared] as unknown[] };
  cycle.value.push(cycle);
  const copy = revive(cycle, [Option]) as Some<unknown[]>;
  expect(copy).toBeInstanceOf(Some);
  expect(copy.value[0]).toBe(copy.value[1]);
  expect(copy.value[2]).toBe(copy);
});

test("needs no stack for deep data", () => {
  let data: unknown = 0;
  for (let i = 0; i < 50_000; i++) data = { tag: "Some", value: [data] };
  let depth = 0;
  for (let at = revive(data, [Option]); at instanceof Some; at = (at.value as unknown[])[0]) depth++;
  expect(depth).toBe(50_000);
});

test("a __proto__ key stays data", () => {
  const copy = revive(JSON.parse('{"__proto__":{"tag":"Some","value":1}}'), [Option]) as object;
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  expect(Object.entries(copy)).toStrictEqual([["__proto__", Some(1)]]);
});

test("refuses types that share a tag, but not one type twice", () => {
  const Amount = sumType("Amount", { None: () => {} });
  expect(() => revive(0, [Option, Amount])).toThrow(
    'revive cannot tell Option and Amount apart: both have a variant named "None".',
  );
  expect(revive({ tag: "None" }, [Option, Option])).toStrictEqual(None());
});

test.each([[undefined], [Option], [[Some]], [[{ from() {} }]], [[null]]])(
  "refuses what is no list of sum types: %#",
  (types) => {
    expect(() => revive(0, types as never)).toThrow("revive needs a list of sum types");
  },
);
