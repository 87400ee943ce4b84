import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Err, isMatching, match, None, Ok, Option, P, Some, sumType } from "../src/index.js";

const takes = (pattern: unknown, value: unknown) =>
  match(value)
    .case(pattern, () => {})
    .safeParse().success;

const key = Symbol();
const Lookalike = sumType("Option", { Some: () => 1 });

const table: [name: string, pattern: unknown, taken: unknown[], left: unknown[]][] = [
  ["zero", 0, [0, -0], ["0", 0n, false, null]],
  ["NaN", NaN, [NaN], [0, undefined]],
  ["null", null, [null], [undefined]],
  ["a symbol", key, [key], [Symbol()]],
  ["{}", {}, [{}, [], () => {}, new Date()], [null, undefined, "", 1]],
  [
    "an object",
    { a: { b: 1 } },
    [{ a: { b: 1, c: 2 } }, Object.create({ a: { b: 1 } })],
    [{ a: null }, { a: {} }],
  ],
  ["a getter", { size: 0 }, [new Set()], [new Set([1])]],
  ["a length", { length: 1 }, [[0]], ["a"]],
  ["a symbol key", { [key]: 1 }, [{ [key]: 1 }], [{}, { [key]: 2 }]],
  ["a key named constructor", { constructor: 1 }, [{ constructor: 1 }], [{}]],
  ["an object without a prototype", Object.assign(Object.create(null), { a: 1 }), [{ a: 1 }], [{}]],
  ["an object of another realm", runInNewContext("({ a: [1] })"), [{ a: [1] }], [{ a: [] }]],
  ["a wildcard at a key", { a: P._ }, [{ a: undefined }], [{}]],
  ["undefined at a key", { a: undefined }, [{ a: undefined }], [{}, { a: null }]],
  ["P.optional", { a: P.optional(1) }, [{}, { a: undefined }, { a: 1 }], [{ a: 2 }, { a: null }]],
  ["P.optional that is not directly at the key", { a: P.or(P.optional(1)) }, [{ a: undefined }], [{}]],
  ["a pattern with a key named role", { a: { role: "optional" } }, [{ a: { role: "optional" } }], [{}]],
  ["[]", [], [[]], [[undefined], "", { length: 0 }]],
  [
    "a tuple",
    [1, P.optional(2)],
    [
      [1, 2],
      [1, undefined],
    ],
    [[1], [1, 2, 3], [2, 2]],
  ],
  ["P.rest alone", [P.rest], [[], [1, 2]], [{}]],
  ["P.rest first", [P.rest, 1], [[1], [0, 0, 1]], [[], [1, 0]]],
  [
    "P.rest between",
    [1, P.rest, 1],
    [
      [1, 1],
      [1, 0, 0, 1],
    ],
    [[1], [1, 1, 0]],
  ],
  ["P.rest last", [1, P.rest], [[1], [1, 0]], [[], [0, 1]]],
  ["P.array()", P.array(), [[], [1, "a"]], ["a", new Set()]],
  ["P.array(p)", P.array(P.number), [[], [1, 2]], [[1, "a"], new Array(1)]],
  ["P.array(undefined)", P.array(undefined), [[undefined]], [[1]]],
  ["P._", P._, [undefined, null, {}], []],
  ["P.string", P.string, [""], [Object(""), 1]],
  ["P.number", P.number, [0, NaN], [0n, "0"]],
  ["P.boolean", P.boolean, [true, false], [0]],
  ["P.bigint", P.bigint, [0n], [0]],
  ["P.symbol", P.symbol, [key], ["key"]],
  ["P.nullish", P.nullish, [null, undefined], [0, ""]],
  ["P.or", P.or(1, { a: 1 }), [1, { a: 1 }], [2, {}]],
  ["P.or()", P.or(), [], [undefined]],
  ["P.not", P.not({ a: 1 }), [{}, null], [{ a: 1 }]],
  ["P.range", P.range(1, 3), [1, 1.5, 3], [0.5, 4, NaN, "2", 2n, true]],
  ["P.range of bigints", P.range(1n, 1n), [1n], [1, 2n]],
  ["P.lt", P.lt(1), [0, -Infinity], [1, NaN, null, 0n]],
  ["P.lte", P.lte(1), [1], [2]],
  ["P.gt", P.gt(1n), [2n], [1n, 2]],
  ["P.gte", P.gte(0), [0, -0], [-1, NaN, []]],
  ["P.instanceOf", P.instanceOf(Error), [new TypeError()], [{ message: "" }, null]],
  ["P.when", P.when((value) => value), [1], [0]],
  ["a variant", Some, [Some(1)], [None(), Lookalike.Some(), { tag: "Some", value: 1 }, null]],
  ["a payload", { tag: "Some", value: 1 }, [Some(1)], [Some(2)]],
  [
    "a sum value",
    Some(1),
    [Some(1)],
    [Some(2), None(), Lookalike.Some(), { tag: "Some", value: 1 }, 1, null],
  ],
  ["a sum value without a payload", None(), [None()], [Some(undefined), undefined]],
  ["nested sum values", Ok(Some(P.gt(0))), [Ok(Some(1))], [Ok(Some(0)), Ok(None()), Ok(1), Err(Some(1))]],
  ["an object as a payload", Some({ a: 1 }), [Some({ a: 1, b: 2 })], [Some({ a: 2 }), Some(null)]],
  ["a computed payload", Lookalike.Some(), [Lookalike.Some()], [Some(1)]],
  ["P.variant", P.variant(Ok, [P._]), [Ok([1])], [Ok([]), Err([1]), { tag: "Ok", value: [1] }, null]],
  ["P.variant alone", P.variant(Some), [Some(1), Some(undefined)], [None()]],
  ["P.variant of undefined", P.variant(Some, undefined), [Some(undefined)], [Some(1)]],
  ["a RegExp", /^\d+$/, ["12"], ["1a", 12, ["12"], Object("12"), /^\d+$/]],
  ["a global RegExp", /a/g, ["a", "a", "ba"], ["b"]],
  ["a sticky RegExp", /a/y, ["a", "a"], ["ba"]],
  ["a RegExp of another realm", runInNewContext("/a/"), ["a"], ["b"]],
];

