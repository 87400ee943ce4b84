// The members of `P`.
import { TEST, type Name, type SumValue, type Test } from "../protocol.js";
import type { VariantConstructor } from "../sum/types.js";
import type { OrElse } from "../type-helpers.js";
import { describe, holds, notAFunction } from "../values.js";
import type {
  ArrayOf,
  Matcher,
  Not,
  Optional,
  Or,
  Range,
  Rest,
  Select,
  VariantOf,
  Hint,
} from "./matchers.js";
import { matches, matchesEach } from "./matches.js";
import { selecting, withUnused } from "./selections.js";
import type { VariantMark } from "./variants.js";

export type { ArrayOf, Matcher, Not, Optional, Or, Range, Rest, Select, VariantOf };

// A matcher's declared type has only properties that do not exist at run time.
const matcher = (test: Test[typeof TEST], parts?: Test["parts"], role?: Test["role"], name?: Name): never =>
  ({ [TEST]: test, parts, role, name }) satisfies Test as never;

const ofType = (type: string): never => matcher((value) => typeof value === type);

/**
 * Any value. In an object pattern, the key must be present.
 *
 * @example
 * match(pair).case([P._, 0], () => "ends in zero");
 */
export const _: Matcher<unknown, unknown> = /* @__PURE__ */ matcher(() => true);

/**
 * Any string.
 *
 * @example
 * match(id).case(P.string, (text) => text.trim());
 */
export const string: Matcher<string, string> = /* @__PURE__ */ ofType("string");

/**
 * Any number, `NaN` included.
 *
 * @example
 * match(id).case(P.number, (n) => n.toFixed());
 */
export const number: Matcher<number, number> = /* @__PURE__ */ ofType("number");

/**
 * `true` or `false`.
 *
 * @example
 * match(setting).case(P.boolean, (on) => (on ? "all" : "none"));
 */
export const boolean: Matcher<boolean, boolean> = /* @__PURE__ */ ofType("boolean");

/**
 * Any bigint.
 *
 * @example
 * match(amount).case(P.bigint, (n) => Number(n));
 */
export const bigint: Matcher<bigint, bigint> = /* @__PURE__ */ ofType("bigint");

/**
 * Any symbol.
 *
 * @example
 * match(key).case(P.symbol, (symbol) => symbol.description);
 */
export const symbol: Matcher<symbol, symbol> = /* @__PURE__ */ ofType("symbol");

/**
 * `null` or `undefined`.
 *
 * @example
 * match(user).case(P.nullish, () => "guest");
 */
export const nullish: Matcher<null | undefined, null | undefined> = /* @__PURE__ */ matcher(
  (value) => value === null || value === undefined,
);

/**
 * Any number of elements. It may stand once in a tuple pattern, at any place.
 *
 * @example
 * match(args).case(["push", P.rest], ([, ...branches]) => push(branches));
 */
export const rest: Rest = /* @__PURE__ */ matcher(
  () => {
    throw new TypeError("P.rest can stand only in a tuple pattern, and only once.");
  },
  undefined,
  "rest",
);

/**
 * A value that matches any of the patterns.
 *
 * @example
 * match(format).case(P.or("png", "jpeg"), () => "bitmap");
 */
export function or<Input, const Patterns extends readonly unknown[] = []>(
  ...patterns: Patterns | Hint<Input>[]
): Or<Patterns, Input> {
  return matcher((value) => {
    for (const pattern of patterns) {
      let outcome = matches(pattern, value);
      if (!outcome) continue;
      for (const other of patterns) if (other !== pattern) outcome = withUnused(outcome, other);
      return outcome;
    }
    return false;
  }, patterns);
}

/**
 * A value that does not match the pattern.
 *
 * @example
 * match(user).case(P.not(null), ({ name }) => name);
 */
export function not<Input, const P = never>(pattern: P | Hint<Input>): Not<P, Input> {
  return matcher((value) => !matches(pattern, value));
}

/**
 * An absent key, `undefined`, or a value that matches the pattern.
 *
 * @example
 * match(request).case({ method: P.optional("GET") }, read);
 */
