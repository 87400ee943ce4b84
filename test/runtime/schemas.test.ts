import { type } from "arktype";
import { match, P } from "casewise";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod-3";

describe.each([
  { name: "zod 3", length: z3.string().transform((s) => s.length), optional: z3.string().optional() },
  { name: "zod 4", length: z.string().transform((s) => s.length), optional: z.string().optional() },
  {
    name: "valibot",
    length: v.pipe(
      v.string(),
      v.transform((s) => s.length),
    ),
    optional: v.optional(v.string()),
  },
  { name: "arktype", length: type("string").pipe((s) => s.length), optional: type("string | undefined") },
])("$name", ({ length, optional }) => {
  const run = (value: unknown, pattern: unknown) =>
    match(value)
      .case(pattern, (input) => input)
      .default(() => "none")
      .parse();

  test("a whole pattern gives the guard and the handler its output", () => {
    const long = (value: unknown) =>
      match(value)
        .case(
          length,
          (n) => n > 2,
          (n) => n,
        )
        .safeParse().data;
    expect([long("abc"), long("ab"), long(3)]).toEqual([3, undefined, undefined]);
  });

  test("a nested schema only tests", () => {
    expect(run({ a: "abc" }, { a: length })).toEqual({ a: "abc" });
    expect(run("abc", P.or(length))).toBe("abc");
    expect(run([1], P.array(length))).toBe("none");
  });

  test("a schema at a key needs the key", () => {
    expect(run({ a: undefined }, { a: optional })).toStrictEqual({ a: undefined });
    expect(run({}, { a: optional })).toBe("none");
  });
});

test.each([
  ["zod 3", z3.string().refine(async () => true)],
  ["zod 4", z.string().refine(async () => true)],
  [
    "valibot",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
  ["a validator that rejects", { "~standard": { validate: () => Promise.reject(new Error("unheard")) } }],
])("an async schema is refused: %s", (_, schema) => {
  expect(() =>
    match("a")
      .case(schema, () => 0)
      .safeParse(),
  ).toThrow(/async schema/);
  expect(() =>
    match(["a"])
      .case([schema], () => 0)
      .safeParse(),
  ).toThrow(/async schema/);
});
