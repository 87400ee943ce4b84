import {
  Err,
  isMatching,
  match,
  matchType,
  None,
  Ok,
  Option,
  P,
  Result,
  revive,
  Some,
  type Chain,
} from "casewise";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod-3";
import { some, typeOf } from "./expect.js";
import { Shape } from "./sum-types.js";

const f = () => 0;
type Fault = { kind: "negative" } | { kind: "large"; limit: 9 | 99 };

export function payloadsFollowTheirContext(n: number): Result<"small" | "zero", Fault> {
  const literals: [
    Result<number, "nan">,
    Result<"a", string>,
    Option<"a">,
    Result<Option<1 | 2>, "nan">,
    Result<[1, "a"], Fault>,
  ] = [Err("nan"), Ok("a"), Some("a"), Ok(Some(1)), Ok([1, "a"])];
  let result = Ok(2);
  let option = Some("a");
  if (literals.length > n) [result, option] = [Ok(3), Some("b")];
  typeOf([result, option] as const).is<readonly [Ok<number>, Some<string>]>();
  if (n < 0) return Err({ kind: "negative" });
  return n > 9 ? Result.Err({ kind: "large", limit: 9 }) : Ok("small");
}

export const later = async (): Promise<Result<number, Fault>> => Err({ kind: "negative" });

type Key = { kind: "up" | "down"; key: string } | { kind: "blur" };

export function armsCoverAMemberBetweenThem(key: Key, either: { kind: "up" } | { kind: "down" }) {
  const up = match(key).case({ kind: "up" }, f);
  up.case({ kind: "down" }, f).default((rest) => typeOf(rest).is<{ kind: "blur" }>());
  up.case({ kind: "down" }, f).case(P._, (rest) => typeOf(rest).is<{ kind: "blur" }>());
  up.case({ kind: P.or("down", "blur"), key: P.string }, f).default((rest) =>
    typeOf(rest).is<{ kind: "blur" }>(),
  );
  up.default((rest) => typeOf(rest).is<Key>());
  up.case({ kind: "down", key: "a" }, f).default((rest) => typeOf(rest).is<Key>());
  up.case({ kind: "down" }, f, f).default((rest) => typeOf(rest).is<Key>());
  up.case(either, f).default((rest) => typeOf(rest).is<Key>());
  match(some<{ event: Key } | null>())
    .case({ event: { kind: "up" } }, f)
    .case(P.or({ event: { kind: "down" } }, { event: { kind: "blur" } }), f)
    .default((rest) => typeOf(rest).is<null>());
  match(some<{ a: boolean; b: boolean }>())
    .case({ a: true, b: true }, f)
    .case({ a: false, b: false }, f)
    .default((rest) => typeOf(rest).is<{ a: boolean; b: boolean }>());
}

export function aSchemaThatCoercesNarrowsNothing(row: { id: string | number }, thing: unknown) {
  match(row)
    .case({ id: z3.coerce.number() }, (x) => typeOf(x.id).is<string | number>())
    .case({ id: z.coerce.number() }, (x) => typeOf(x.id).is<string | number>())
    .case({ id: z.number().catch(0) }, (x) => typeOf(x.id).is<string | number>())
    .case({ id: v.fallback(v.number(), 0) }, (x) => typeOf(x.id).is<string | number>())
    .case({ id: z.number() }, (x) => typeOf(x.id).is<number>())
    .case({ id: z3.literal(1) }, (x) => typeOf(x.id).is<1>());
  match(thing)
    .case([z3.coerce.date(), z3.coerce.boolean()], (x) => typeOf(x).is<[unknown, unknown]>())
    .case({ a: z3.object({ n: z3.coerce.number().array() }) }, (x) => typeOf(x.a.n).is<unknown[]>())
    .case(z3.coerce.number(), (x) => typeOf(x).is<number>());
}

type Action = { type: "go"; to: [number, number] } | { type: "stop" };