export function optional<Input, const P = never>(
  pattern: P | Hint<Exclude<Input, undefined>>,
): Optional<P, Input> {
  return matcher(
    (value) => (value === undefined ? withUnused(true, pattern) : matches(pattern, value)),
    [pattern],
    "optional",
  );
}

type ElementOf<T> = unknown extends T ? unknown : T extends readonly (infer Element)[] ? Element : never;

/**
 * Any array.
 *
 * @example
 * match(input).case(P.array(), (items) => items.length);
 */
export function array(): ArrayOf<typeof _>;
/**
 * An array whose every element matches the pattern. An empty array does.
 *
 * @example
 * match(input).case(P.array(P.string), (words) => words.join(" "));
 */
export function array<Input, const P = never>(element: P | Hint<ElementOf<Input>>): ArrayOf<P, Input>;
export function array(...patterns: unknown[]): unknown {
  return matcher(
    (value) => Array.isArray(value) && (patterns.length === 0 || matchesEach(patterns[0], value)),
    patterns,
  );
}

/**
 * Any value, which the guard and the handler then get first. With a name, they get an object of all the
 * named selections. The whole value comes second.
 *
 * @example
 * match(reply).case({ user: { id: P.select() } }, (id) => id);
 */
export function select(): Select<undefined, typeof _>;
/**
 * Selects any value under a name, or else, anonymously, a value that matches a pattern.
 *
 * @example
 * match(point).case([P.select("x"), P.select("y")], ({ x, y }) => x + y);
 * match(row).case({ id: P.select(P.number) }, (id) => id.toFixed());
 */
export function select<Input, const P = never>(
  nameOrPattern: P | Hint<Input>,
): Select<[P] extends [string] ? P : undefined, [P] extends [string] ? typeof _ : P, Input>;
/**
 * Selects, under a name, a value that matches the pattern.
 *
 * @example
 * match(row).case({ id: P.select("id", P.number) }, ({ id }) => id.toFixed());
 */
export function select<Name extends string, Input, const P = never>(
  name: Name,
  pattern: P | Hint<Input>,
): Select<Name, P, Input>;
export function select(...parts: unknown[]): unknown {
  const name = typeof parts[0] === "string" ? (parts.shift() as string) : undefined;
  return matcher(
    selecting(name, (value) => parts.length === 0 || matches(parts[0], value)),
    parts,
    "select",
    name,
  );
}

type AnyConstructor = VariantConstructor<unknown, unknown>;

/** The payload of a variant, as the subject has it, or else as it is declared. */
type PayloadOf<Input, Constructor extends AnyConstructor> = OrElse<
  Input extends VariantMark<Constructor["~variant"], Constructor["prototype"]>
    ? Input["value" & keyof Input]
    : never,
  Constructor["prototype"]["value" & keyof Constructor["prototype"]]
>;

/**
 * A variant of any sum type, whose payload matches the pattern.
 *
 * @example
 * match(shape).case(P.variant(Shape.Circle, { radius: P.select() }), (radius) => 2 * radius);
 */
export function variant<Input, Constructor extends AnyConstructor, const P = never>(
  constructor: Constructor,
  payload: P | Hint<PayloadOf<Input, Constructor>>,
): VariantOf<Constructor, P, Input>;
/** The same as the constructor alone. */
export function variant<Constructor extends AnyConstructor>(
  constructor: Constructor,
): VariantOf<Constructor, typeof _>;
export function variant(constructor: unknown, ...parts: unknown[]): unknown {
  if (!(constructor as Partial<AnyConstructor> | undefined)?.["~variant"]) {
    throw new TypeError(`P.variant needs a constructor such as Some, but got ${describe(constructor)}.`);
  }
  return matcher(
    (value) =>
      matches(constructor, value) && (parts.length === 0 || matches(parts[0], (value as SumValue).value)),
    parts,
  );
}

// A project's `lib` may lack `Map` and `Set`, and naming them would then make this `any`.
type Collections = (typeof globalThis)[("Array" | "Map" | "Set") & keyof typeof globalThis];
type ReadonlyView<Instance> = Instance extends unknown[]
  ? readonly unknown[]
  : Instance extends { add: unknown }
    ? ReadonlySet<unknown> & { get?: never } // A map has all that a read-only set has.
    : ReadonlyMap<unknown, unknown>;

