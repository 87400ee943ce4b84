import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as E from "../src/index.ts";
import { matches } from "./arbitraries.ts";
import * as toy from "./toy.ts";

const LONGEST_ARRAY = 6;
const settings = { seed: 20261220, numRuns: Number(process.env.PROPERTY_RUNS ?? 1500) };

const surely = (_test, negated) => negated;
const possibly = (_test, negated) => !negated;
const countsAsCovering = (test, negated) => test.kind === "trusted" || negated;

function forEachMatch(uncertain, check, shareOfRuns = 1) {
  fc.assert(
    fc.property(matches(uncertain), ({ type, arms }) => {
      // Each tested rest pattern can need an element of its own to fail on.
      const restsIn = (p) =>
        Number(p.rest !== undefined && p.rest.kind !== "any") + sum(E.childrenOf(p).map(restsIn));
      fc.pre(sum(arms.map(restsIn)) <= LONGEST_ARRAY - 2);
      let values;
      try {
        values = toy.valuesOf(type, LONGEST_ARRAY);
      } catch (error) {
        if (!(error instanceof toy.TooManyValues)) throw error;
      }
      fc.pre(values !== undefined && values.length < 3000);
      check(toy.spaceOf(type), arms, values);
    }),
    { ...settings, numRuns: settings.numRuns * shareOfRuns },
  );
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function outermostUntaken(pattern, taken) {
  if (pattern.kind === "not") return [];
  if (pattern.kind === "marked" && !taken.has(pattern)) return [pattern];
  return E.childrenOf(pattern).flatMap((child) => outermostUntaken(child, taken));
}

test.each([false, true])("gaps are those of brute force (with maybes: %s)", (uncertain) => {
  forEachMatch(uncertain, (space, arms, values) => {
    const unmatched = new Set(values.filter((v) => !arms.some((arm) => toy.run(arm, v, countsAsCovering))));
    const { missing } = E.checkCoverage(space, arms);
    const all = E.listMissing(space, arms);
    expect(missing.length > 0).toBe(unmatched.size > 0);
    for (const { witness } of [...missing, ...all]) {
      const described = values.filter((value) => toy.describes(witness, value, false));
      expect(described.length).toBeGreaterThan(0);
      expect(described.filter((value) => !unmatched.has(value))).toEqual([]);
    }
    const unlisted = [...unmatched].filter(
      (v) => !all.some(({ witness }) => toy.describes(witness, v, true)),
    );
    expect(unlisted).toEqual([]);
  });
});

test.each([false, true])("dead arms are those of brute force (with maybes: %s)", (uncertain) => {
  forEachMatch(uncertain, (space, arms, values) => {
    const takenBefore = (arm, value) => arms.slice(0, arm).some((earlier) => toy.run(earlier, value, surely));
    const fitting = arms.map((arm) => values.filter((value) => toy.run(arm, value, possibly)));
    const dead = E.checkCoverage(space, arms).dead.filter((part) => !part.alternative);
    expect(dead.map((part) => part.arm)).toEqual(
      [...arms.keys()].filter((arm) => fitting[arm].every((value) => takenBefore(arm, value))),
    );
    for (const { arm, coveredBy } of dead) {
      const takes = (earlier, value) => toy.run(arms[earlier], value, surely);
      expect(fitting[arm].every((value) => coveredBy.some((earlier) => takes(earlier, value)))).toBe(true);
      expect(coveredBy.every((earlier) => earlier < arm && fitting[arm].some((v) => takes(earlier, v)))).toBe(
        true,
      );
    }
  });
});

describe("tests of unknown outcome that have one id", () => {
  /** Gives every maybe one of two ids. */
  const named = (pattern, next) =>
    pattern.kind === "maybe" || pattern.kind === "trusted"
      ? { ...pattern, id: next() }
      : E.mapChildren(pattern, (child) => named(child, next));
  const hash = (text) => [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1009, 7);

  test("never make an arm dead that some outcome lets run", () => {
    forEachMatch(
      true,
      (space, plain, values) => {
        let count = 0;
        const arms = [...plain, ...plain.toReversed()]
          .slice(0, 6)
          .map((arm) => named(arm, () => `t${Number(++count % 3 === 0)}`));
        const dead = E.checkCoverage(space, arms).dead.flatMap((part) => (part.alternative ? [] : part.arm));
        for (const world of [0, 1, 2]) {
          const outcome = ({ id }, _negated, value) => hash(id + inspect(value)) & (1 << world);
          const winners = new Set(
            values.map((value) => arms.findIndex((arm) => toy.run(arm, value, outcome))),
          );
          expect(dead.filter((arm) => winners.has(arm))).toEqual([]);
        }
      },
      0.2,
    );
  });

  test("make a repeated arm dead", () => {
    forEachMatch(
      true,
      (space, [first = E.ANY]) => {
        let count = 0;
        const arm = named(first, () => `t${count++}`);
        const dead = E.checkCoverage(space, [arm, arm]).dead.filter((part) => !part.alternative);
        expect(dead.map((part) => part.arm)).toContain(1);
      },
      0.2,
    );
  });
});

test("dead alternatives are those that no value takes", () => {
  forEachMatch(false, (space, arms, values) => {
    const taken = new Set();
    const winners = new Set();
    for (const value of values) {
      const winner = arms.findIndex((arm) => toy.run(arm, value));
      winners.add(winner);
      for (const mark of arms[winner] ? toy.run(arms[winner], value) : []) taken.add(mark);
    }
    const expected = arms.flatMap((arm, at) => (winners.has(at) ? outermostUntaken(arm, taken) : []));
    const found = E.checkCoverage(space, arms).dead.flatMap((part) => part.alternative ?? []);
    expect(found.length).toBe(expected.length);
    expect(found.every((alternative, at) => alternative === expected[at])).toBe(true);
  });
});
