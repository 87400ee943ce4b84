import { match, matchType, P, Result } from "casewise";
import { some, typeOf } from "./expect.js";
import { Shape } from "./sum-types.js";

const f = () => 0;

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type List = null | [number, List];
type Expr = { op: "number"; value: number } | { op: "add"; left: Expr; right: Expr };

export function recursive(json: Json, list: List, expr: Expr, target: Element | Window) {
  matchType(json, {
    Array: (x) => typeOf(x).is<Json[]>(),
    Object: (x) => typeOf(x).is<{ [key: string]: Json }>(),
    _: (x) => typeOf(x).is<null | boolean | number | string>(),
  });
  match(json)
    .case(
      [1, P.rest],
      (x) => x.length > 1,
      (x) => typeOf(x[0]).is<1>(),
    )
    .case(P.array({ a: P.array(P.when((x) => x === 1)) }), (x) => x.length)
    .case(P.array(), (x) => typeOf(x).is<Json[]>())
    .case({ a: P.string }, (x) => typeOf(x.a).is<string>())
    .case(P.or({}, P.string, P.number, P.boolean, null), f)
    .parse();
  match(list)
    .case(null, f)
    .case([P._, null], ([n]) => n + 1)
    .case([P._, [P._, P._]], (x) => x[1][0])
    .parse();
  match(expr)
    .case({ op: "add", left: { op: "number", value: 0 } }, (x) => typeOf(x.left.value).is<0>())
    .case({ op: "add" }, (x) => typeOf(x.left).is<Expr>())
    .case({ op: "number" }, (x) => x.value)
    .parse();
  match(target)
    .case({ tagName: "A" }, (x) => x.id)
    .case(P.instanceOf(HTMLElement), (x) => x.title);
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export function wide(digits: [Digit, Digit, Digit, Digit, Digit], shape: Shape) {
  match(digits)
    .case([0, P._, P._, P._, P._], f)
    .case([P.not(0), P.rest], f)
    .parse();
  match([shape, shape]).case([Shape.Circle, Shape.Circle], ([a, b]) => a.value.radius + b.value.radius);
}

export function loose(anything: any, counts: Record<string, number>) {
  match(anything)
    .case({ a: P.string }, (x) => typeOf(x.a).is<string>())
    .case(1, (x) => typeOf(x).is<1>())
    .default((x) => x.whatever)
    .parse();
  match(anything, { Circle: ({ radius }) => radius });
  match(anything, "type", { a: (x) => x.whatever });
  match(counts)
    .case({ a: P._ }, f)
    .default((x) => typeOf(x).is<Record<string, number>>());
  match(some<"a" | "b">()).case(some<"a" | null>(), (x) => typeOf(x).is<"a">());
  match(some<"a" | "b">())
    .case(P.or(...some<("a" | "b")[]>()), f)
    .parse();
}

export function unconstrained<T>(value: T): (T | number)[] {
  return [
    match(value)
      .case(P.string, (text) => text.length)
      .case({ a: P.number }, ({ a }) => a + 1)
      .case([P.number], ([n]) => n + 1)
      .case(P.instanceOf(Date), (date) => date.getTime())
      .default((rest) => rest)
      .parse(),
    matchType(value, { String: (text) => text.length, Array: (items) => items.length, _: (rest) => rest }),
  ];
}

export function genericPayloads<T, E>(
  result: Result<T, E>,
  box: { k: "full"; v: T } | { k: "empty" },
  t: T,
): T[] {
  return [
    match(result)
      .case(Result.Ok, (ok) => ok.value)
      .case(Result.Err, () => t)
      .parse(),
    match(box)
      .case({ k: "full", v: P._ }, (x) => x.v)
      .case({ k: "empty" }, () => t)
      .parse(),
    match(box, "k", { full: (x) => x.v, empty: () => t }),
    match(box.k, some<Record<"full" | "empty", () => T>>()),
  ];
}
