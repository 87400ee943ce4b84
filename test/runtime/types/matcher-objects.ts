import { match, matchType, type Option } from "casewise";
import { some, typeOf } from "./expect.js";
import { Shape } from "./sum-types.js";

export function sumValues(shape: Shape) {
  typeOf(match(shape, { Circle: ({ radius }) => radius, Rect: (r) => `${r.width}`, Dot: () => null })).is<
    number | string | null
  >();
  match(shape, { Circle: (c) => c.radius, _: (rest) => typeOf(rest.tag).is<"Rect" | "Dot">() });
  shape.match({ _: (rest) => typeOf(rest.tag).is<"Rect" | "Circle">(), Dot: () => 0 });
  match(Shape.Dot(), { Dot: () => 0 });
  match(Shape.Dot(), { Dot: () => 0, Circle: (c) => typeOf(c).is<{ radius: number }>() });
  // @ts-expect-error missing
  match(shape, { Circle: () => 0, Dot: () => 0 });
  // @ts-expect-error missing
  shape.match({ Circle: (c) => c.radius });
  match(shape, {
    Circle: (c) => c.radius,
    // @ts-expect-error unknown
    Sqaure: () => 0,
    _: () => 0,
  });
  // @ts-expect-error no function
  match(shape, { Circle: 1, _: () => 0 });
  // @ts-expect-error wrong payload
  match(shape, { Circle: (text: string) => text, _: () => 0 });
  // @ts-expect-error may be null
  match(some<Shape | null>(), { _: () => 0 });
}

export function armsFromElsewhere(shape: Shape, partial: { Circle?: () => 1 }) {
  const flat = { Rect: () => 2 as const, Dot: () => 0 as const };
  const all = { ...flat, Circle: () => 1 as const };
  typeOf(match(shape, all)).is<0 | 1 | 2>();
  typeOf(match(shape, { ...flat, Circle: (c) => c })).is<0 | 2 | { radius: number }>();
  match(shape, { ...partial, Dot: () => 0, _: (rest) => typeOf(rest.tag).is<"Circle" | "Rect">() });
  // @ts-expect-error missing
  match(shape, flat);
  // @ts-expect-error an optional arm may be missing
  match(shape, { ...flat, ...partial });
  class Area {
    Circle = ({ radius }: { radius: number }) => radius;
    _() {
      return null;
    }
  }
  typeOf(match(shape, new Area())).is<number | null>();
}

enum Format {
  Hex = "hex",
  Rgb = "rgb",
}
enum Level {
  Low,
  High,
}

export function literals(status: "on" | "off", code: 200 | 404 | -1, format: Format, level: Level) {
  match(status, { on: (s) => typeOf(s).is<"on">(), _: (s) => typeOf(s).is<"off">() });
  typeOf(match(status, { on: () => "yes", off: () => 0 })).is<string | number>();
  match(code, { 200: (c) => typeOf(c).is<200>(), "404": (c) => typeOf(c).is<404>(), [-1]: () => 0 });
  match(format, { [Format.Hex]: (f) => typeOf(f).is<Format.Hex>(), rgb: (f) => typeOf(f).is<Format.Rgb>() });
  match(level, { [Level.Low]: (l) => typeOf(l).is<Level.Low>(), _: (l) => typeOf(l).is<Level.High>() });
  match(some<boolean>(), { true: (b) => typeOf(b).is<true>(), false: () => 0 });
  match(some<string>(), { a: (s) => typeOf(s).is<"a">(), _: (s) => typeOf(s).is<string>() });
  match(some<number>(), { 1: (n) => n.toFixed(), _: (n) => typeOf(n).is<number>() });
  match(some<"toString" | "constructor">(), { toString: () => 0, constructor: () => 1 });
  match(some<any>(), { a: () => 0, _: () => 1 });
  match(status, some<Record<"on" | "off", () => void>>());
  // @ts-expect-error open
  match(some<string>(), { a: () => 0 });
  // @ts-expect-error open
  match(some<number>(), { 1: () => 0 });
  // @ts-expect-error missing
  match(level, { [Level.Low]: () => 0 });
  // @ts-expect-error unknown
  match(status, { on: () => 0, off: () => 0, broken: () => 0 });
}

type State = { status: "idle" } | { status: "busy"; at: [number, number] };

