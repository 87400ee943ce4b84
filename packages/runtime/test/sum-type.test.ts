import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { extend, sumType } from "../src/index.js";

const declare = () => sumType("Shape", { Circle: (radius: number) => ({ radius }), Dot: () => {} });
const Shape = declare();

describe("values", () => {
  test("show only their tag and payload", () => {
    const circle = Shape.Circle(2);
    expect(circle).toEqual({ tag: "Circle", value: { radius: 2 } });
    expect(JSON.stringify(circle)).toBe('{"tag":"Circle","value":{"radius":2}}');
    expect(inspect(circle)).toBe("Circle { tag: 'Circle', value: { radius: 2 } }");
    const keys = [];
    for (const key in circle) keys.push(key);
    expect(keys).toEqual(["tag", "value"]);
  });

  test("are read-only", () => {
    expect(() => Object.assign(Shape.Dot(), { tag: "Circle" })).toThrow(TypeError);
  });

  test("print any payload", () => {
    const { Box } = sumType("Box", { Box: (content: unknown) => content });
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(
      [Shape.Dot(), Shape.Circle(2), Box(Box("a")), Box([1n]), Box(undefined), Box(cycle)].map(String),
    ).toEqual(["Dot", 'Circle({"radius":2})', "Box(Box(a))", 'Box(["1n"])', "Box(undefined)", "Box(…)"]);
  });

  test("belong to one variant of one declaration", () => {
    const candidates = [Shape.Dot(), Shape.Circle(1), declare().Dot(), { tag: "Dot" }, null, "Dot"];
    expect(candidates.map((x) => x instanceof Shape.Dot)).toEqual([true, false, false, false, false, false]);
    expect(candidates.map(Shape.is)).toEqual([true, true, false, false, false, false]);
  });
});

describe("declarations", () => {
  test("list their tags as keys", () => {
    expect(Object.keys(Shape)).toEqual(["Circle", "Dot"]);
  });

  test.each(["_", "is", "from", "__proto__"])("refuse the variant name %s", (tag) => {
    expect(() => sumType("Bad", { [tag]: () => {} })).toThrow(`Bad cannot have a variant named "${tag}"`);
  });

  test("refuse a __proto__ that the object literal has swallowed", () => {
    expect(() => sumType("Bad", { __proto__: () => {} } as never)).toThrow('named "__proto__"');
  });

  test.each([
    [[{ A: () => {} }], "needs a name"],
    [["Bad"], "The variants of Bad must be an object, but are undefined."],
    [["Bad", ["A"]], "but are an array"],
    [["Bad", { A: 1 }], "The variant Bad.A must be a function, but is a number."],
    [["Bad", {}, null], "The methods of Bad must be an object"],
    [["Bad", {}, { value() {} }], 'cannot have a method named "value"'],
  ])("refuse %j", (args, message) => {
    expect(() => Reflect.apply(sumType, undefined, args)).toThrow(message);
  });
});

describe("from", () => {
  test.each([Shape.Circle(2), Shape.Dot()])("revives $tag from an object or from text", (shape) => {
    const text = JSON.stringify(shape);
    expect([JSON.parse(text), text].map(Shape.from)).toStrictEqual([shape, shape]);
  });

  test.each(["Square", "constructor", "__proto__", "is"])("refuses the tag %s", (tag) => {
    expect(() => Shape.from({ tag })).toThrow(
      `"${tag}" is not a variant of Shape: expected one of Circle, Dot.`,
    );
  });

  test.each([null, 1, "{", "null", {}, { tag: ["Dot"] }])("refuses %j", (json) => {
    expect(() => Shape.from(json)).toThrow("Shape.from needs an object with a tag");
  });
});

describe("methods", () => {
  test("reach every variant, and may replace toString", () => {
    const Coin = sumType(
      "Coin",
      { Penny: () => 1, Dime: () => 10 },
      {
        get dollars(): number {
          return this.value / 100;
        },
        toString(): string {
          return `$${this.dollars}`;
        },
      },
    );
    expect([Coin.Penny(), Coin.from(JSON.stringify(Coin.Dime()))].map(String)).toEqual(["$0.01", "$0.1"]);
  });

  test("extend adds getters, symbols and class members to one variant", () => {
    const { Circle, Dot } = declare();
    const circle = Circle(2);
    class Named {
      name() {
        return "round";
      }
    }
    const prototype = extend(Circle.prototype, { name: () => "replaced" }, Named, {
      get diameter() {
        return 2 * this.value.radius;
      },
      *[Symbol.iterator]() {
        yield this.value.radius;
      },
    });
    expect(prototype).toBe(Circle.prototype);
    const extended = circle as typeof prototype;
    expect([extended.name(), extended.diameter, ...extended]).toEqual(["round", 4, 2]);
    expect(circle.constructor).toBe(Circle);
    expect("diameter" in Dot()).toBe(false);
  });

  test("extend refuses what is no object", () => {
    expect(() => extend({}, undefined as never)).toThrow("extend takes only objects, but got undefined.");
  });
});
