// What the guards and handlers of a chain get.
import type { MatcherPattern, SchemaPattern } from "../patterns/forms.js";
import type { Uncovered } from "../patterns/jointly.js";
import type { Style } from "../patterns/names.js";
import type { Narrow, Overlap } from "../patterns/narrow.js";
import type { SchemaOutput } from "../patterns/schema.js";
import type { Selected } from "../patterns/selected.js";
import type { IfGeneric, OrElse } from "../type-helpers.js";

/** The arguments of a guard or handler. */
export type Inputs<T, Rest, Tried, P> = InputsByStyle<T, Rest, Tried, P>[Style<P>];

/** The arguments of a handler after its guard, which narrows the first if it is a type predicate. */
export type GuardedInputs<T, Rest, Tried, P, Guard> = GuardedByStyle<T, Rest, Tried, P, Guard>[Style<P>];

// Stated variance spares the compiler a search without end when it compares two of these.
interface InputsByStyle<in out T, in out Rest, in out Tried, in out P> {
  unknown: [value: unknown];
  plain: [value: Input<T, Rest, Tried, P>];
  selecting: [selection: Selection<T, Rest, Tried, P>, whole: Input<T, Rest, Tried, P>];
}

interface GuardedByStyle<in out T, in out Rest, in out Tried, in out P, in out Guard> {
  unknown: [value: unknown];
  plain: [value: Guarded<Input<T, Rest, Tried, P>, Guard>];
  selecting: [selection: Guarded<Selection<T, Rest, Tried, P>, Guard>, whole: Input<T, Rest, Tried, P>];
}

// The last two parts are all that is known when the subject, or a part of the pattern, is a type parameter.
type Selection<T, Rest, Tried, P> = Selected<Input<T, Rest, Tried, P>, P> &
  IfGeneric<T, { then: Selected<Narrow<unknown, P>, P> }> &
  IfGeneric<Input<T, Rest, Tried, P>, { then: Selected<T, P> }>;

type Input<T, Rest, Tried, P> = P extends SchemaPattern
  ? SchemaOutput<P>
  : // The second part is all that is known when the subject is a bare type parameter.
    Narrowed<T, P extends MatcherPattern ? Left<Rest, Tried> : Rest, P> &
      IfGeneric<T, { then: Narrow<unknown, P> }>;

// The compiler can think that nothing is left when something is: it trusts predicates, confuses classes of
// one shape, and knows only the keys that a type names.
type Narrowed<T, Rest, P> = [Narrow<Rest, P>] extends [never]
  ? OrElse<Narrow<T, P>, T & Narrow<unknown, P>>
  : Narrow<Rest, P>;

/** What `.default` gets. The `infer` keeps chains that differ only in their arms assignable to each other. */
export type Left<Rest, Tried> = [Tried] extends [never]
  ? Rest
  : [Tried] extends [infer Each]
    ? Uncovered<Rest, Each>
    : never;

export type AnyGuard<T, Rest, Tried, P> = (...inputs: Inputs<T, Rest, Tried, P>) => unknown;

/** The type that a guard asserts, if it is a type predicate. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the asserted type must fit the parameter
export type Asserted<Guard> = Guard extends (value: any, whole: any) => value is infer T ? T : never;

type Guarded<T, Guard> = Guard extends unknown
  ? [Asserted<Guard>] extends [never]
    ? T
    : Overlap<T, Asserted<Guard>>
  : never;