export function resultsFollowTheirContext(status: "on" | "off", shape: Shape): State {
  const flipped: "on" | "off" = match(status, { on: () => "off", off: () => "on" });
  const side: 0 | 1 = shape.match({ Dot: () => 0, _: (rest) => (rest.tag === "Rect" ? 1 : 0) });
  // @ts-expect-error not a status
  const wrong: "on" | "off" = match(status, { on: () => "off", off: () => "broken" });
  return match(flipped, {
    on: () => ({ status: "busy", at: [side, wrong.length] }),
    _: () => ({ status: "idle" }),
  });
}

class Hex {
  readonly format = Format.Hex;
  digits = "000";
}
class Rgb {
  readonly format = Format.Rgb;
  red = 0;
}
type Reply = { ok: true; body: string } | { ok: false; code: number };
type Key = { type: "down" | "up"; key: string } | { type: "blur" };

export function discriminants(color: Hex | Rgb, reply: Reply, key: Key) {
  typeOf(match(color, "format", { hex: (c) => c, [Format.Rgb]: (c) => c.red })).is<Hex | number>();
  match(color, "format", { hex: () => 0, _: (c) => typeOf(c).is<Rgb>() });
  typeOf(match(reply, "ok", { true: (r) => r.body, false: (r) => r.code })).is<string | number>();
  match(key, "type", { down: (k) => typeOf(k.type).is<"down">(), up: (k) => k.key, blur: () => 0 });
  match(key, "type", { down: () => 0, blur: () => 0, _: (k) => k.key });
  match(some<{ type?: "a" }>(), "type", { a: () => 0, _: () => 1 });
  // @ts-expect-error the tag may be absent
  match(some<{ type?: "a" }>(), "type", { a: () => 0 });
  // @ts-expect-error missing
  match(color, "format", { hex: () => 0 });
  // @ts-expect-error unknown
  match(color, "format", { hsl: () => 0, _: () => 0 });
  // @ts-expect-error not a key of all members
  match(color, "digits", { _: () => 0 });
}

export function genericSubjects<S extends Shape, L extends "on" | "off", C extends Hex | Rgb>(
  s: S,
  l: L,
  c: C,
) {
  const sizes: number[] = [
    match(s, { Circle: ({ radius }) => radius, Rect: (r) => r.width, Dot: () => 0 }),
    match(s, { Circle: ({ radius }) => radius, _: (rest) => rest.tag.length }),
    s.match({ Circle: ({ radius }) => radius, Rect: (r) => r.width, Dot: () => 0 }),
    match(l, { on: (on) => on.length, off: () => 0 }),
    match(c, "format", { hex: (hex) => hex.digits.length, rgb: (rgb) => rgb.red }),
    matchType(l, { String: (text) => text.length }),
  ];
  // @ts-expect-error missing
  match(l, { on: () => 0 });
  return sizes;
}

export function kinds(
  value: string | number[] | null | Date | (() => void) | Option<bigint>,
  thing: unknown,
) {
  matchType(value, {
    String: (x) => typeOf(x).is<string>(),
    Array: (x) => typeOf(x).is<number[]>(),
    Null: (x) => typeOf(x).is<null>(),
    Object: (x) => typeOf(x).is<Date>(),
    Function: (x) => typeOf(x).is<() => void>(),
    Some: (x) => typeOf(x).is<bigint>(),
    None: () => 0,
  });
  matchType(some<string | boolean>(), { Boolean: () => 0, _: (x) => typeOf(x).is<string>() });
  matchType([1], { Array: (x) => typeOf(x).is<number[]>(), String: (x) => typeOf(x).is<string>() });
  matchType(some<object>(), { Array: (x) => typeOf(x).is<unknown[]>(), _: (x) => typeOf(x).is<object>() });
  typeOf(matchType(thing, { Number: (x) => x, Circle: (x) => [x], _: () => null })).is<
    number | unknown[] | null
  >();
  // @ts-expect-error missing
  matchType(value, { String: () => 0 });
  // @ts-expect-error missing
  matchType(thing, { String: () => 0 });
  // @ts-expect-error unknown
  matchType(value, { Strnig: () => 0, _: () => 0 });
}

export function mixedSubjects(either: Shape | Option<number>, orText: Option<number> | "all") {
  // @ts-expect-error an Option throws on Dot
  match(either, { Dot: () => 0, _: () => 1 });
  // @ts-expect-error an Option throws on all
  match(orText, { Some: () => 0, None: () => 1, all: () => 2 });
  typeOf(matchType(either, { Dot: () => 0, Some: (n) => n, _: () => 1 })).is<number>();
}