export function returnType<T>(flag: boolean, fallback: T) {
  const chain = match(flag)
    .returnType<Action>()
    .case(true, () => ({ type: "go", to: [0, 0] }));
  typeOf(chain.case(false, () => ({ type: "stop" })).parse()).is<Action>();
  typeOf(
    chain
      .case(false, f, () => ({ type: "stop" }))
      .default(() => ({ type: "stop" }))
      .safeParse().data,
  ).is<Action | undefined>();
  // @ts-expect-error no action
  chain.case(false, () => ({ type: "wait" }));
  // @ts-expect-error no action
  chain.default(f);
  // @ts-expect-error false
  chain.parse();
  typeOf(
    match(flag)
      .returnType<T>()
      .default(() => fallback)
      .parse(),
  ).is<T>();
  typeOf(match(flag).returnType<void>().default(f).parse()).is<void>();
  match(flag)
    .returnType<Result<1, "no">>()
    .case(true, () => Ok(1))
    .case(false, () => Err("no"))
    .parse();
}

export function chainsGrowInALoop(text: string | number, words: string[]) {
  let chain: Chain<string | number, number> = match(text);
  for (const word of words) chain = chain.case(word, f).case(P.gt(1), f);
  return chain.default(f).parse();
}

export function predicates(
  input: unknown,
  key: Key,
  keys: Key[],
  id: string | number,
  option: Option<number>,
) {
  if (isMatching({ id: P.number }, input)) typeOf(input.id).is<number>();
  if (isMatching({ kind: "blur" }, key)) typeOf(key).is<{ kind: "blur" }>();
  else typeOf(key.key).is<string>();
  if (isMatching({ kind: "up" }, key)) typeOf(key.kind).is<"up">();
  else typeOf(key).is<Key>();
  if (isMatching(P.string, id)) typeOf(id).is<string>();
  else typeOf(id).is<number>();
  if (isMatching(P.gt(0), id)) id.toFixed();
  else typeOf(id).is<string | number>();
  if (isMatching({ key: /^a/ }, key)) typeOf(key.key).is<string>();
  else typeOf(key).is<Key>();
  if (isMatching(Some(P.gt(0)), option)) typeOf(option.value).is<number>();
  else typeOf(option).is<Option<number>>();
  typeOf(keys.filter(isMatching({ kind: "blur" }))).is<{ kind: "blur" }[]>();
  const isPoint = isMatching([P.number, P.number]);
  if (isPoint(input)) typeOf(input).is<[number, number]>();
}

export function optionMethods(option: Option<string | number>) {
  if (option.isSome()) typeOf(option).is<Some<string | number>>();
  else typeOf(option.tag).is<"None">();
  if (!option.isNone()) typeOf(option.value).is<string | number>();
  typeOf(option.filter((x) => x !== 0)).is<Option<string | number>>();
  typeOf(option.filter((x): x is string => x === "")).is<Option<string>>();
  typeOf(option.orElse(() => Some(true))).is<Option<string | number | boolean>>();
  typeOf(option.orElse(() => None())).is<Option<string | number>>();
  typeOf(option.okOr(new Error())).is<Result<string | number, Error>>();
  typeOf(Option.fromNullable(some<string | null | undefined>())).is<Option<string>>();
  const required: Result<string | number, "missing"> = option.okOr("missing");
  return required;
}

