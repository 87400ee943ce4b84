// Times each way of dispatching, and prints nanoseconds for a call as JSON. Every handler is written inline.
import { match, P, sumType, type Infer } from "casewise";
import { Match } from "effect";
import { match as tsMatch, P as TsP } from "ts-pattern";
import { ofType, unionize, type UnionOf } from "unionize";
import { median } from "./measure.ts";

const TAGS = ["A", "B", "C", "D", "E"] as const;
type Tag = (typeof TAGS)[number];
type Plain = { [Each in Tag]: { _tag: Each; n: number } }[Tag];

const define = (n: number): { n: number } => ({ n });
const Sum = sumType("Sum", { A: define, B: define, C: define, D: define, E: define });
const field = ofType<{ n: number }>();
const Unionized = unionize({ A: field, B: field, C: field, D: field, E: field });

// A fixed, irregular order, so that no branch is predicted for free.
const tags = Array.from({ length: 1000 }, (_, index) => TAGS[((index * index) % 997) % 5] as Tag);
const plain: Plain[] = tags.map((_tag, n) => ({ _tag, n }));
const sums = tags.map((tag, n): Infer<typeof Sum> => Sum[tag](n));
const unionized = tags.map((tag, n): UnionOf<typeof Unionized> => Unionized[tag]({ n }));

const CONTENDERS: Record<string, (index: number) => number> = {
  switch(index) {
    const value = plain[index] as Plain;
    switch (value._tag) {
      case "A":
        return value.n + 1;
      case "B":
        return value.n + 2;
      case "C":
        return value.n + 3;
      case "D":
        return value.n + 4;
      case "E":
        return value.n + 5;
    }
  },
  unionize: (index) =>
    Unionized.match(unionized[index] as UnionOf<typeof Unionized>, {
      A: (v) => v.n + 1,
      B: (v) => v.n + 2,
      C: (v) => v.n + 3,
      D: (v) => v.n + 4,
      E: (v) => v.n + 5,
    }),
  effect: (index) =>
    Match.valueTags(plain[index] as Plain, {
      A: (v) => v.n + 1,
      B: (v) => v.n + 2,
      C: (v) => v.n + 3,
      D: (v) => v.n + 4,
      E: (v) => v.n + 5,
    }),
  field: (index) =>
    match(plain[index] as Plain, "_tag", {
      A: (v) => v.n + 1,
      B: (v) => v.n + 2,
      C: (v) => v.n + 3,
      D: (v) => v.n + 4,
      E: (v) => v.n + 5,
    }),
  sum: (index) =>
    match(sums[index] as Infer<typeof Sum>, {
      A: (v) => v.n + 1,
      B: (v) => v.n + 2,
      C: (v) => v.n + 3,
      D: (v) => v.n + 4,
      E: (v) => v.n + 5,
    }),
  chain: (index) =>
    match(plain[index] as Plain)
      .case({ _tag: "A" }, (v) => v.n + 1)
      .case({ _tag: "B" }, (v) => v.n + 2)
      .case({ _tag: "C" }, (v) => v.n + 3)
      .case({ _tag: "D" }, (v) => v.n + 4)
      .case({ _tag: "E", n: P.number }, (v) => v.n + 5)
      .parse(),
  tsPattern: (index) =>
    tsMatch(plain[index] as Plain)
      .with({ _tag: "A" }, (v) => v.n + 1)
      .with({ _tag: "B" }, (v) => v.n + 2)
      .with({ _tag: "C" }, (v) => v.n + 3)
      .with({ _tag: "D" }, (v) => v.n + 4)
      .with({ _tag: "E", n: TsP.number }, (v) => v.n + 5)
      .exhaustive(),
};

const PASSES = 200;
const EXPECTED = PASSES * tags.reduce((sum, tag, n) => sum + n + TAGS.indexOf(tag) + 1, 0);

function nanoseconds(name: string, dispatch: (index: number) => number): number {
  let sum = 0;
  const start = performance.now();
  for (let pass = 0; pass < PASSES; pass++)
    for (let index = 0; index < tags.length; index++) sum += dispatch(index);
  const elapsed = performance.now() - start;
  if (sum !== EXPECTED) throw new Error(`${name} gave a wrong result.`);
  return (elapsed * 1e6) / (PASSES * tags.length);
}

const contenders = Object.entries(CONTENDERS);
const rounds = Array.from({ length: 31 }, () =>
  contenders.map(([name, dispatch]) => nanoseconds(name, dispatch)),
);
console.log(
  JSON.stringify(
    Object.fromEntries(
      contenders.map(([name], at) => [name, median(rounds.map((round) => round[at] ?? NaN))]),
    ),
  ),
);
