// Shapes that are known to blow up. The tests count steps, so they do not depend on the machine.
import { describe, expect, test } from "vitest";
import * as E from "../src/index.ts";
import * as toy from "./toy.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const check = (type, arms, options?) => E.checkCoverage(toy.spaceOf(type), arms, options);
const flags = (count) => toy.record(Object.fromEntries(times(count, (i) => [`f${i}`, toy.bool])));
const variants = (count) => toy.union(...times(count, (i) => toy.record({ t: toy.unit(i), on: toy.bool })));
const alternatives = (patterns) => E.or(patterns.map(E.marked));
const T = E.literal(true);

describe("ten times the job takes about ten times the steps", () => {
  const jobs = {
    literals: (n) => check(toy.units(...times(n, (i) => i)), times(n, E.literal)),
    "literals on an open type": (n) => check(toy.open("number"), [...times(n, E.literal), E.ANY]),
    variants: (n) =>
      check(
        variants(n),
        times(n, (i) => E.object([["t", E.literal(i)]])),
      ),
    "variants with payload tests": (n) =>
      check(
        variants(n),
        times(2 * n, (i) =>
          E.object([
            ["on", E.literal(i < n)],
            ["t", E.literal(i % n)],
          ]),
        ),
      ),
    "one wide or-pattern": (n) =>
      check(toy.units(...times(n, (i) => i)), [alternatives(times(n, E.literal))]),
    "a wide or-pattern in a tag": (n) =>
      check(variants(n), [E.object([["t", alternatives(times(n, E.literal))]])]),
    "a wide negation": (n) =>
      check(toy.units(...times(n, (i) => i)), [
        E.not(E.or(times(n - 1, E.literal))),
        E.or(times(n, E.literal)),
      ]),
  };
  test.each(Object.entries(jobs))("%s", (_name, job) => {
    const [small, large] = [job(500), job(5000)];
    expect([large.missing, large.dead]).toEqual([[], []]);
    expect(large.steps / small.steps).toBeLessThan(10.5);
  });
});

test("16 arms of two flags each", () => {
  const arms = times(16, (i) =>
    E.object([
      [`f${2 * i}`, T],
      [`f${2 * i + 1}`, T],
    ]),
  );
  const { missing, dead, steps } = check(flags(32), arms);
  expect([missing.length, dead]).toEqual([1, []]);
  expect(steps).toBeLessThan(5_000);
});

test("a record of 200 flags with an arm for each", () => {
  const { missing, dead, steps } = check(flags(200), [...times(200, (i) => E.object([[`f${i}`, T]])), E.ANY]);
  expect([missing, dead]).toEqual([[], []]);
  expect(steps).toBeLessThan(100_000);
});

test("two arms on a tuple of five digits", () => {
  const digit = toy.units(...times(10, (i) => i));
  const zero = E.literal(0);
  const arms = [E.array(times(5, () => zero)), E.array([E.not(zero), ...times(4, () => E.ANY)])];
  const { missing, steps } = check(toy.tuple(times(5, () => digit)), arms);
  expect(missing.length).toBeGreaterThan(0);
  expect(steps).toBeLessThan(300);
});

test("a tuple of 500 elements", () => {
  const { missing, steps } = check(toy.tuple(times(500, () => toy.bool)), [
    E.array(times(500, () => T)),
    E.ANY,
  ]);
  expect(missing).toEqual([]);
  expect(steps).toBeLessThan(10_000);
});

test("an or-pattern in each of 40 elements, the last with a dead alternative", () => {
  const element = (i) => alternatives([T, E.literal(false), ...(i === 39 ? [E.literal(true)] : [])]);
  const { missing, dead, steps } = check(toy.tuple(times(40, () => toy.bool)), [E.array(times(40, element))]);
  expect([missing.length, dead.length]).toEqual([0, 1]);
  expect(steps).toBeLessThan(50_000);
});

describe("a recursive type", () => {
  const node = toy.record({});
  const list = toy.union(toy.unit(null), node);
  node.fields.next = list;
  const nested = (depth, end) => (depth === 0 ? end : E.object([["next", nested(depth - 1, end)]]));

  test("is opened only as far as the patterns go", () => {
    const { missing, steps } = check(list, [
      ...times(50, (i) => nested(i, E.literal(null))),
      nested(50, E.ANY),
    ]);
    expect(missing).toEqual([]);
    expect(steps).toBeLessThan(15_000);
  });

  test("is too complex past the limit on nesting", () => {
    expect(() => check(list, [nested(E.NESTING_LIMIT + 1, E.ANY)])).toThrow("limit on nesting");
  });
});

test("a path through too many tested elements is too complex, and does not overflow the stack", () => {
  const size = 20 * E.DEPTH_LIMIT;
  expect(() => check(toy.tuple(times(size, () => toy.bool)), [E.array(times(size, () => T))])).toThrow(
    "limit on nesting",
  );
});

test("the pigeonhole principle, written as a match, runs out of steps", () => {
  const holes = 9;
  const sits = (pigeon, hole, value) => [`f${pigeon * holes + hole}`, E.literal(value)];
  const homeless = times(holes + 1, (pigeon) => E.object(times(holes, (hole) => sits(pigeon, hole, false))));
  const sharing = times(holes, (hole) =>
    times(holes + 1, (a) => times(a, (b) => E.object([sits(a, hole, true), sits(b, hole, true)]))),
  ).flat(2);
  expect(() => check(flags(holes * (holes + 1)), [...homeless, ...sharing])).toThrow("limit on steps");
});

describe("arms that each test every element of an array", () => {
  const listOf = (element) => toy.tuple([], element);
  const every = (pattern) => E.array([], pattern);

  test("leave a gap of two elements, however many there are", () => {
    const space = toy.spaceOf(listOf(toy.units(...times(30, (i) => i))));
    const arms = times(30, (i) => every(E.literal(i)));
    const { dead, steps } = E.checkCoverage(space, arms);
    expect(dead).toEqual([]);
    expect(steps).toBeLessThan(10_000);
    const lengths = E.listMissing(space, arms).map(({ witness }) => witness.pieces[0].length);
    expect(new Set(lengths)).toEqual(new Set([2]));
  });

  test("may nest", () => {
    const nest = (depth, wrap, leaf) => (depth === 0 ? leaf : wrap(nest(depth - 1, wrap, leaf)));
    const type = nest(5, (inner) => listOf(toy.record({ x: inner })), toy.units(...times(6, (i) => i)));
    const arms = [...times(6, E.literal), E.typeOf("number"), E.literal(0)].map((leaf) =>
      nest(5, (inner) => every(E.object([["x", inner]])), leaf),
    );
    const { missing, dead, steps } = check(type, arms);
    expect([missing, dead.map(({ arm }) => arm)]).toEqual([[], [7]]);
    expect(steps).toBeLessThan(200_000);
  });

  test("may overlap", () => {
    const arms = times(8, (i) => every(E.object([[`f${i}`, T]])));
    const { missing, dead, steps } = check(listOf(flags(8)), arms);
    expect([missing.length > 0, dead]).toEqual([true, []]);
    expect(steps).toBeLessThan(300_000);
  });
});