export function resultMethods(result: Result<number, "nan">, many: Result<string, Fault>[]) {
  if (result.isOk()) typeOf(result.value).is<number>();
  else typeOf(result.value).is<"nan">();
  if (result.isErr()) typeOf(result).is<Err<"nan", number>>();
  typeOf(result.mapErr((why) => why.length)).is<Result<number, number>>();
  typeOf(result.orElse(() => Ok("none"))).is<Result<number | string, never>>();
  typeOf(result.orElse((why) => (why ? Ok(0) : Err(new Error())))).is<Result<number, Error>>();
  typeOf(Result.try(() => 1)).is<Result<number, unknown>>();
  typeOf(Result.all(many)).is<Result<string[], Fault>>();
  typeOf(Result.all(new Set(many))).is<Result<string[], Fault>>();
  typeOf(Result.all([result, many[0]!])).is<Result<[number, string], "nan" | Fault>>();
  typeOf(Result.all([])).is<Result<[], never>>();
  const tagged: Result<number, Fault> = result.mapErr(() => ({ kind: "negative" }));
  const chained: Result<number, "nan" | Fault> = result.flatMap((n) =>
    n < 0 ? Err({ kind: "negative" }) : Ok(n),
  );
  return [tagged, chained];
}

export function genericResults<T, E>(results: Result<T, E>[], result: Result<T, E>): Result<T[], E> {
  if (result.isErr()) return Err(result.value);
  return Result.all(results).map((values) => [...values, result.value]);
}

export function constructorsAreCallbacks(option: Option<number>, words: string[]) {
  typeOf(words.map(Some)).is<Some<string>[]>();
  typeOf(option.map(Ok).unwrap().value).is<number>();
  typeOf(option.flatMap(Some)).is<Option<number>>();
  typeOf(match(option).case(Some(P.select()), Ok).default(f).parse()).is<Ok<number> | number>();
}

export function aVariantWithoutValuesNeedsNoArm<T>(sure: Result<number, never>, option: Option<T>) {
  match(sure).case(Ok, f).parse();
  match(sure, { Ok: f });
  matchType(sure, { Ok: f });
  match(sure, { Ok: f, Err: f });
  // @ts-expect-error Some
  match(option).case(None, f).parse();
  // @ts-expect-error Some
  match(option, { None: f });
  // @ts-expect-error Some
  match(some<Option<null>>(), { None: f });
}

export function armsReturnWhatIsWanted(flag: boolean, result: Result<number, Fault>): Result<number, Fault> {
  return match(flag, {
    true: () => result.flatMap((n) => (n < 0 ? Err({ kind: "negative" }) : Ok(n))),
    false: () =>
      Result.all([result, result]).flatMap(([a, b]) => (b === 0 ? Err({ kind: "negative" }) : Ok(a / b))),
  });
}

export function aLooseContextChangesNothing(result: Result<number, "nan">, flag: boolean) {
  const step = (n: number) => (n < 0 ? Err(n) : Ok(`${n}`));
  const inArm = match(flag, { _: () => result.flatMap((n) => (n < 0 ? Err(n) : Ok(`${n}`))) });
  const inChain = match(flag)
    .default(() => result.flatMap((n) => (n < 0 ? Err(n) : Ok(`${n}`))))
    .parse();
  typeOf([inArm, inChain, result.flatMap(step)]).is<Result<string, "nan" | number>[]>();
  typeOf(result.flatMap((n) => (n < 0 ? Err(n) : n > 0 ? Err(true) : Ok(n)))).is<
    Result<number, "nan" | number | boolean>
  >();
  typeOf(result.flatMap(() => some<Result<1, "a"> | Result<"b", 2>>())).is<
    Result<1 | "b", "nan" | "a" | 2>
  >();
  // @ts-expect-error no result
  result.flatMap((n) => n);
  // @ts-expect-error another payload
  const wrong: Result<number, unknown> = result.flatMap(step);
  return wrong;
}

export function bareTypeParameters<T>(value: T): number | undefined {
  if (isMatching({ id: P.number }, value)) return value.id;
  return match(value)
    .case({ id: P.select(P.number) }, (id) => id + 1)
    .safeParse().data;
}

export function reviving(text: string) {
  typeOf(revive(JSON.parse(text), [Shape, Option, Result])).is<unknown>();
  // @ts-expect-error a variant is no type
  revive(text, [Some]);
}
