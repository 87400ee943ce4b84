import { match, P, type MatchError, type Option } from "casewise";
import { some, typeOf } from "./expect.js";
import { Shape } from "./sum-types.js";

type Event =
  | { type: "key"; key: string; shift?: boolean }
  | { type: "click"; at: [number, number]; button: "left" | "right" }
  | { type: "blur" };
type Key = Extract<Event, { type: "key" }>;
const isString = (value: unknown): value is string => typeof value === "string";
const f = () => 0;

export function handlersAreNarrowed(event: Event, shape: Shape, thing: unknown) {
  match(event)
    .case({ type: "key", shift: true }, (e) => typeOf(e).is<{ type: "key"; key: string; shift: true }>())
    .case({ type: "key" }, (e) => typeOf(e).is<Key>())
    .case({ button: "left", at: [0, P._] }, (e) => typeOf(e.at).is<[0, number]>())
    .case({ button: P.not("left") }, (e) => typeOf(e.button).is<"right">())
    .default((e) => typeOf(e.type).is<"click" | "blur">());
  match(shape)
    .case(Shape.Circle, (c) => typeOf(c.value).is<{ radius: number }>())
    .case({ tag: "Rect", value: { width: 1 } }, (r) => typeOf(r.value.height).is<number>())
    .case(P._, (rest) => typeOf(rest.tag).is<"Rect" | "Dot">());
  match(thing)
    .case(P.or(1, "a"), (x) => typeOf(x).is<1 | "a">())
    .case(P.range(1n, 2n), (x) => typeOf(x).is<bigint>())
    .case(P.nullish, (x) => typeOf(x).is<null | undefined>())
    .case(P.array(P.string), (x) => typeOf(x).is<string[]>())
    .case([P.number, P.rest, P.boolean], (x) => typeOf(x).is<[number, ...unknown[], boolean]>())
    .case({ a: { b: P.number }, c: P.optional(P.string) }, (x) =>
      typeOf([x.a.b, x.c] as const).is<readonly [number, string | undefined]>(),
    )
    .case(P.instanceOf(Date), (x) => typeOf(x).is<Date>())
    .case(P.when(isString), (x) => typeOf(x).is<string>())
    .case(Shape.Dot, (x) => typeOf(x.tag).is<"Dot">())
    .default((x) => typeOf(x).is<unknown>());
  match(some<(string | number)[]>())
    .case([], (x) => typeOf(x).is<[]>())
    .case([P.string, P.rest], (x) => typeOf(x).is<[string, ...(string | number)[]]>())
    .case(P.array(P.number), (x) => typeOf(x).is<number[]>());
  match(some<{ a: 1 } | { b: 2 }>())
    .case({ a: P._ }, (x) => typeOf(x).is<{ a: 1 }>())
    .default((x) => typeOf(x).is<{ b: 2 }>());
  match(some<Option<number>>()).case({ tag: "Some", value: 1 }, (x) => x.map((n) => n + x.value));
}

export function predicatesAndGuards(event: Event, id: string | number) {
  match(some<number>())
    .case(
      P.when((n) => typeOf(n).is<number>()),
      (n) => typeOf(n).is<number>(),
    )
    .case(P.or(0, P.not(P.when((n) => n > 1))), f);
  match(event)
    .case({ key: P.when((key) => typeOf(key).is<string>()) }, f)
    .case({ at: [P.when((x) => x > 0), P._] }, f)
    .case({ shift: P.optional(P.when((shift) => typeOf(shift).is<boolean>())) }, f)
    .case(
      { type: "key" },
      (e) => typeOf(e).is<Key>(),
      (e) => typeOf(e).is<Key>(),
    )
    .default((e) => typeOf(e).is<Event>());
  match(some<string[]>()).case(P.array(P.when((word) => word.length > 0)), f);
  match(id)
    .case(P._, isString, (x) => typeOf(x).is<string>())
    .default((x) => typeOf(x).is<number>());
  match(id)
    .case(
      P.when((x): x is number => x === 1),
      (x) => typeOf(x).is<number>(),
    )
    .case(P.number, (x) => typeOf(x).is<number>())
    .default((x) => typeOf(x).is<string>());
}