/**
 * An array, map or set, whether or not its type is read-only.
 *
 * @example
 * match(names).case(P.instanceOf(Set), (set) => set.size);
 */
export function instanceOf<Instance>(
  type: Collections & (new () => Instance),
): Matcher<Instance, ReadonlyView<Instance>>;
/**
 * An instance of a class.
 *
 * @example
 * match(thrown).case(P.instanceOf(Error), (error) => error.message);
 */
export function instanceOf<Instance>(
  type: abstract new (...args: never) => Instance,
): Matcher<Instance, Instance>;
/**
 * An instance of a class whose constructor is private.
 *
 * @example
 * match(amount).case(P.instanceOf(Money), (money) => money.cents);
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export function instanceOf<Instance>(type: Function & { prototype: Instance }): Matcher<Instance, Instance>;
export function instanceOf(type: unknown): unknown {
  if (typeof type !== "function") throw notAFunction("The class of P.instanceOf", type);
  return matcher((value) => value instanceof type);
}

/**
 * A value that a type predicate accepts. It counts as covering the predicate's type.
 *
 * @example
 * match(pet).case(P.when(isCat), (cat) => cat.lives);
 */
export function when<Input, Fits extends Input>(
  predicate: (value: Input) => value is Fits,
): Matcher<Fits, Fits, Input>;
/**
 * A value for which the predicate returns something truthy.
 *
 * @example
 * match(count).case(P.when((n) => n % 2 === 0), () => "even");
 */
export function when<Input>(predicate: (value: Input) => unknown): Matcher<unknown, never, Input>;
export function when(predicate: (value: unknown) => unknown): unknown {
  if (typeof predicate !== "function") throw notAFunction("The predicate of P.when", predicate);
  return matcher((value) => holds(predicate(value)));
}

type Bound = number | bigint;

function comparison(bound: Bound, test: (value: Bound) => boolean): never {
  if (typeof bound !== "bigint" && (typeof bound !== "number" || Number.isNaN(bound))) {
    throw new TypeError("A bound must be a number or a bigint, and not NaN.");
  }
  return matcher((value) => typeof value === typeof bound && test(value as Bound));
}

/**
 * A number from `low` to `high`, both included. Bigint bounds take bigints instead.
 *
 * @example
 * match(status).case(P.range(200, 299), () => "success");
 */
export function range<Low extends Bound, High extends (Low extends number ? number : bigint)>(
  low: Low,
  high: High,
): Range<Low, High> {
  if (typeof low !== typeof high || !(low <= high)) {
    throw new RangeError(
      `P.range(${low}, ${high}) is empty or reversed: give two bounds of one type, lowest first.`,
    );
  }
  return comparison(low, (value) => value >= low && value <= high);
}

/**
 * A number below the bound. A bigint bound takes bigints instead.
 *
 * @example
 * match(balance).case(P.lt(0), () => "overdrawn");
 */
export function lt<High extends Bound>(bound: High): Range<never, High, "high"> {
  return comparison(bound, (value) => value < bound);
}

/**
 * A number up to and including the bound. A bigint bound takes bigints instead.
 *
 * @example
 * match(stock).case(P.lte(0), () => "sold out");
 */
export function lte<High extends Bound>(bound: High): Range<never, High> {
  return comparison(bound, (value) => value <= bound);
}

/**
 * A number above the bound. A bigint bound takes bigints instead.
 *
 * @example
 * match(unread).case(P.gt(99), () => "99+");
 */
export function gt<Low extends Bound>(bound: Low): Range<Low, never, "low"> {
  return comparison(bound, (value) => value > bound);
}

/**
 * A number from the bound upward. A bigint bound takes bigints instead.
 *
 * @example
 * match(age).case(P.gte(18), () => "adult");
 */
export function gte<Low extends Bound>(bound: Low): Range<Low, never> {
  return comparison(bound, (value) => value >= bound);
}
