import { expect, test } from "vitest";
import { Err, None, Ok, Option, Result, Some } from "../src/index.js";

const unreachable = () => expect.unreachable();

test("Some passes its value on, even a missing one", () => {
  expect(Some(2).map((n) => n + 1)).toStrictEqual(Option.Some(3));
  expect(Some(2).flatMap(() => None())).toStrictEqual(Option.None());
  expect(Some(2).unwrap()).toBe(2);
  expect(Some(undefined).unwrapOr(1)).toBeUndefined();
});

test("None skips every step", () => {
  expect(None().map(unreachable).flatMap(unreachable).unwrapOr(1)).toBe(1);
  expect(() => None().unwrap()).toThrow("Cannot unwrap Option.None.");
});

test("Ok passes its value on", () => {
  expect(Ok(2).map((n) => n + 1)).toStrictEqual(Result.Ok(3));
  expect(Ok(2).flatMap((n) => Err(n))).toStrictEqual(Result.Err(2));
  expect([Ok(2).unwrap(), Ok(0).unwrapOr(1)]).toEqual([2, 0]);
});

test("Err skips every step and keeps its error", () => {
  const failed = Err("offline").map(unreachable).flatMap(unreachable);
  expect(failed.unwrapOr(1)).toBe(1);
  expect(() => failed.unwrap()).toThrow(expect.objectContaining({ name: "MatchError", cause: "offline" }));
});

test("they print as they are written", () => {
  expect([Some(2), None(), Ok(Some(2)), Err("no")].map(String)).toEqual([
    "Some(2)",
    "None",
    "Ok(Some(2))",
    "Err(no)",
  ]);
});

test("each variant knows itself", () => {
  expect([Some(1), None()].map((option) => [option.isSome(), option.isNone()])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect([Ok(1), Err(1)].map((result) => [result.isOk(), result.isErr()])).toEqual([
    [true, false],
    [false, true],
  ]);
});

test("an option is filtered, replaced and turned into a result", () => {
  expect([Some(1), Some(0)].map((option) => option.filter((n) => n))).toStrictEqual([Some(1), None()]);
  expect(None().filter(unreachable)).toStrictEqual(None());
  expect(() => Some(1).filter(async () => false)).toThrow("cannot be async");
  expect([Some(1).orElse(unreachable), None().orElse(() => Some(2))]).toStrictEqual([Some(1), Some(2)]);
  expect([Some(1).okOr("no"), None().okOr("no")]).toStrictEqual([Ok(1), Err("no")]);
});

test("fromNullable keeps every other falsy value", () => {
  expect([null, undefined, 0, "", false].map(Option.fromNullable)).toStrictEqual([
    None(),
    None(),
    Some(0),
    Some(""),
    Some(false),
  ]);
});

test("an error is mapped or recovered from", () => {
  expect(Ok(1).mapErr(unreachable).orElse(unreachable)).toStrictEqual(Ok(1));
  expect(Err(1).mapErr((n) => n + 1)).toStrictEqual(Err(2));
  expect(Err(1).orElse((n) => Ok([n]))).toStrictEqual(Ok([1]));
});

test("Result.try catches whatever its step throws", () => {
  expect(Result.try(() => 1)).toStrictEqual(Ok(1));
  expect(Result.try(() => JSON.parse("{"))).toStrictEqual(Err(expect.any(SyntaxError)));
  expect(() => Result.try(1 as never)).toThrow("The argument of Result.try must be a function");
});

test("Result.all stops at the first error", () => {
  function* steps() {
    yield* [Ok(1), Err("first")];
    unreachable();
  }
  expect(Result.all(steps())).toStrictEqual(Err("first"));
  expect([Result.all([Ok(1), Ok("a")]), Result.all([])]).toStrictEqual([Ok([1, "a"]), Ok([])]);
});

test("the types stay frozen, and list only their tags", () => {
  expect([Option, Result].map(Object.keys)).toEqual([
    ["Some", "None"],
    ["Ok", "Err"],
  ]);
  expect([Option, Result].every(Object.isFrozen)).toBe(true);
});