export function whatIsLeft(size: -1 | 0 | 5 | 10 | 200, either: "a" | "b") {
  match(size)
    .case(P.lt(0), (n) => typeOf(n).is<-1>())
    .case(P.range(0, 9), (n) => typeOf(n).is<0 | 5>())
    .case(P.gt(10), (n) => typeOf(n).is<200>())
    .default((n) => typeOf(n).is<10>());
  match(some<string | null>())
    .case(P.not(null), (x) => typeOf(x).is<string>())
    .default((x) => typeOf(x).is<null>());
  match(some<"a" | "b">())
    .case(either, f)
    .case(some<string>(), f)
    .case(P.or(either), f)
    .default((x) => typeOf(x).is<"a" | "b">());
  match(some<string | string[]>())
    .case({ length: P.number }, (x) => typeOf(x).is<string[]>())
    .default((x) => typeOf(x).is<string>());
  match(some<Error>())
    .case(P.instanceOf(TypeError), f)
    .case(P.instanceOf(RangeError), f)
    .default((x) => typeOf(x).is<Error>());
  match(some<Error | string>())
    .case(P.instanceOf(Error), f)
    .default((x) => typeOf(x).is<string>());
  match(some<Error>()).case(P.instanceOf(Error), f).parse();
  match(some<{ a?: 1 }>())
    .case({ a: P._ }, f)
    .default((x) => typeOf(x).is<{ a?: 1 }>());
}

export function results(flag: boolean) {
  const chain = match(flag).case(true, () => "yes");
  typeOf(chain.case(false, () => 0).parse()).is<string | number>();
  const outcome = chain.safeParse();
  if (outcome.success) typeOf(outcome.data).is<string>();
  else typeOf(outcome.error).is<MatchError>();
}

enum Level {
  Low,
  High,
}
enum Format {
  Hex = "hex",
  Rgb = "rgb",
}
class Cat {
  lives = 9;
}
class Dog {
  tricks = 0;
}
declare const secret: unique symbol;

export function completeMatchesCompile(a: boolean, b: "x" | "y") {
  match("a").case("a", f).parse();
  match(some<Level>()).case(Level.Low, f).case(Level.High, f).parse();
  match(some<Level>()).case(0, f).case(1, f).parse();
  match(some<Format>()).case("hex", f).case(Format.Rgb, f).parse();
  match(some<"hex" | "rgb">()).case(Format.Hex, f).case(Format.Rgb, f).parse();
  match(some<typeof secret | 1n | void>()).case(secret, f).case(1n, f).case(undefined, f).parse();
  match(some<string>()).case("a", f).case(P.not("a"), f).parse();
  match(some<string & { brand: "id" }>()).case(P.string, f).parse();
  match(some<number>()).case(P.lt(0), f).case(P.gte(0), f).parse();
  match(some<0.5 | 1 | 2>()).case(P.range(0, 1.5), f).case(P.gt(some<number>()), f).parse();
  match(some<Cat | Dog>()).case(P.instanceOf(Cat), f).case(P.instanceOf(Dog), f).parse();
  match(some<{ a?: 1 }>())
    .case({ a: P.optional(1) }, f)
    .parse();
  match(some<{ a: 1 } | { b: 1 }>())
    .case({ a: P.optional(1) }, f)
    .parse();
  match(some<{ a: { b: 1 | 2 } }>())
    .case({ a: { b: 1 } }, f)
    .case({ a: { b: 2 } }, f)
    .parse();
  match(some<Record<string, number>>()).case({ a: 1 }, f).case({}, f).parse();
  match(some<readonly number[]>()).case([], f).case([P._], f).case([P._, P.rest, P._], f).parse();
  match(some<[1, 2?]>()).case([1], f).case([1, P._], f).parse();
  match(some<[...string[], number]>()).case([P.rest, P.number], f).parse();
  match([a, b]).case([true, P._], f).case([false, "x"], f).case([false, "y"], f).parse();
  match({ a, b }).case({ a: true }, f).case({ a: false }, f).parse();
  match(some<unknown>()).case(P.string, f).case(P.not(P.string), f).parse();
  match(some<any>()).case(1, f).parse();
  match(some<never>()).parse();
  match(b).case(null, f).case(P._, isString, f).parse();
  match(b).default(f).case("x", f).parse();
}

