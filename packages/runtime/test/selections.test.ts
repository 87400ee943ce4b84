import { expect, test, vi } from "vitest";
import { Err, match, None, Ok, P, Some } from "../src/index.js";

/** The arguments that the handler of a lone arm gets. */
const received = (pattern: unknown, value: unknown) =>
  match(value)
    .case(pattern, (...args: unknown[]) => args)
    .parse();

const key = Symbol();
const list: object = {
  get next() {
    return P.optional(list);
  },
};

const table: [name: string, pattern: unknown, value: unknown, selection: unknown][] = [
  ["the subject", P.select(), 1, 1],
  ["undefined", { a: P.select() }, { a: undefined }, undefined],
  ["with a pattern", [P.select(P.number)], [1], 1],
  ["by name", { a: P.select("x"), b: [P.rest, P.select("y")] }, { a: 1, b: [2, 3] }, { x: 1, y: 3 }],
  ["by an empty name", P.select(""), 1, { "": 1 }],
  ["inside a selection", P.select("all", [P.select("one")]), [1], { all: [1], one: 1 }],
  ["in a payload", Ok(Some(P.select())), Ok(Some(1)), 1],
  ["in P.variant", P.variant(Err, P.select("why", "late")), Err("late"), { why: "late" }],
  ["at a symbol key", { [key]: P.select() }, { [key]: 1 }, 1],
  ["each element", P.array({ a: P.select() }), [{ a: 1 }, { a: [2] }], [1, [2]]],
  ["no element", P.array([P.select("a"), Some(P.select("b"))]), [], { a: [], b: [] }],
  ["elements of elements", P.array(P.array(P.select())), [[1, 2], []], [[1, 2], []]],
  ["an absent key", { a: P.optional(P.select()) }, {}, undefined],
  ["below an absent key", { a: P.optional({ [key]: P.select("x") }) }, {}, { x: undefined }],
  ["either alternative", P.or(Ok(P.select()), Err(P.select())), Err(1), 1],
  ["the other alternative", P.or(P.variant(Some, P.select("x")), None()), None(), { x: undefined }],
  [
    "not from an alternative that fails",
    P.or([P.select("x"), 0], [P._, P.select("y")]),
    [1, 2],
    { x: undefined, y: 2 },
  ],
  ["beside a pattern that refers to itself", [P.select(), list], [1, { next: {} }], 1],
];

test.each(table)("selects %s", (_, pattern, value, selection) => {
  expect(received(pattern, value)).toStrictEqual([selection, value]);
});

test("a selection needs its key and its pattern", () => {
  expect(() => received({ a: P.select() }, {})).toThrow("No arm matches");
  expect(() => received(P.select("a", undefined), 1)).toThrow("No arm matches");
});

test("without a selection, a handler gets one argument", () => {
  expect(received(P.or({ a: P.optional(1) }, P.array(1)), {})).toEqual([{}]);
  expect(received(P.array({ a: 1 }), [])).toEqual([[]]);
});

test("a selection named __proto__ stays data", () => {
  const [selection] = received(P.select("__proto__"), { admin: true });
  expect(Object.entries(selection as object)).toEqual([["__proto__", { admin: true }]]);
});

test("the guard gets what the handler gets", () => {
  const [guard, handler] = [vi.fn(() => true), vi.fn()];
  match([1]).case([P.select()], guard, handler).parse();
  expect([guard.mock.calls, handler.mock.calls]).toEqual([[[1, [1]]], [[1, [1]]]]);
  expect([guard.mock.contexts, handler.mock.contexts]).toEqual([[undefined], [undefined]]);
});

test("an arm that fails leaves nothing to later arms", () => {
  const failed = match([1, 2] as number[])
    .case([P.select("a"), 0], () => [])
    .case(
      [P.select("b"), P._],
      () => false,
      () => [],
    );
  const args = (...all: unknown[]) => all;
  expect(failed.case([P._, P.select("c")], args).parse()).toStrictEqual([{ c: 2 }, [1, 2]]);
  expect(failed.case(P._, args).parse()).toEqual([[1, 2]]);
  expect(failed.default(args).parse()).toEqual([[1, 2]]);
});

test("a match inside a predicate keeps its selections to itself", () => {
  const pattern = [P.select("outer"), P.when((value) => received(P.select("inner"), value))];
  expect(received(pattern, [1, 2])[0]).toStrictEqual({ outer: 1 });
});

test.each([
  ["two anonymous", [P.select(), P.select()], [1, 2]],
  ["anonymous and named", [P.select(), P.select("b")], [1, 2]],
  ["one name twice", [P.select("a"), P.select("a")], [1, 2]],
  ["two in each element", P.array([P.select(), P.select()]), [[1, 2]]],
  ["anonymous in one alternative, named in another", P.or([P.select()], P.select("a")), 1],
])("refuses %s", (_, pattern, value) => {
  expect(() => received(pattern, value)).toThrow("Each P.select needs a name of its own");
});

test("returnType changes nothing at run time", () => {
  const chain = match(1)
    .returnType<number>()
    .case(1, () => 2);
  expect(chain.returnType<number>().parse()).toBe(2);
});
