import { inspect } from "node:util";
import { expect, test } from "vitest";
import { match, MatchError, Some } from "../src/index.js";

const cycle = { secret: 1n, self: {} };
cycle.self = cycle;

test.each([
  [Some("secret"), "Option.Some"],
  [cycle, "an object"],
  [Object.create(null), "an object"],
  [["secret"], "an array"],
  ["secret", "a string"],
  [1n, "a bigint"],
  [Symbol("secret"), "a symbol"],
  [null, "null"],
])("holds input %# and names only its kind", (input: unknown, kind) => {
  const { error } = match(input).safeParse();
  expect(error).toBeInstanceOf(MatchError);
  expect(error?.input).toBe(input);
  expect(String(error)).toBe(`MatchError: No arm matches ${kind}.`);
  expect(inspect(error) + JSON.stringify(error)).not.toContain("secret");
});

test("a matcher object names the tag, unless it is too long to be one", () => {
  expect(() => match("paid" as "sent", { sent: () => 0 })).toThrow('No arm matches "paid".');
  expect(() => match({ ...cycle, code: 2 as 1 }, "code", { 1: () => 0 })).toThrow("No arm matches 2.");
  expect(() => match("x".repeat(41) as "sent", { sent: () => 0 })).toThrow("No arm matches a string.");
});
