import { describe, expect, onTestFinished, test } from "vitest";
import { match, MatchError, matchType, sumType, type Infer } from "../src/index.js";

const Shape = sumType("Shape", { Circle: (radius: number) => ({ radius }), Dot: () => {} });
const circle = Shape.Circle(2) as Infer<typeof Shape>;
const untyped = match as (...args: unknown[]) => unknown;
const same = <T>(value: T) => value;

describe("on a sum value", () => {
  test("an arm gets the payload and _ the value, wherever it stands", () => {
    expect(match(circle, { _: () => 0, Circle: same })).toEqual({ radius: 2 });
    expect(circle.match({ Dot: () => 0, Circle: same })).toEqual({ radius: 2 });
    expect(circle.match({ Dot: () => 0, _: same })).toBe(circle);
  });

  test("an unknown key throws before any arm runs", () => {
    expect(() => untyped(circle, { Circle: () => expect.unreachable(), Dto: same })).toThrow(
      '"Dto" is not a variant of Shape: use Circle, Dot or _.',
    );
  });

  test("JSON that was not revived is no sum value", () => {
    const json = { tag: "Dot", "~sumType": "Shape", "~info": { tag: "Dot", tags: ["_"] } };
    expect(() => untyped(json, { _: same })).toThrow("Cannot match an object: expected a sum value");
  });
});

describe("on a literal", () => {
  test.each(["a", "", 0, -1.5, NaN, true, 1n])("%s is looked up as a string", (value) => {
    expect(untyped(value, { [String(value)]: same, _: () => "other" })).toBe(value);
    expect(untyped(value, { _: (rest: unknown) => [rest] })).toEqual([value]);
  });

  test.each(["toString", "constructor", "__proto__"])("%s is an arm only if it is written", (key) => {
    expect(match(key, { _: () => "other" })).toBe("other");
    expect(untyped(key, { [key]: () => "own" })).toBe("own");
  });
});

describe("on a property", () => {
  test("arms get the object, whose tag may be a getter", () => {
    const color = new (class {
      get format() {
        return "hex" as "hex" | "rgb";
      }
    })();
    expect(match(color, "format", { hex: same, rgb: () => 0 })).toBe(color);
    expect(match(color, "format", { rgb: () => 0, _: same })).toBe(color);
  });

  test.each([{}, { type: null }, { type: ["a"] }])("%j has no tag, and goes to _", (value) => {
    expect(untyped(value, "type", { a: same, null: same, undefined: same, _: () => "other" })).toBe("other");
  });
});

describe.each([
  ["a sum value", (arms: unknown) => untyped(circle, arms)],
  ["a literal", (arms: unknown) => untyped("Circle", arms)],
  ["a property", (arms: unknown) => untyped({ type: "Circle" }, "type", arms)],
  ["matchType", (arms: unknown) => matchType(circle, arms as never)],
])("the arms for %s", (_, run) => {
  test("may come from a class", () => {
    class Arms {
      #answer = 42;
      Circle() {
        return this.#answer;
      }
    }
    expect(run(new Arms())).toBe(42);
  });

  test("never come from Object.prototype", () => {
    Object.assign(Object.prototype, { Circle: same, stray: same });
    onTestFinished(() => ["Circle", "stray"].forEach((key) => Reflect.deleteProperty(Object.prototype, key)));
    expect(run({ _: () => "other" })).toBe("other");
  });

  test("count as absent when undefined", () => {
    expect(run({ Circle: undefined, _: () => "other" })).toBe("other");
    expect(() => run({ Circle: undefined })).toThrow(MatchError);
  });

  test("must be functions in an object", () => {
    expect(() => run({ Circle: 1, _: same })).toThrow(
      'The arm "Circle" must be a function, but is a number.',
    );
    expect(() => run({ _: null })).toThrow('The arm "_" must be a function, but is null.');
    for (const arms of [undefined, null, "Circle"])
      expect(() => run(arms)).toThrow("The arms must be an object");
  });
});

test.each([null, undefined])("a subject that is %s throws, even with a _", (value) => {
  for (const args of [[], ["type"]]) {
    const run = () => untyped(value, ...args, { _: same });
    expect(run).toThrow(MatchError);
    expect(run).toThrow(`Cannot match ${value}: expected`);
  }
});

describe("matchType", () => {
  test.each([
    ["Array", []],
    ["BigInt", 1n],
    ["Boolean", false],
    ["Function", class {}],
    ["Null", null],
    ["Number", NaN],
    ["Object", new Date()],
    ["Object", Object.create(null)],
    ["Object", Object("boxed")],
    ["String", ""],
    ["Symbol", Symbol()],
    ["Undefined", undefined],
  ])("knows %s", (kind, value: unknown) => {
    expect(matchType(value, { Object: () => "wrong", [kind]: same, _: () => "wrong" })).toBe(value);
  });

  test("takes a sum value by its tag, never as an Object", () => {
    expect(matchType(circle, { Object: () => 0, Circle: same, Dot: () => 0 })).toEqual({ radius: 2 });
    expect(matchType(circle, { Object: () => 0, _: same })).toBe(circle);
  });
});
