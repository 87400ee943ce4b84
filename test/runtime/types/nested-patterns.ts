import {
  Err,
  match,
  None,
  Ok,
  P,
  Some,
  sumType,
  type Infer,
  type Option,
  type Result,
  type Sum,
} from "casewise";
import { some, typeOf } from "./expect.js";
import { Shape } from "./sum-types.js";

type Reply = Result<Option<number>, "timeout" | "refused">;
type Fault = { kind: "io"; path: string } | { kind: "syntax"; line: number };
const f = () => 0;

export function payloadsAreNarrowed(reply: Reply, loaded: Result<string[], Fault>, shape: Shape) {
  match(reply)
    .case(Ok(Some(0)), (ok) => typeOf(ok.value.value).is<number>())
    .case(Ok(Some(P._)), (ok) => typeOf(ok).is<Ok<Some<number>, "timeout" | "refused">>())
    .case(Ok(None()), (ok) => typeOf(ok.unwrap()).is<None<number>>())
    .case(Err("timeout"), (err) => typeOf(err.value).is<"timeout">())
    .case(P.variant(Err, "refused"), (err) => typeOf(err.value).is<"refused">())
    .parse();
  match(loaded)
    .case(Ok([]), (ok) => typeOf(ok.value).is<[]>())
    .case(Ok([P._, P.rest]), (ok) => typeOf(ok.value).is<[string, ...string[]]>())
    .case(Err({ kind: "io" }), (err) => typeOf(err.value).is<{ kind: "io"; path: string }>())
    .case(Err({ kind: "syntax" }), (err) => typeOf(err.value.line).is<number>())
    .parse();
  match(shape)
    .case(P.variant(Shape.Circle, { radius: 0 }), (circle) => typeOf(circle.value.radius).is<0>())
    .case(Shape.Circle(1), (circle) => typeOf(circle).is<Infer<typeof Shape.Circle>>())
    .case(P.variant(Shape.Rect), (rect) => typeOf(rect).is<Infer<typeof Shape.Rect>>())
    .case(Shape.Dot(), (dot) => typeOf(dot.tag).is<"Dot">())
    .default((rest) => typeOf(rest.tag).is<"Circle">());
  match({ reply, shape }).case({ reply: Err("refused"), shape: Shape.Dot() }, (x) =>
    typeOf(x.reply.value).is<"refused">(),
  );
  match([reply, reply]).case([Ok(Some(P._)), Err(P._)], ([a, b]) => a.value.value + b.value.length);
  match(some<unknown>())
    .case(Ok(Some(P.number)), (ok) => typeOf(ok).is<Ok<Some<number>, unknown>>())
    .case(P.variant(Err, P.string), (err) => typeOf(err.value).is<string>())
    .case(None(), (none) => typeOf(none.tag).is<"None">())
    .case(Shape.Circle(1), (circle) => typeOf(circle.value.radius).is<number>());
}

export function unknownPayloads(thing: unknown, result: Result<void>) {
  match(thing).case(Ok([P.select("a", P.number), P.select("b", P.string)]), (picked) =>
    typeOf(picked).is<{ a: number; b: string }>(),
  );
  match(result)
    .case(Err({ kind: "io" }), (err) => typeOf(err.value.kind).is<"io">())
    .case(Err(P.select(P.instanceOf(Error))), (error) => typeOf(error).is<Error>())
    .case(Ok(undefined), f)
    .default((rest) => typeOf(rest.tag).is<"Err">());
}

const Pair = sumType("Pair", { Of: (a: string, b: number): [string, number] => [a, b] });

export function aTupleAsPayload(pair: Infer<typeof Pair>) {
  match(pair).case(P.variant(Pair.Of, ["a", P.select()]), (n, whole) =>
    typeOf([n, whole.value] as const).is<readonly [number, ["a", number]]>(),
  );
}

export function predicatesKnowTheirPlace(reply: Reply, loaded: Result<string[], Fault>, shape: Shape) {
  match(reply)
    .case(Ok(Some(P.when((n) => typeOf(n).is<number>()))), f)
    .case(Err(P.when((why) => typeOf(why).is<"timeout" | "refused">())), f)
    .case(
      P.variant(
        Ok,
        P.variant(
          Some,
          P.when((n) => typeOf(n).is<number>()),
        ),
      ),
      f,
    )
    .case({ tag: "Ok", value: P.when((value) => value !== "timeout") }, f);
  match(loaded).case(Err({ line: P.when((line) => typeOf(line).is<number>()) }), f);
  match(shape).case(P.variant(Shape.Rect, { width: P.when((width) => typeOf(width).is<number>()) }), f);
}

