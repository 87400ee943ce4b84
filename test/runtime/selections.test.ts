// Holds selections to what ts-pattern gives for the same pattern and value.
import { Err, match, Ok, P } from "casewise";
import fc from "fast-check";
import { isMatching, match as theirMatch, P as Theirs } from "ts-pattern";
import { expect, test } from "vitest";

/** One pattern in both libraries' spelling, and values that it often takes. */
interface Sample {
  ours: unknown;
  theirs: any;
  values: fc.Arbitrary<unknown>;
  names: (string | undefined)[];
}

/** Makes a sample once it is told which names are still free. A selection takes its name off that list. */
type Recipe = (free: (string | undefined)[]) => Sample;

const atoms = fc.constantFrom<unknown>(0, 1, "a", null, undefined);
const strays = fc.oneof(atoms, fc.constantFrom<unknown>({}, { a: 1 }, [], [0, 1], Ok(0), Err(1)));
const mostly = (values: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: values, weight: 9 }, strays);

const sample = (
  ours: unknown,
  theirs: unknown,
  values: fc.Arbitrary<unknown>,
  ...parts: Sample[]
): Sample => ({
  ours,
  theirs,
  values: mostly(values),
  names: parts.flatMap((part) => part.names),
});

const leaves = fc.constantFrom<Recipe>(
  () => sample(P._, Theirs._, strays),
  () => sample(P.number, Theirs.number, fc.constantFrom(0, 1)),
  () => sample("a", "a", fc.constant("a")),
  () => sample(/^a/, Theirs.string.regex(/^a/), fc.constant("ab")),
  () => sample(P.not(0), Theirs.not(0), atoms),
);

const select =
  (inner: Recipe): Recipe =>
  (free) => {
    if (free.length === 0) return inner(free);
    const name = free.pop();
    const part = inner(free);
    const { ours, theirs } = part;
    if (name !== undefined)
      return {
        ...part,
        ours: P.select(name, ours),
        theirs: Theirs.select(name, theirs),
        names: [name, ...part.names],
      };
    // A lone string would be a name.
    return {
      ...part,
      ours: P.select(P.or(ours)),
      theirs: Theirs.select(Theirs.union(theirs)),
      names: [name],
    };
  };

// ts-pattern keeps what an alternative selected before it failed, which its types deny. A test in front stops that.
const withoutLeak = (pattern: any) =>
  Theirs.intersection(
    Theirs.when((value) => isMatching(pattern, value)),
    pattern,
  );

const or =
  (left: Recipe, right: Recipe): Recipe =>
  (free) => {
    // Alternatives may use the same names.
    const [forLeft, forRight] = [[...free], [...free]];
    const [a, b] = [left(forLeft), right(forRight)];
    free.length = Math.min(forLeft.length, forRight.length);
    return sample(
      P.or(a.ours, b.ours),
      Theirs.union(withoutLeak(a.theirs), withoutLeak(b.theirs)),
      fc.oneof(a.values, b.values),
      a,
      b,
    );
  };

const ofOne: ((a: Sample) => Sample)[] = [
  (a) => sample(P.array(a.ours), Theirs.array(a.theirs), fc.array(a.values, { maxLength: 3 }), a),
  (a) =>
    sample(
      { a: P.optional(a.ours) },
      { a: Theirs.optional(a.theirs) },
      fc.record({ a: a.values }, { requiredKeys: [] }),
      a,
    ),
  (a) =>
    sample(
      Ok(a.ours),
      { tag: "Ok", value: a.theirs },
      a.values.map((value) => Ok(value)),
      a,
    ),
  (a) =>
    sample(
      P.variant(Err, a.ours),
      { tag: "Err", value: a.theirs },
      a.values.map((value) => Err(value)),
      a,
    ),
  (a) => sample([P.rest, a.ours], [...Theirs.array(), a.theirs], fc.array(a.values, { maxLength: 3 }), a),
];

const ofTwo: ((a: Sample, b: Sample) => Sample)[] = [
  (a, b) => sample([a.ours, b.ours], [a.theirs, b.theirs], fc.tuple(a.values, b.values), a, b),
  (a, b) =>
    sample(
      { a: a.ours, b: b.ours },
      { a: a.theirs, b: b.theirs },
      fc.record({ a: a.values, b: b.values }),
      a,
      b,
    ),
];

const { recipe } = fc.letrec<{ recipe: Recipe }>((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(leaves, leaves.map(select)),
    tie("recipe").map(select),
    fc.tuple(tie("recipe"), tie("recipe")).map(([left, right]) => or(left, right)),
    fc.tuple(fc.constantFrom(...ofOne), tie("recipe")).map(
      ([make, a]): Recipe =>
        (free) =>
          make(a(free)),
    ),
    fc.tuple(fc.constantFrom(...ofTwo), tie("recipe"), tie("recipe")).map(
      ([make, a, b]): Recipe =>
        (free) =>
          make(a(free), b(free)),
    ),
  ),
}));

const arm = fc
  .tuple(recipe, fc.constantFrom([undefined], ["w", "x", "y", "z"]))
  .map(([make, free]) => make([...free]));
const matches = fc
  .tuple(arm, arm)
  .chain(([first, second]) => fc.tuple(fc.constant([first, second]), fc.oneof(first.values, second.values)));

test("two arms pick the same handler and selections as in ts-pattern", () => {
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 2000);
  let withSelections = 0;
  fc.assert(
    fc.property(matches, ([arms, value]) => {
      let ours: any = match(value);
      let theirs: any = theirMatch(value);
      arms.forEach((each, index) => {
        ours = ours.case(each.ours, (...args: unknown[]) => ({ index, args }));
        theirs = theirs.with(each.theirs, (...args: unknown[]) => ({
          index,
          args: args.slice(0, each.names.length > 0 ? 2 : 1),
        }));
      });
      const expected = theirs.otherwise(() => undefined);
      expect(ours.safeParse().data).toStrictEqual(expected);
      if (expected?.args.length === 2) withSelections++;
    }),
    { seed: 15, numRuns },
  );
  expect(withSelections).toBeGreaterThan(numRuns / 3);
});
