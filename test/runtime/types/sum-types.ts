import { Err, extend, match, None, Ok, Option, Result, Some, sumType, type Infer, type Sum } from "casewise";
import { some, typeOf } from "./expect.js";

export const Shape = sumType("Shape", {
  Circle: (radius: number) => ({ radius }),
  Rect: (width: number, height = 1) => ({ width, height }),
  Dot: () => {},
});
export type Shape = Infer<typeof Shape>;
type Circle = Infer<typeof Shape.Circle>;

export function values(shape: Shape, thing: unknown) {
  typeOf(shape.tag).is<"Circle" | "Rect" | "Dot">();
  typeOf(shape["~sumType"]).is<"Shape">();
  typeOf(Shape.Circle["~variant"]).is<"Circle">();
  typeOf(Shape.Circle(1)).is<Circle>();
  typeOf(Shape.Rect(1).value).is<{ width: number; height: number }>();
  typeOf(Shape.from(thing)).is<Shape>();
  if (shape.tag === "Circle") typeOf(shape.value).is<{ radius: number }>();
  if (shape instanceof Shape.Circle) typeOf(shape).is<Circle>();
  else if (shape instanceof Shape.Rect) typeOf(shape.value.width).is<number>();
  if (thing instanceof Shape.Circle) typeOf(thing).is<Circle>();
  if (Shape.is(thing)) typeOf(thing).is<Shape>();
  // @ts-expect-error read-only
  shape.tag = "Dot";
  // @ts-expect-error wrong argument
  Shape.Circle("1");
}

export function typesWithOneTagDiffer() {
  const Other = sumType("Other", { Dot: () => {} });
  // @ts-expect-error another type
  const shape: Shape = Other.Dot();
  return shape;
}

export function badDeclarations() {
  // @ts-expect-error reserved
  sumType("Bad", { is: () => {} });
  // @ts-expect-error reserved
  sumType("Bad", { _: () => {} });
  // @ts-expect-error no function
  sumType("Bad", { One: 1 });
}

export const Coin = sumType(
  "Coin",
  { Penny: () => {}, Note: (cents: number) => cents },
  {
    cents() {
      return this.match({ Penny: () => 1, Note: (cents) => cents });
    },
    get dollars(): number {
      return this.cents() / 100;
    },
    label(prefix: string) {
      return prefix + match(this, { Penny: () => "1", Note: (cents) => cents.toFixed() });
    },
  },
);
export type Coin = Infer<typeof Coin>;

export function methods(coin: Coin) {
  typeOf(coin.cents()).is<number>();
  typeOf(Coin.Penny().dollars).is<number>();
  typeOf(coin.label("c")).is<string>();
  if (coin instanceof Coin.Note) typeOf(coin.value).is<number>();
  typeOf(coin.match({ Penny: () => "a" as const, _: (note) => note.value })).is<"a" | number>();
  const extended = extend(Shape.Circle.prototype, {
    get diameter() {
      return 2 * this.value.radius;
    },
  });
  typeOf(extended.diameter).is<number>();
}

const Tree = sumType("Tree", { Leaf: () => {}, Node: (left: Tree, right: Tree) => ({ left, right }) });
type Tree = Sum<"Tree", { Leaf: void; Node: { left: Tree; right: Tree } }>;

export function recursive(tree: Tree): number {
  // @ts-expect-error not a tree
  Tree.Node(Tree.Leaf(), 1);
  return match(tree, {
    Leaf: () => 1,
    Node: ({ left, right }) => {
      typeOf(left).is<Tree>();
      return recursive(left) + recursive(right);
    },
  });
}

type Remote<T> = Sum<"Remote", { Loading: void; Loaded: { data: T } }>;
const Remote = sumType<{ Loading: () => Remote<never>; Loaded: <T>(data: T) => Remote<T> }>("Remote", {
  Loading: () => {},
  Loaded: (data) => ({ data }),
});

export function generic<T>(remote: Remote<T>, fallback: T): T {
  const loading: Remote<string> = Remote.Loading();
  typeOf(loading.match({ Loading: () => null, Loaded: ({ data }) => data })).is<string | null>();
  typeOf(Remote.Loaded(1)).is<Remote<number>>();
  const data: T = match(remote)
    .case(Remote.Loaded, ({ value }) => value.data)
    .case(Remote.Loading, () => fallback)
    .parse();
  return match(remote, { Loading: () => data, Loaded: ({ data }) => data });
}

export function options(option: Option<number>, flag: boolean) {
  typeOf(option.map(String)).is<Option<string>>();
  typeOf(option.flatMap((n) => (n > 0 ? Some(`${n}`) : None()))).is<Option<string>>();
  typeOf(option.unwrap()).is<number>();
  typeOf(option.unwrapOr(null)).is<number | null>();
  typeOf(option.unwrapOr(0)).is<number>();
  typeOf(option.match({ Some: (n) => n, None: () => null })).is<number | null>();
  typeOf(Option.Some(2).match({ Some: (n) => n, None: () => null })).is<number | null>();
  typeOf((flag ? Some(2) : None()).map((n) => n + 1)).is<Option<number>>();
  typeOf((flag ? Some(2) : None()).match({ Some: (n) => n, None: () => null })).is<number | null>();
  typeOf(option["~sumType"]).is<"Option">();
  if (option instanceof Option.Some) typeOf(option.value).is<number>();
  else typeOf(option.tag).is<"None">();
  const none: Option<number> = Option.None();
  typeOf(none.map((n) => n + 1)).is<Option<number>>();
  const wider: Option<number | string> = option;
  // @ts-expect-error narrower
  const narrower: Option<number> = wider;
  return narrower;
}

export function genericOption<T>(option: Option<T>, fallback: T): T[] {
  return [
    option.unwrapOr(fallback),
    option.map((value) => [value]).unwrap()[0]!,
    option.match({ Some: (value) => value, None: () => fallback }),
    match(option, { Some: (value) => value, _: () => fallback }),
    match(option)
      .case({ tag: "Some" }, ({ value }) => value)
      .case(None, () => fallback)
      .parse(),
  ];
}

export function results(result: Result<number, string>): Result<number, string> {
  typeOf(result.map((n) => n > 0)).is<Result<boolean, string>>();
  typeOf(result.flatMap((n) => (n ? Ok([n]) : Err(new Error())))).is<Result<number[], string | Error>>();
  typeOf(result.match({ Ok: (n) => n, Err: (e) => e })).is<number | string>();
  typeOf(Result.from(some<unknown>())).is<Result<unknown, unknown>>();
  return some<boolean>() ? Result.Ok(1) : Result.Err("no");
}
