import { Err, match, Ok, P, Some, type Option, type Result } from "casewise";
import { some, typeOf } from "./expect.js";

type Event =
  | { type: "key"; key: string; shift?: boolean }
  | { type: "click"; at: [number, number]; button: "left" | "right" }
  | { type: "paste"; items: { text: string | null; size: number }[] };
type Key = Extract<Event, { type: "key" }>;
const f = () => 0;

export function anonymous(event: Event, thing: unknown) {
  match(event)
    .case({ type: "key", key: P.select() }, (key, whole) =>
      typeOf([key, whole] as const).is<readonly [string, Key]>(),
    )
    .case({ at: [0, P.select()] }, (y) => typeOf(y).is<number>())
    .case({ button: P.select(P.not("left")) }, (button) => typeOf(button).is<"right">())
    .case(P.select(), (rest) => typeOf(rest.type).is<"click" | "paste">())
    .parse();
  match(thing)
    .case({ a: P.select() }, (a) => typeOf(a).is<unknown>())
    .case({ a: { b: P.select(P.number) } }, (b) => typeOf(b).is<number>())
    .case([P.select(P.string), P.rest], (first) => typeOf(first).is<string>());
  match(some<any>()).case({ a: P.select(P.string) }, (a) => typeOf(a).is<string>());
  match(some<Record<string, number>>()).case({ a: P.select() }, (a) => typeOf(a).is<number>());
}

export function predicatesKnowTheirPlace(event: Event) {
  match(event).case({ at: [P.select(P.when((x) => typeOf(x).is<number>())), 0] }, (x) =>
    typeOf(x).is<number>(),
  );
}

export function named(event: Event, row: [string, ...boolean[], number], words: readonly string[]) {
  match(event)
    .case({ at: [P.select("x"), P.select("y", 0)] }, (picked) => typeOf(picked).is<{ x: number; y: 0 }>())
    .case(P.select("all", { key: P.select("key") }), (picked) =>
      typeOf(picked).is<{ all: Key; key: string }>(),
    )
    .case({ type: P.select("type", P.or("click", "paste")) }, ({ type }) =>
      typeOf(type).is<"click" | "paste">(),
    )
    .parse();
  match(row).case([P.select("first"), P.rest, P.select("last")], (picked) =>
    typeOf(picked).is<{ first: string; last: number }>(),
  );
  match(words)
    .case(["go", P.select()], (where) => typeOf(where).is<string>())
    .case([P.rest, P.select("last"), "!"], (picked) => typeOf(picked).is<{ last: string }>());
  match(event).case(
    {
      key: P.select(
        "key",
        P.when((key) => typeOf(key).is<string>()),
      ),
    },
    f,
  );
}

export function insideMatchers(event: Event, grid: number[][]) {
  match(event)
    .case({ items: P.array({ text: P.select(P.string) }) }, (texts) => typeOf(texts).is<string[]>())
    .case({ items: P.array({ text: P.select("texts"), size: P.select("sizes") }) }, (picked) =>
      typeOf(picked).is<{ texts: (string | null)[]; sizes: number[] }>(),
    )
    .case({ type: "key", shift: P.optional(P.select()) }, (shift) => typeOf(shift).is<boolean | undefined>());
  match(event).case(
    P.or({ button: P.select("button") }, { items: P.array({ size: P.select("sizes") }) }),
    (picked) => typeOf(picked).is<{ button: "left" | "right" | undefined; sizes: number[] | undefined }>(),
  );
  match(event).case(P.or({ key: P.select() }, { at: [P.select(), P._] }), (x) =>
    typeOf(x).is<string | number>(),
  );
  match(grid).case(P.array(P.array(P.select())), (cells) => typeOf(cells).is<number[][]>());
}

export function insideVariants(reply: Result<Option<[number, string]>, { code: 1 | 2 }>) {
  match(reply)
    .case(Ok(Some([P.select("n"), P.select("s")])), (picked) => typeOf(picked).is<{ n: number; s: string }>())
    .case(Ok(P.select()), (option) => typeOf(option).is<Option<[number, string]>>())
    .case(Err({ code: P.select(1) }), (code) => typeOf(code).is<1>())
    .case(P.variant(Err, P.select("why")), ({ why }, whole) =>
      typeOf([why.code, whole.tag] as const).is<readonly [1 | 2, "Err"]>(),
    )
    .parse();
}

export function guards(box: { id: string | number }) {
  match(box)
    .case(
      { id: P.select() },
      (id, whole) => id === whole.id,
      (id, whole) => typeOf([id, whole] as const).is<readonly [string | number, typeof box]>(),
    )
    .case(
      { id: P.select() },
      (id): id is string => typeof id === "string",
      (id) => typeOf(id).is<string>(),
    )
    .default((rest) => typeOf(rest).is<typeof box>());
  match(some<{ a: { a: 1 } } | { a: 1 }>())
    .case({ a: P.select() }, (a): a is { a: 1 } => a !== 1, f)
    .default((rest) => typeOf(rest).is<{ a: { a: 1 } } | { a: 1 }>());
}

export function generic<T, K extends string>(box: { id: string; item: T }, items: T[], id: K): T[] {
  return [
    match(box)
      .case({ item: P.select() }, (item) => item)
      .parse(),
    match(box)
      .case({ id }, (found) => found.item)
      .default((rest) => rest.item)
      .parse(),
    match(items)
      .case([P.select("first"), P.rest], ({ first }) => first)
      .default(() => box.item)
      .parse(),
  ];
}

export function withoutASelection<K extends string>(text: string, code: number, key: K, anything: any) {
  match(text).case(P.string, parseInt);
  match(code).case(P.number, Math.max, String.fromCharCode);
  match(text)
    .case(key, (found) => String(found))
    .case(anything, f);
  // @ts-expect-error there is no second argument
  match(text).case(P.string, (a, b) => [a, b]);
}

declare const secret: unique symbol;

export function besideOtherParts<K extends string>(row: { id: string; n: number; [secret]: 1 }, id: K) {
  match(row).case({ [secret]: P.select() }, (one) => typeOf(one).is<1>());
  match(row).case({ id: some<any>(), n: P.select() }, (n) => typeOf(n).is<number>());
  match(row).case({ id, n: P.select() }, (n) => n + 1);
  match(row).case(
    { id: P.select() },
    (id, whole): id is "a" => whole.id === id,
    (id) => typeOf(id).is<"a">(),
  );
}

export function misuse(pair: [number, number]) {
  // @ts-expect-error two anonymous
  match(pair).case([P.select(), P.select()], f);
  // @ts-expect-error anonymous and named
  match(pair).case([P.select(), P.select("b")], f);
  // @ts-expect-error one name twice
  match(pair).case([P.select("a"), P.select("a")], f);
  // @ts-expect-error one inside the other
  match(pair).case(P.select([P.select(), 0]), f);
  // @ts-expect-error deep inside
  match(some<Option<number[][]>>()).case(Some(P.array([P.select(), P.select()])), f, f);
  // @ts-expect-error nothing to select
  match(pair).case(P.not([P.select(), 0]), f);
}