test.each(table)("%s", (_, pattern, taken, left) => {
  expect([...taken, ...left].filter((value) => takes(pattern, value))).toEqual(taken);
  expect([...taken, ...left].filter(isMatching(pattern))).toEqual(taken);
});

test("a RegExp's lastIndex is neither read nor moved", () => {
  const pattern = Object.assign(/a/g, { lastIndex: 5 });
  expect([takes(pattern, "a"), pattern.lastIndex]).toEqual([true, 5]);
});

test("isMatching answers with a boolean, even for undefined or a selection", () => {
  expect([isMatching(undefined, undefined), isMatching(1, undefined)]).toEqual([true, false]);
  expect(isMatching([P.select()], [0])).toBe(true);
});

test.each([new Date(), new Map(), String, () => true])("%s is refused as a pattern", (pattern) => {
  expect(() => takes(pattern, pattern)).toThrow("A function or instance is not a pattern");
});

test("a whole sum type is refused as a pattern", () => {
  expect(() => takes(Option, Option.None())).toThrow("use one of its variants, or P.when(Option.is)");
});

test("an async predicate or guard is refused", () => {
  const no = async () => false;
  expect(() => takes(P.when(no), 1)).toThrow("cannot be async");
  expect(() => match(1).case(1, no, () => 0)).toThrow("cannot be async");
});

test("P.rest is refused outside a tuple, or twice in one", () => {
  expect(() => takes(P.rest, [])).toThrow("P.rest can stand only in a tuple");
  expect(() => takes([P.rest, P.rest], [1, 2])).toThrow("only once");
});

test("bad arguments are refused when the matcher is made", () => {
  expect(() => P.range(2, 1)).toThrow("P.range(2, 1) is empty or reversed");
  expect(() => P.range(1, NaN)).toThrow(RangeError);
  expect(() => P.range(1, 2n as never)).toThrow("two bounds of one type");
  expect(() => P.lt(NaN)).toThrow("not NaN");
  expect(() => P.gt("1" as never)).toThrow("must be a number or a bigint");
  expect(() => P.variant(Some(1) as never, 1)).toThrow(
    "needs a constructor such as Some, but got Option.Some",
  );
  expect(() => P.when(1 as never)).toThrow("The predicate of P.when must be a function");
  expect(() => P.instanceOf({} as never)).toThrow("The class of P.instanceOf must be a function");
});
