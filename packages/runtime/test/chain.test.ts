import { expect, test, vi } from "vitest";
import { match, MatchError, P } from "../src/index.js";

const unreachable = () => expect.unreachable();

test("the first match wins, and later arms are not tried", () => {
  const chain = match(2 as number)
    .case(1, unreachable)
    .case(2, () => "two");
  expect(chain.case(P.when(unreachable), unreachable).default(unreachable).parse()).toBe("two");
  expect(
    match(2)
      .default(() => "any")
      .case(2, unreachable)
      .parse(),
  ).toBe("any");
});

test("the handler waits for parse, and gets only the value", () => {
  const handler = vi.fn();
  const chain = match(1).case(1, handler);
  expect(handler).not.toHaveBeenCalled();
  chain.parse();
  expect(handler.mock.calls).toEqual([[1]]);
  expect(handler.mock.contexts).toEqual([undefined]);
});

test("a guard runs after its pattern matches, and can pass the value on", () => {
  const result = match(2 as number)
    .case(1, unreachable, unreachable)
    .case(2, (n) => n > 2, unreachable)
    .case(
      2,
      (n) => n,
      (n) => n * 10,
    )
    .default(unreachable)
    .parse();
  expect(result).toBe(20);
});

test("forks do not see each other", () => {
  const base = match("b" as string).case("a", unreachable);
  const [left, right] = [base.case("b", () => "left"), base.default(() => "right")];
  expect([left.safeParse().data, right.parse(), base.safeParse().success]).toEqual(["left", "right", false]);
});

test("undefined is a subject, a pattern and a result like any other", () => {
  expect(
    match(undefined)
      .case(undefined, () => {})
      .safeParse(),
  ).toStrictEqual({ success: true, data: undefined });
});

test("no match is thrown by parse and returned by safeParse", () => {
  const chain = match(2 as 1).case(1, unreachable);
  expect(() => chain.parse()).toThrow(MatchError);
  expect(chain.safeParse()).toStrictEqual({ success: false, error: expect.any(MatchError) });
});

test("safeParse lets a handler's exception through, even a MatchError", () => {
  const chain = match(1).default(() =>
    match(2 as 1)
      .case(1, unreachable)
      .parse(),
  );
  expect(() => chain.safeParse()).toThrow(MatchError);
});

test("a handler or guard that is no function is refused, even if its arm does not match", () => {
  const chain = match(1 as number);
  const message = "A handler or guard must be a function";
  expect(() => chain.case(2, "two" as never)).toThrow(message);
  expect(() => chain.case(2, () => true, undefined as never)).toThrow(message);
  expect(() => chain.case(2, true as never, unreachable)).toThrow(message);
  expect(() => chain.default(0 as never)).toThrow(message);
});