export function genericSubjects<T, L extends "a" | "b", E extends Event>(
  t: T | undefined,
  l: L,
  e: E,
  ts: T[],
) {
  match(t).case(undefined, f).case(P._, f).parse();
  match(l)
    .case("a", (a) => a.length)
    .case("b", f)
    .parse();
  match([l, t]).case(["a", P._], f).case(["b", P._], f).parse();
  match(e)
    .case({ type: "key" }, (k) => k.key)
    .case({ type: "click" }, (c) => c.at)
    .case({ type: "blur" }, f)
    .parse();
  const values: (T | null)[] = [
    match(t)
      .case(undefined, () => null)
      .default((rest) => rest)
      .parse(),
    match(ts)
      .case([], () => null)
      .case([P._, P.rest], ([first]) => first)
      .parse(),
  ];
  return values;
}

export function gapsDoNotCompile(event: Event, shape: Shape) {
  // @ts-expect-error blur
  match(event)
    .case({ type: P.or("key", "click") }, f)
    .parse();
  // @ts-expect-error Dot
  match(shape).case(Shape.Circle, f).case(Shape.Rect, f).parse();
  // @ts-expect-error false
  match(some<boolean>()).case(true, f).parse();
  // @ts-expect-error guarded
  match(some<"a">())
    .case("a", () => some<boolean>(), f)
    .parse();
  // @ts-expect-error open
  match(some<string>()).case("a", f).case(P.or("b", "c"), f).parse();
  // @ts-expect-error open
  match(some<number>()).case(Level.Low, f).parse();
  // @ts-expect-error open
  match(some<unknown>()).case(1, f).parse();
  // @ts-expect-error 3
  match(some<1 | 2 | 3>()).case(P.range(1, 2), f).parse();
  // @ts-expect-error Dog
  match(some<Cat | Dog>()).case(P.instanceOf(Cat), f).parse();
  // @ts-expect-error the pair
  match(some<[1] | [1, 2]>()).case([P._], f).parse();
  // @ts-expect-error bounds of two types
  P.range(1, 2n);
}

export function coversCanBeReadFromTheType() {
  typeOf(P._["~covers"]).is<unknown>();
  typeOf(P.or("a", P.number)["~covers"]).is<"a" | number>();
  typeOf(P.or(some<"a" | "b">(), some<string>())["~covers"]).is<never>();
  typeOf(P.optional("a")["~covers"]).is<"a" | undefined>();
  typeOf(P.array(P.string)["~covers"]).is<readonly string[]>();
  typeOf(P.or([1, P.rest, P.string])["~covers"]).is<readonly [1, ...unknown[], string]>();
  typeOf(P.when(isString)["~covers"]).is<string>();
  typeOf(P.when(() => some<boolean>())["~covers"]).is<never>();
  typeOf(P.not(1)["~covers"]).is<never>();
  typeOf(P.gt(1)["~covers"]).is<never>();
}

export function readonlyCollections(value: readonly number[] | ReadonlySet<1> | ReadonlyMap<1, 2> | string) {
  match(value)
    .case(P.instanceOf(Array), (x) => typeOf(x).is<readonly number[]>())
    .case(P.instanceOf(Set), (x) => typeOf(x).is<ReadonlySet<1>>())
    .case(P.instanceOf(Map), (x) => typeOf(x).is<ReadonlyMap<1, 2>>())
    .default((x) => typeOf(x).is<string>())
    .parse();
  match(some<unknown>())
    .case(P.instanceOf(Set), (x) => x.add(1))
    .case(P.instanceOf(Array), (x) => x.push(1))
    .case(P.instanceOf(Date), (x) => typeOf(x).is<Date>());
  match(some<Map<1, 2> | number[]>())
    .case(P.instanceOf(Map), (x) => typeOf(x).is<Map<1, 2>>())
    .case(P.instanceOf(Array), (x) => typeOf(x).is<number[]>())
    .parse();
}