export function whatIsLeft(reply: Reply, flag: Option<boolean>) {
  match(reply)
    .case(Ok(P._), f)
    .default((rest) => typeOf(rest.tag).is<"Err">());
  match(reply)
    .case(Ok(Some(P._)), f)
    .case(Ok(None()), f)
    .case(Err("timeout"), f)
    .default((rest) => typeOf(rest.tag).is<"Err">());
  match(reply)
    .case(Err(P.or("timeout", "refused")), f)
    .case(P.variant(Ok, Some), f)
    .default((rest) => typeOf(rest.tag).is<"Ok">());
  match(flag)
    .case(Some(true), f)
    .case(Some(false), f)
    .default((rest) => typeOf(rest.tag).is<"None">());
  // @ts-expect-error Err
  match(reply)
    .case(Ok(Some(P._)), f)
    .case(Ok(None()), f)
    .parse();
}

const Light = sumType("Light", {
  On: (color: "red" | "green") => color,
  Any: (thing: unknown) => thing,
  Loose: (thing: any) => thing,
  Maybe: (box: { a?: 1 }) => box,
});

export function aWidenedPayloadCoversNothing(light: Infer<typeof Light>, count: Option<number>) {
  const one = Some(1);
  match(count)
    .case(one, (x) => typeOf(x).is<Some<number>>())
    .default((rest) => typeOf(rest).is<Option<number>>());
  match(light)
    .case(Light.On("red"), (on) => typeOf(on.value).is<"red" | "green">())
    .case(Light.Any(1), (any) => typeOf(any.value).is<unknown>())
    .case(Light.Loose(1), (loose) => typeOf(loose.tag).is<"Loose">())
    .case(Light.Maybe({ a: 1 }), (maybe) => typeOf(maybe.tag).is<"Maybe">())
    .default((rest) => typeOf(rest.tag).is<"On" | "Any" | "Loose" | "Maybe">());
  match(some<Option<{ a: 1 }>>())
    .case(Some(some<unknown>()), (x) => typeOf(x.value).is<{ a: 1 }>())
    .case(Some(some<any>()), (x) => typeOf(x.value).is<{ a: 1 }>())
    .default((rest) => typeOf(rest.tag).is<"Some" | "None">());
  match(light).case(Light.On("red"), f).case(Light.On("green"), f).case(P.not(Light.On), f).parse();
}

type Tree = Sum<"Tree", { Leaf: number; Node: { left: Tree; right: Tree } }>;
const Tree = sumType("Tree", {
  Leaf: (weight: number) => weight,
  Node: (left: Tree, right: Tree) => ({ left, right }),
});

export function recursive(tree: Tree, other: Tree) {
  match(tree)
    .case(other, (x) => typeOf(x.tag).is<"Leaf" | "Node">())
    .case(Tree.Node(Tree.Leaf(0), Tree.Leaf(0)), (node) => typeOf(node.value.left).is<Tree>())
    .case(P.variant(Tree.Node, { left: Tree.Leaf(0), right: P.select() }), (right) =>
      typeOf(right).is<Tree>(),
    )
    .case(P.variant(Tree.Node, { left: P.variant(Tree.Leaf, P.select()) }), (weight) =>
      typeOf(weight).is<number>(),
    )
    .default((rest) => typeOf(rest.tag).is<"Leaf" | "Node">());
  match(some<unknown>()).case(Tree.Node(tree, tree), (node) => typeOf(node.value.left).is<Tree>());
}

type Remote<T> = Sum<"Remote", { Loading: void; Loaded: T }>;
const Remote = sumType<{ Loading: () => Remote<never>; Loaded: <T>(data: T) => Remote<T> }>("Remote", {
  Loading: () => {},
  Loaded: (data) => data,
});

export function generic<T, E>(result: Result<Option<T>, E>, remote: Remote<T>, fallback: T): (T | E)[] {
  return [
    match(result)
      .case(Ok(Some(P.select())), (value) => value)
      .case(Ok(None()), () => fallback)
      .case(Err(P.select()), (error) => error)
      .parse(),
    match(result)
      .case(Ok(Some(P._)), (ok) => ok.value.value)
      .default(() => fallback)
      .parse(),
    match(remote)
      .case(P.variant(Remote.Loaded, P.select()), (data) => data)
      .case(Remote.Loading, () => fallback)
      .parse(),
    match(remote)
      .case(Remote.Loaded(P.select()), (data) => data)
      .case(Remote.Loading(), () => fallback)
      .parse(),
  ];
}

export function regularExpressions(id: string | number, size: "s" | "xl") {
  match(id)
    .case(/^a/, (text) => typeOf(text).is<string>())
    .default((rest) => typeOf(rest).is<string | number>());
  match(size)
    .case(/x/, (text) => typeOf(text).is<"s" | "xl">())
    .default((rest) => typeOf(rest).is<"s" | "xl">());
  match(some<unknown>()).case({ name: /x/ }, (x) => typeOf(x.name).is<string>());
  match(some<Option<string | null>>()).case(Some(/x/), (x) => typeOf(x.value).is<string>());
  // @ts-expect-error number
  match(id).case(/^a/, f).parse();
}

export function misuse(shape: Shape) {
  // @ts-expect-error a value is no constructor
  match(shape).case(P.variant(Shape.Dot(), P._), f);
}
