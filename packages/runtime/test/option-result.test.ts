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
